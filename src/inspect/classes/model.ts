/** Access flags, from JVMS 4.1, 4.5 and 4.6. */
export const PUBLIC = 0x1;
export const PRIVATE = 0x2;
export const PROTECTED = 0x4;
export const STATIC = 0x8;
export const FINAL = 0x10;
export const VARARGS = 0x80;
export const NATIVE = 0x100;
export const INTERFACE = 0x200;
export const ABSTRACT = 0x400;
export const SYNTHETIC = 0x1000;
/** Ours, above the 16 bits of the class file: the member's descriptor is a method's. */
export const METHOD = 0x10000;

export const OBJECT = 'java/lang/Object';
export const THROWABLE = 'java/lang/Throwable';

/** A class file's major version is its Java release plus this. */
export const RELEASE_TO_MAJOR = 44;

/** Neighbouring rows of a table, without `end`. */
export interface Rows {
  start: number;
  end: number;
}

/** Names are internal: java/util/Map$Entry. */
interface ClassHeader {
  name: string;
  major: number;
  minor: number;
  flags: number;
  superName: string | undefined;
  interfaces: string[];
}

/** What linking needs to know of a class. */
export interface ClassFile extends ClassHeader {
  /** In `Symbols.members`: fields, then methods. */
  members: Rows;
  /** What looks like a class's name in its strings and annotations, and so may be loaded by reflection. */
  mentions: string[];
  /** If it looks members up by reflection: its strings, among which are their names. */
  probes?: string[];
  /** The classes without which Spring Boot leaves this one alone. */
  conditions?: string[];
  nestHost?: string;
  nestMembers?: string[];
  permitted?: string[];
}

/** Gives every class one shape, which V8 needs to run the linker at full speed. */
export function classFile(header: ClassHeader, members: Rows, mentions: string[]): ClassFile {
  const { name, major, minor, flags, superName, interfaces } = header;
  return {
    name,
    major,
    minor,
    flags,
    superName,
    interfaces,
    members,
    mentions,
    probes: undefined,
    conditions: undefined,
    nestHost: undefined,
    nestMembers: undefined,
    permitted: undefined,
  };
}

export function has({ flags }: { flags: number }, anyOf: number): boolean {
  return (flags & anyOf) !== 0;
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('/')));
}
