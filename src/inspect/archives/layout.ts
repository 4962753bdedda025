import { type Entry, renamed } from './input.ts';

const VERSIONED = /^META-INF\/versions\/(\d+)\/(.+)/;
const ARCHIVE = /\.(jar|war)$/i;

export const BOOT_INDEX = /^(BOOT|WEB)-INF\/classpath\.idx$/;

export function isClass({ path }: Entry): boolean {
  return path.endsWith('.class');
}

export function isArchive({ path }: Entry): boolean {
  return ARCHIVE.test(path);
}

/** A class at the top of a Boot jar or a WAR, other than Boot's launcher. */
export function isOwnTopClass(entry: Entry): boolean {
  return isClass(entry) && !/^(\w+-INF|org\/springframework\/boot\/loader)\//.test(entry.path);
}

export function entriesUnder(entries: Entry[], folder: string): Entry[] {
  return entries
    .filter(({ path }) => path.startsWith(folder))
    .map((entry) => renamed(entry, entry.path.slice(folder.length)));
}

/** BOOT-INF or WEB-INF, if the entries are a Spring Boot jar or a WAR, packed or not. */
export function applicationFolder(entries: Entry[]): string | undefined {
  const isCode = (entry: Entry): boolean => isClass(entry) || isArchive(entry);
  const found = entries.find((entry) => /^(BOOT|WEB)-INF\/(classes|lib)\//.test(entry.path) && isCode(entry));
  return found?.path.split('/')[0];
}

/** An application's jars, in the order of Boot's classpath.idx, and else of the archive. */
export function applicationLibraries(entries: Entry[], folder: string, index: string): Entry[] {
  const listed = index.split('\n').map((line) => /"(?:.*\/)?(.+)"/.exec(line.slice(0, 1000))?.[1]);
  const places = new Map(listed.map((name, place) => [name, place]));
  const place = ({ path }: Entry): number => places.get(path.split('/').at(-1)) ?? listed.length;
  const isLibrary = new RegExp(`^${folder}/lib(-provided)?/[^/]+\\.jar$`, 'i');
  return entries.filter(({ path }) => isLibrary.test(path)).sort((a, b) => place(a) - place(b));
}

/** The class files that a loader would use, by class name. `release` is given for a multi-release jar. */
export function selectClasses(entries: Entry[], release?: number): Map<string, Entry> {
  const selected = new Map<string, Entry>();
  const versions = new Map<string, number>();
  for (const entry of entries.filter(isClass)) {
    const versioned = VERSIONED.exec(entry.path);
    const digits = versioned?.[1];
    const name = (versioned?.[2] ?? entry.path).slice(0, -'.class'.length);
    const version = Number(digits ?? 0);
    if (/^META-INF\/|(^|\/)(module-info|package-info|\._[^/]*)$/.test(name)) continue;
    if (digits && (!release || release < 9 || version > release)) continue;
    if (version < (versions.get(name) ?? 0)) continue;
    if (digits) versions.set(name, version);
    selected.set(name, entry);
  }
  return selected;
}
