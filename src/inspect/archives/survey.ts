import { ClassReader } from '../classes/read-class.ts';
import { Damage } from '../damage.ts';
import type { Jar, Remark } from '../jar.ts';
import { Symbols } from '../tables/symbols.ts';
import { Budget, checkEntrySize } from './budget.ts';
import { type Inflater } from './inflate.ts';
import { type Entry, entryOf, type FileInput, type FolderInput, type Input } from './input.ts';
import * as layout from './layout.ts';
import { isTrue, manifestClassPath } from './manifest.ts';
import { describeJar, type ReadText } from './metadata.ts';
import { ZipReader } from './zip.ts';

/** Finds a path that a manifest's Class-Path names. */
export type Locate = (label: string) => Input | undefined;

/** Turns inputs into jars in class-path order, and lists their classes without reading any. */
export class Survey {
  readonly jars = new Map<Jar, Map<string, Entry>>();
  readonly remarks: Remark[] = [];
  readonly budget = new Budget();
  readonly #seen = new Set<string>();
  readonly #zips: ZipReader;
  readonly #release: number;
  readonly #locate: Locate | undefined;
  /** For the names of class files that are given by themselves. */
  #looseClasses?: ClassReader;

  constructor(release: number, inflate: Inflater, locate?: Locate) {
    this.#zips = new ZipReader(inflate);
    this.#release = release;
    this.#locate = locate;
  }

  async add(input: Input): Promise<void> {
    const identity = input.identity ?? input.label;
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);
    await this.#attempt(input.label, undefined, () =>
      'bytes' in input ? this.#addFile(input) : this.#addFolder(input),
    );
  }

  /** Damage becomes a remark, so that the rest is still read. Any other error is thrown on. */
  noteDamage(error: unknown, label: string, path?: string): undefined {
    if (!(error instanceof Damage)) throw error;
    this.remarks.push({ problem: 'unreadable', label, path, detail: error.message });
  }

  async #attempt<T>(label: string, path: string | undefined, read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      return this.noteDamage(error, label, path);
    }
  }

  async #addFile({ label, bytes }: FileInput): Promise<void> {
    if (label.endsWith('.class')) {
      const entry = entryOf(label, bytes);
      checkEntrySize(entry);
      const { name } = (this.#looseClasses ??= new ClassReader(new Symbols())).read(await entry.read());
      return void (await this.#addJar(label, [entryOf(`${name}.class`, bytes)], true));
    }
    const jar = await this.#addArchive(label, await this.#zips.list(bytes), 0);
    if (!jar || !this.#locate) return;
    for (const path of manifestClassPath(jar.manifest, label)) {
      const input = this.#locate(path);
      if (input) await this.add(input);
      else this.remarks.push({ problem: 'missing-path', label, path });
    }
  }

  async #addFolder({ label, entries, classesOnly }: FolderInput): Promise<void> {
    const prefix = /[/\\]$/.test(label) ? label : `${label}/`;
    if (classesOnly) return void (await this.#addJar(label, entries, true));
    if (layout.applicationFolder(entries)) return this.#addApplication(label, prefix, entries, 0);
    const hasClasses = entries.some(layout.isClass);
    const archives = entries.filter(layout.isArchive);
    // Jars further down are resources or other programs, unless there is nothing else.
    const topmost = archives.filter(({ path }) => !path.includes('/'));
    const jars = hasClasses || topmost.length > 0 ? topmost : archives;
    if (hasClasses || jars.length === 0) await this.#addJar(label, entries, true);
    for (const entry of jars) {
      const identity = this.#locate?.(prefix + entry.path)?.identity;
      await this.add({ label: prefix + entry.path, identity, bytes: await entry.open() });
    }
  }

  /** Returns the jar, if the archive is a plain one. */
  async #addArchive(label: string, entries: Entry[], depth: number): Promise<Jar | void> {
    const prefix = `${label}!/`;
    if (layout.applicationFolder(entries)) return this.#addApplication(label, prefix, entries, depth);
    const archives = entries.filter(layout.isArchive);
    const isBundle = archives.length > 0 && !/\.jar$/i.test(label) && !entries.some(layout.isClass);
    return isBundle ? this.#addNested(prefix, archives, depth) : this.#addJar(label, entries, false);
  }

  async #addApplication(label: string, prefix: string, entries: Entry[], depth: number): Promise<void> {
    const folder = layout.applicationFolder(entries)!;
    const outside = entries.filter(({ path }) => !path.startsWith(`${folder}/classes/`));
    const index = await this.#textReader(label)(entries.find(({ path }) => layout.BOOT_INDEX.test(path)));
    const libraries = layout.applicationLibraries(entries, folder, index);
    if (!index && libraries.length > 1) this.remarks.push({ problem: 'unknown-order', label });
    // The files outside count for their lists of classes.
    const own = [
      ...layout.entriesUnder(entries, `${folder}/classes/`),
      ...outside.filter((entry) => !layout.isClass(entry)),
    ];
    await this.#addJar(`${prefix}${folder}/classes`, own, true);
    await this.#addNested(prefix, libraries, depth);
    if (outside.some(layout.isOwnTopClass)) await this.#addJar(label, outside, false);
  }

  async #addNested(prefix: string, archives: Entry[], depth: number): Promise<void> {
    for (const entry of archives) {
      await this.#attempt(prefix + entry.path, undefined, async () => {
        this.budget.addNested(entry, depth + 1);
        await this.#addArchive(prefix + entry.path, await this.#zips.list(await entry.open()), depth + 1);
      });
    }
  }

  async #addJar(label: string, entries: Entry[], isApplication: boolean): Promise<Jar> {
    const jar = await describeJar(label, entries, isApplication, this.#textReader(label));
    const isMultiRelease = !isApplication && isTrue(jar.manifest.main.get('multi-release'));
    const classes = layout.selectClasses(entries, isMultiRelease ? this.#release : undefined);
    for (const entry of classes.values()) this.budget.addClass(label, entry);
    this.jars.set(jar, classes);
    return jar;
  }

  #textReader(label: string): ReadText {
    return async (entry) => {
      if (!entry) return '';
      this.budget.addFile(label, entry);
      const bytes = await this.#attempt(label, entry.path, () => (checkEntrySize(entry), entry.read()));
      return new TextDecoder().decode(bytes);
    };
  }
}
