import { type ClassFile, packageOf } from '../classes/model.ts';
import type { Copy, Jar } from '../jar.ts';
import type { JdkApi } from '../jdk/jdk-api.ts';
import { LIMITS } from '../limits.ts';
import { push } from '../multimap.ts';
import type { Name } from '../tables/names.ts';
import type { Symbols } from '../tables/symbols.ts';

/** The copy of a class that the JVM would use. A class of the JDK has no jar. */
export interface Loaded {
  name: string;
  file: ClassFile;
  jar?: Jar;
  /** For `ClassPath.hierarchy` alone. */
  hierarchy?: Hierarchy;
}

export interface Hierarchy {
  /** The class and its supertypes, in the order of field lookup (JVMS 5.4.3.2). */
  all: Loaded[];
  /** The class and its superclasses. */
  chain: Loaded[];
  /** The supertypes that cannot be had. While there is one, a member that is not found may yet exist. */
  unknown: string[];
  isCircular: boolean;
}

const FIRST_MODULAR_RELEASE = 9;

export function supertypesOf({ superName, interfaces }: ClassFile): string[] {
  return superName ? [...interfaces, superName] : interfaces;
}

/** Says whose copy of a class wins: the JDK's, and then the first on the class path (JVMS 5.3.2). */
export class ClassPath {
  readonly jars: Jar[];
  readonly symbols: Symbols;
  readonly jdk: JdkApi;
  readonly release: number;
  /** Every copy of each class, in class-path order. */
  readonly copies = new Map<string, Copy[]>();
  /** The jars that have classes in each package. */
  readonly packages = new Map<string, Jar[]>();
  /** The winning copies that can be loaded under their names. */
  readonly classes: Loaded[] = [];
  readonly #loaded = new Map<string, Loaded | null>();
  readonly #loadedBySerial: (Loaded | null | undefined)[] = [];

  constructor(jars: Jar[], symbols: Symbols, jdk: JdkApi, release: number) {
    this.jars = jars;
    this.symbols = symbols;
    this.jdk = jdk;
    this.release = release;
    for (const jar of jars) {
      for (const copy of jar.classes.values()) {
        push(this.copies, copy.name, copy);
        const name = packageOf(copy.name);
        if (this.packages.get(name)?.at(-1) !== jar) push(this.packages, name, jar);
      }
    }
    for (const name of this.copies.keys()) {
      const loaded = this.load(name);
      if (loaded?.jar) this.classes.push(loaded);
    }
  }

  /** Undefined if the class is absent, unreadable or under the wrong name. */
  load(name: string): Loaded | undefined {
    let loaded = this.#loaded.get(name);
    if (loaded === undefined) this.#loaded.set(name, (loaded = this.#find(name) ?? null));
    return loaded ?? undefined;
  }

  loadByName(name: Name): Loaded | undefined {
    const { names } = this.symbols;
    const serial = names.serialOf(name);
    while (this.#loadedBySerial.length <= serial) this.#loadedBySerial.push(undefined);
    let loaded = this.#loadedBySerial[serial];
    if (loaded === undefined) loaded = this.#loadedBySerial[serial] = this.load(names.text(name)) ?? null;
    return loaded ?? undefined;
  }

  /** Since Java 9, a loader never looks on the class path for a class of a package that a module has. */
  isHiddenByJdk(name: string): boolean {
    if (this.jdk.hasClass(name, this.release)) return true;
    return this.release >= FIRST_MODULAR_RELEASE && this.jdk.hasPackage(packageOf(name), this.release);
  }

  /** The jars that have a class's package, or failing that a package above it of at least two parts. */
  jarsNear(className: string): Jar[] {
    let name = packageOf(className);
    while (!this.packages.has(name) && packageOf(name).includes('/')) name = packageOf(name);
    return this.packages.get(name) ?? [];
  }

  hierarchy(type: Loaded): Hierarchy {
    return (type.hierarchy ??= this.#climb(type));
  }

  isSubtype(type: Loaded, supertype: Loaded): boolean {
    return this.hierarchy(type).all.includes(supertype);
  }

  #find(name: string): Loaded | undefined {
    const copy = this.copies.get(name)?.[0];
    if (copy && !name.startsWith('java/') && !this.isHiddenByJdk(name)) {
      return copy.file?.name === name
        ? { name, file: copy.file, jar: copy.jar, hierarchy: undefined }
        : undefined;
    }
    const file = this.jdk.classAt(name, this.release, this.symbols);
    return file && { name, file, jar: undefined, hierarchy: undefined };
  }

  #climb(start: Loaded): Hierarchy {
    const hierarchy: Hierarchy = { all: [], chain: [], unknown: [], isCircular: false };
    const visit = (type: Loaded, isInChain: boolean): void => {
      hierarchy.all.push(type);
      if (isInChain) hierarchy.chain.push(type);
      for (const name of supertypesOf(type.file)) {
        const supertype = this.load(name);
        const extendsChain = isInChain && name === type.file.superName;
        if (supertype === start) hierarchy.isCircular = true;
        if (!supertype || hierarchy.all.length > LIMITS.supertypes) hierarchy.unknown.push(name);
        else if (!hierarchy.all.includes(supertype)) visit(supertype, extendsChain);
        // An interface has led to Object before the chain got there.
        else if (extendsChain && !hierarchy.chain.includes(supertype)) hierarchy.chain.push(supertype);
      }
    };
    visit(start, true);
    // Copies have no spare room, and there is a hierarchy for every class.
    return { ...hierarchy, all: hierarchy.all.slice(), chain: hierarchy.chain.slice() };
  }
}
