import { optionalImports } from '../archives/manifest.ts';
import { packageOf } from '../classes/model.ts';
import type { Jar } from '../jar.ts';
import { push } from '../multimap.ts';
import type { BrokenLink } from './broken-link.ts';
import { findSites, type Site } from './callers.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { isGuarded, namesLinkageError } from './guards.ts';

interface Signs {
  optionalPackages: Set<string>;
  /** The absent classes that it names in strings, or uses inside a `try`, and by whom. */
  soughtClasses: Map<string, string[]>;
  /** The names of members that it looks up or tries, as package:name. */
  soughtMembers: Set<string>;
  /** Its references to those of its own classes that have a broken link, by class. */
  sites: Map<string, Site[]>;
}

/** A dotted string in lower case that names no class is more often a property's key than an absent class. */
const CAPITALIZED = /\/[A-Z]/;

const outermost = (name: string): string => name.replace(/(?<=[^/])\$[^/]*$/, '');

/** Looks in a library for signs that it knows a link may fail, and copes. */
export class Expectations {
  readonly #path: ClassPath;
  readonly #guarded = new Map<Jar | undefined, BrokenLink[]>();
  readonly #failing: Set<string | undefined>;
  readonly #signs = new Map<Jar, Signs>();

  constructor(path: ClassPath, links: BrokenLink[]) {
    this.#path = path;
    this.#failing = new Set(links.map(({ from }) => from?.name));
    for (const link of links) if (link.excuse === 'guarded') push(this.#guarded, link.caller, link);
  }

  declaresOptional({ caller, owner }: BrokenLink): boolean {
    return this.#signsOf(caller!).optionalPackages.has(packageOf(owner));
  }

  /** It tests for the class or member first: by reflection, or in a `try` elsewhere. */
  probes({ caller, from, owner, name }: BrokenLink): boolean {
    const { soughtClasses, soughtMembers } = this.#signsOf(caller!);
    if (name) return soughtMembers.has(`${packageOf(from!.name)}:${name}`);
    if (this.#path.load(owner)) return false;
    // One class is often the test for its neighbours. If their package is there, only the tester itself is trusted.
    const isPresent = this.#path.packages.has(packageOf(owner)) || this.#path.isHiddenByJdk(owner);
    const seekers = soughtClasses.get(packageOf(owner)) ?? [];
    return (
      soughtClasses.has(owner) || (isPresent ? seekers.includes(outermost(from!.name)) : seekers.length > 0)
    );
  }

  /** The library itself uses the failing code, and only inside a `try` for the error. */
  guardsFromOutside(link: BrokenLink): boolean {
    const { caller, from, method } = link;
    const all = this.#signsOf(caller!).sites.get(from!.name) ?? [];
    const calls = all.filter(
      ({ reference }) => reference.name === method?.name && reference.descriptor === method.descriptor,
    );
    const sites = calls.length > 0 ? calls : all.filter((site) => site.from !== from);
    return sites.length > 0 && sites.every((site) => isGuarded(site.method, site.reference.id, link));
  }

  #signsOf(jar: Jar): Signs {
    if (!this.#signs.has(jar)) this.#signs.set(jar, this.#gather(jar));
    return this.#signs.get(jar)!;
  }

  #gather(jar: Jar): Signs {
    const optionalPackages = new Set(optionalImports(jar.manifest));
    const signs: Signs = {
      optionalPackages,
      soughtClasses: new Map(),
      soughtMembers: new Set(),
      sites: new Map(),
    };
    const seekClass = (seeker: Loaded, name: string): void => {
      if (this.#path.load(name)) return;
      for (const key of [name, packageOf(name)]) push(signs.soughtClasses, key, outermost(seeker.name));
    };
    const seekMember = (seeker: Loaded, name: string): unknown =>
      signs.soughtMembers.add(`${packageOf(seeker.name)}:${name}`);
    const classes = [...jar.classes.keys()]
      .flatMap((name) => this.#path.load(name) ?? [])
      .filter((it) => it.jar === jar);
    for (const type of classes) {
      for (const name of type.file.mentions) if (CAPITALIZED.test(name)) seekClass(type, name);
      for (const name of type.file.probes ?? []) seekMember(type, name);
    }
    for (const link of this.#guarded.get(jar) ?? []) {
      if (!namesLinkageError(link.method!)) continue;
      if (link.name) seekMember(link.from!, link.name);
      else seekClass(link.from!, link.owner);
    }
    const { names, references } = this.#path.symbols;
    const failing = new Set(
      [...jar.classes.keys()].filter((it) => this.#failing.has(it)).map((it) => names.of(it)),
    );
    for (const site of findSites(this.#path, classes, (it) => failing.has(references.owner(it))))
      push(signs.sites, site.reference.owner, site);
    return signs;
  }
}
