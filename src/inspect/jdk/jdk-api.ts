import { type ClassFile, classFile, packageOf, PUBLIC } from '../classes/model.ts';
import { push } from '../multimap.ts';
import type { Symbols } from '../tables/symbols.ts';
import { type Span, spanOf } from './releases.ts';
import { type Header, readHeaders, readMembers } from './table-format.ts';

/** Packages that the JDK has for its own use. The table lacks their classes, so absence from it proves nothing. */
const INTERNAL = new RegExp(
  '^(sun|jdk/internal|jdk/[a-z]+/internal|com/sun/(org|xml|corba|net)/(.+/)?internal|com/sun/tools/(javac|doclint|javadoc|javap)' +
    '|com/sun/(beans|crypto/provider|imageio|java/swing|java/util/jar|jmx|jndi|media/sound|rowset))/',
);

const internal = (name: string): string => name.replaceAll('.', '/');

/**
 * The public and protected API of each Java release from 8 on. Names may have dots or slashes; a nested class
 * needs its dollar sign. A class's line of the table is parsed only when the class is asked for.
 */
export class JdkApi {
  readonly newestRelease: number;
  readonly #lines = new Map<string, string>();
  readonly #packages = new Map<string, string[]>();
  readonly #packageHeaders = new Map<string, Header[]>();

  /** Takes the text of table.txt. */
  constructor(table: string) {
    for (const line of table.trimEnd().split(/\r?\n/)) {
      const name = line.slice(0, line.indexOf('\t'));
      this.#lines.set(name, line);
      push(this.#packages, packageOf(name), name);
    }
    this.newestRelease = Math.max(...this.#headers('java/lang/Object').flatMap(({ releases }) => releases));
  }

  hasClass(name: string, release: number): boolean {
    return this.#headers(name).some(({ releases }) => releases.includes(release));
  }

  /** When a class came and went. Undefined if no release has it in its API. */
  classSpan(name: string): Span | undefined {
    return this.#span(this.#headers(name));
  }

  /** The module that holds a class, or the last one that did. */
  moduleOf(name: string): string | undefined {
    return this.#headers(name).at(-1)?.module;
  }

  /** Inherited members count. `descriptor` may be only the start of one, such as `(I)`; without it any will do. */
  hasMember(owner: string, name: string, descriptor: string | undefined, release: number): boolean {
    return this.#memberReleases(owner, name, descriptor).includes(release);
  }

  /** When a member came and went; the arguments are as for `hasMember`. Undefined if no release has it. */
  memberSpan(owner: string, name: string, descriptor?: string): Span | undefined {
    return spanOf(this.#memberReleases(owner, name, descriptor), this.newestRelease);
  }

  /** Whether the package is part of this release's API. */
  hasPackage(name: string, release: number): boolean {
    return this.#headersOfPackage(name).some(({ releases }) => releases.includes(release));
  }

  /** When a package came and went. Undefined if no release has it in its API. */
  packageSpan(name: string): Span | undefined {
    return this.#span(this.#headersOfPackage(name));
  }

  /** The module that holds a package, or the last one that did. */
  moduleOfPackage(name: string): string | undefined {
    const headers = this.#headersOfPackage(name);
    const last = Math.max(...headers.map(({ releases }) => releases.at(-1)!));
    return headers.find(({ releases }) => releases.includes(last))?.module;
  }

  /** Whether this is one of the JDK's own packages that it does not export, such as sun.security.x509. */
  isInternalPackage(name: string): boolean {
    return INTERNAL.test(`${internal(name)}/`) && !this.packageSpan(name);
  }

  /** The class as that release has it, without code. */
  classAt(name: string, release: number, symbols: Symbols): ClassFile | undefined {
    const header = this.#headers(name).find(({ releases }) => releases.includes(release));
    if (!header) return undefined;
    const { names, members } = symbols;
    const start = members.end;
    for (const member of readMembers(this.#lines.get(internal(name))!)) {
      if (member.releases.includes(release))
        symbols.addMember(names.of(member.name), names.of(member.descriptor), member.flags);
    }
    const rows = { start, end: members.end };
    const { flags, superName, interfaces } = header;
    return classFile({ name: internal(name), major: 0, minor: 0, flags, superName, interfaces }, rows, []);
  }

  #memberReleases(owner: string, name: string, descriptor = ''): number[] {
    const line = this.#lines.get(internal(owner));
    if (!line) return [];
    const declared = readMembers(line)
      .filter((member) => member.name === name && member.descriptor.startsWith(descriptor))
      .flatMap(({ releases }) => releases);
    if (name === '<init>') return declared;
    const inherited = readHeaders(line).flatMap(({ releases, superName, interfaces }) =>
      [superName ?? '', ...interfaces]
        .flatMap((supertype) => this.#memberReleases(supertype, name, descriptor))
        .filter((release) => releases.includes(release)),
    );
    return [...new Set([...declared, ...inherited])];
  }

  #headers(name: string): Header[] {
    const line = this.#lines.get(internal(name));
    return line ? readHeaders(line) : [];
  }

  /** The table also has a few internal classes, as supertypes of the API. They make no package part of it. */
  #headersOfPackage(name: string): Header[] {
    const classes = this.#packages.get(internal(name));
    if (!classes) return [];
    if (!this.#packageHeaders.has(name)) {
      const isExported = ({ flags, module }: Header): boolean =>
        Boolean(flags & PUBLIC) && (module.startsWith('jdk.unsupported') || !INTERNAL.test(classes[0]!));
      this.#packageHeaders.set(name, classes.flatMap((member) => this.#headers(member)).filter(isExported));
    }
    return this.#packageHeaders.get(name)!;
  }

  #span(headers: Header[]): Span | undefined {
    return spanOf([...new Set(headers.flatMap(({ releases }) => releases))], this.newestRelease);
  }
}
