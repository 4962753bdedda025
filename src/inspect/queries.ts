// Questions to an inspection. Class names may have dots or slashes.
import type { Inspection } from './inspect.ts';
import type { Jar } from './jar.ts';
import type { BrokenLink } from './link/broken-link.ts';
import { findSites, type Site } from './link/callers.ts';
import { type ClassPath, supertypesOf } from './link/class-path.ts';
import { dotted } from './report/names.ts';

export interface MemberQuery {
  name: string;
  /** A descriptor or the start of one. Without it any will do. */
  descriptor?: string;
}

export interface ClassCopy {
  jar: Jar;
  /** False if the JDK's class or an earlier jar's is used. */
  wins: boolean;
  /** Whether its bytes are those of the first copy. */
  isIdentical: boolean;
  /** Whether it declares or inherits the member asked for. */
  hasMember?: boolean;
}

export interface FoundClass {
  name: string;
  /** The JDK's module, if the JDK has the class. It then wins over every jar. */
  module?: string;
  /** In class-path order. */
  copies: ClassCopy[];
}

export interface JarCall {
  caller: string;
  holder: string;
  /** How many of the holder's classes the caller uses. */
  classes: number;
  isBroken: boolean;
}

const internal = (name: string): string => name.replaceAll('.', '/');

function matches(member: { name?: string; descriptor?: string }, query?: MemberQuery): boolean {
  return !query || (member.name === query.name && member.descriptor!.startsWith(query.descriptor ?? ''));
}

/** As if `jar` came first on the class path. */
function hasMember(path: ClassPath, jar: Jar, owner: string, query: MemberQuery): boolean {
  const names = new Set([owner]);
  for (const name of names) {
    const file = jar.classes.get(name)?.file ?? path.load(name)?.file;
    if (file && path.symbols.spellMembers(file).some((member) => matches(member, query))) return true;
    if (file && query.name !== '<init>') for (const supertype of supertypesOf(file)) names.add(supertype);
  }
  return false;
}

/** Every copy of a class: whose wins, which are shadowed, and which have `member`. */
export function copiesOf({ path }: Inspection, className: string, member?: MemberQuery): FoundClass {
  const name = internal(className);
  const copies = path.copies.get(name) ?? [];
  return {
    name: dotted(name),
    module: path.jdk.hasClass(name, path.release) ? path.jdk.moduleOf(name) : undefined,
    copies: copies.map(({ jar, checksum }, index) => ({
      jar,
      wins: index === 0 && !path.isHiddenByJdk(name),
      isIdentical: checksum === copies[0]!.checksum,
      hasMember: member && hasMember(path, jar, name, member),
    })),
  };
}

/** The classes of a full name, or else those whose names end in it. A nested class may have a dot. */
export function findClasses(inspection: Inspection, query: string): FoundClass[] {
  const plain = (name: string): string => name.replace(/[./$]/g, '/');
  const name = query.trim().replace(/\.class$/, '');
  const exact = copiesOf(inspection, name);
  if (exact.module || exact.copies.length > 0) return [exact];
  const ending = `/${plain(name)}`;
  const names = [...inspection.path.copies.keys()].filter((it) => `/${plain(it)}`.endsWith(ending));
  return names.sort().map((it) => copiesOf(inspection, it));
}

/** The methods that refer to a class or to its member, whether or not the link holds. */
export function referencesTo({ path }: Inspection, className: string, member?: MemberQuery): Site[] {
  const { symbols } = path;
  const owner = symbols.names.of(internal(className));
  return findSites(
    path,
    path.classes,
    (it) => symbols.references.owner(it) === owner && matches(symbols.spellReference(it), member),
  );
}

/** The broken links to a class or to its member, notes included. They also cover `extends` and `implements`. */
export function brokenLinksTo({ links }: Inspection, className: string, member?: MemberQuery): BrokenLink[] {
  const owner = internal(className);
  return links.filter((link) => link.owner === owner && matches(link, member));
}

/** Which jar calls which, by label. */
export function jarCalls({ path, report }: Inspection): JarCall[] {
  const { symbols } = path;
  const used = new Map(path.jars.map((jar) => [jar, new Set<string>()]));
  for (const { jar, file } of path.classes) {
    const names = used.get(jar!)!;
    for (const name of supertypesOf(file)) names.add(name);
    for (const reference of symbols.code.referencesOf(file.members))
      names.add(symbols.names.text(symbols.references.owner(reference)));
  }
  return [...used].flatMap(([{ label: caller }, names]) => {
    const broken = report.faults.filter((fault) => fault.caller === caller).map(({ holder }) => holder);
    const counts = new Map(broken.map((holder) => [holder, 0]));
    for (const name of names) {
      const holder = path.load(name)?.jar?.label ?? null;
      counts.set(holder, (counts.get(holder) ?? 0) + 1);
    }
    return [...counts].flatMap(([holder, classes]) =>
      holder && holder !== caller ? { caller, holder, classes, isBroken: broken.includes(holder) } : [],
    );
  });
}
