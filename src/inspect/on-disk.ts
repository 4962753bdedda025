// The Node side: turns what a user typed into inputs. Nothing else in this folder, but jdk/on-disk.ts, touches a disk.
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { delimiter, join } from 'node:path';
import { userPath } from '../common/terminal.ts';
import { UserError } from '../common/user-error.ts';
import { inflate, inflateAll } from './archives/inflate-in-node.ts';
import { type Bytes, type Entry, entryOf, type Input } from './archives/input.ts';
import { applicationFolder, isArchive, isClass } from './archives/layout.ts';
import { Damage } from './damage.ts';
import { inspect, type Inspection, type InspectOptions } from './inspect.ts';
import { readJdkApi } from './jdk/on-disk.ts';
import { LIMITS } from './limits.ts';
import { printable } from './report/names.ts';

const HINT = 'Name jars, WARs, class folders, folders of jars, a class path, or a file that holds one.';
const WANTED = /\.(class|jar|war)$|(^|\/)(META|BOOT|WEB)-INF\//i;
/** Where Maven, Gradle and a WAR keep compiled classes. */
const CLASS_FOLDER = /^((?:.*?\/)?(?:test-)?classes(?:\/(?:java|kotlin|groovy|scala)\/\w+)?)\//;

function statOf(path: string): Stats | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() || stats.isDirectory() ? stats : undefined;
  } catch {
    return undefined;
  }
}

function readPart(path: string, offset: number, length: number): Uint8Array {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
  } catch (error) {
    throw new Damage(`The system would not read it (${(error as NodeJS.ErrnoException).code}).`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function bytesAt(path: string, size: number): Bytes {
  return { size, read: async (offset, length) => readPart(path, offset, length) };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UserError(
      `The folder ${printable(folder)} cannot be listed (${code}).`,
      'Check its path and its permissions.',
    );
  }
}

/** Follows links, but not back into a folder that it has listed. */
function listFolder(root: string): Entry[] {
  const entries: Entry[] = [];
  const seen = new Set<string>();
  let files = 0;
  const visit = (folder: string): void => {
    const real = realpathSync(join(root, folder));
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of namesIn(real).filter((name) => !name.startsWith('.'))) {
      if (++files > LIMITS.classes)
        throw new UserError(`${root} holds too many files for a class path.`, HINT);
      const stats = statOf(join(real, name));
      const path = folder + name;
      if (stats?.isDirectory()) visit(`${path}/`);
      else if (stats && WANTED.test(path)) entries.push(entryOf(path, bytesAt(join(real, name), stats.size)));
    }
  };
  visit('');
  return entries;
}

function locate(label: string, classesOnly = true): Input | undefined {
  const path = userPath(label);
  const stats = statOf(path);
  if (!stats) return undefined;
  const identity = realpathSync(path);
  if (stats.isFile()) return { label, identity, bytes: bytesAt(path, stats.size) };
  return { label, identity, entries: listFolder(path), classesOnly };
}

/** As the java launcher reads `lib/*`, and not `lib/*.jar`. It promises no order; this one is alphabetical. */
function expandWildcard(element: string): string[] {
  if (!/(^|[/\\])\*$/.test(element)) return [element];
  const folder = element.slice(0, element.lastIndexOf('*'));
  if (!statOf(userPath(folder))?.isDirectory()) return [element];
  return namesIn(userPath(folder)).flatMap((name) => (/\.(jar|JAR)$/.test(name) ? folder + name : []));
}

/** The text of a file that holds a class path, such as Maven's dependency:build-classpath writes. */
function readListFile(label: string): string | undefined {
  const stats = statOf(userPath(label));
  if (!stats?.isFile() || stats.size > LIMITS.entryBytes || /\.([jwe]ar|zip|class)$/i.test(label))
    return undefined;
  if (readPart(userPath(label), 0, 2).join() === '80,75') return undefined;
  const bytes = readFileSync(userPath(label));
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  return text.includes('\0') ? undefined : text;
}

function splitClassPath(text: string): string[] {
  const elements = text.split(/\r?\n/).flatMap((line) => line.split(delimiter));
  return elements
    .map((element) => element.trim())
    .filter(Boolean)
    .flatMap(expandWildcard);
}

/** As with `java`, an element of a longer class path may be missing. A path that stands alone may not. */
function readArgument(argument: string): { inputs: Input[]; missing: string[] } {
  const list = readListFile(argument) ?? readListFile(argument.replace(/^@/, ''));
  const whole = list === undefined && argument !== '' && locate(argument, false);
  if (whole) return { inputs: [whole], missing: [] };
  const elements = splitClassPath(list ?? argument);
  const found = elements.map((element) => locate(element));
  const inputs = found.filter((input) => input !== undefined);
  if (inputs.length > 0) return { inputs, missing: elements.filter((_, index) => !found[index]) };
  if (list !== undefined)
    throw new UserError(`${argument} is not an archive, and names no path that exists.`, HINT);
  throw new UserError(
    `${argument}: There is no such ${argument.endsWith('*') ? 'jar' : 'file or folder'}.`,
    HINT,
  );
}

/** For a search, a project's folder also stands for the archives and class folders that its build left below it. */
export function withPathsBelow(argument: string): string[] {
  const entries = statOf(userPath(argument))?.isDirectory() ? listFolder(userPath(argument)) : [];
  if (applicationFolder(entries)) return [argument];
  const places = entries
    .filter((entry) => isArchive(entry) || isClass(entry))
    .map((entry) => (isArchive(entry) ? entry.path : CLASS_FOLDER.exec(entry.path)?.[1]));
  const prefix = argument.replace(/[/\\]?$/, '/');
  const below = [...new Set(places)].flatMap((path) => (path ? prefix + path : []));
  return below.length === 0 || places.includes(undefined) ? [argument, ...below] : below;
}

/** Inspects the paths of a command line, in class-path order. */
export async function inspectPaths(
  paths: string[],
  options: Partial<InspectOptions> = {},
): Promise<Inspection> {
  const read = paths.map(readArgument);
  const missing = read.flatMap((argument) => argument.missing);
  const inputs = read.flatMap((argument) => argument.inputs);
  return inspect(inputs, {
    locate,
    inflate,
    inflateAll,
    missing,
    ...options,
    jdk: options.jdk ?? readJdkApi(),
  });
}
