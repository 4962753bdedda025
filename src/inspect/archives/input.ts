/** Bytes that are read on demand, so that no jar has to be in memory whole. */
export interface Bytes {
  size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** A compressed file, with what its archive says that it unpacks to. */
export interface Deflated {
  packed: Uint8Array;
  size: number;
  crc: number;
}

/** A file in a folder or an archive. */
export interface Entry {
  /** Relative, with forward slashes. */
  path: string;
  /** Unpacked. */
  size: number;
  /** Whether `open` has to unpack it into memory. */
  isPacked?: boolean;
  /** Known in an archive, where `read` checks it. */
  crc?: number;
  read(): Promise<Uint8Array>;
  open(): Promise<Bytes>;
  /** Undefined if it is not compressed, or is damaged in a way that `read` will name. Mostly it is at hand. */
  deflated?(): Promise<Deflated | undefined> | Deflated | undefined;
}

interface Named {
  /** What the report calls it: the path as the user gave it. */
  label: string;
  /** Equal for two inputs that are one file; only the first is read. The label by default. */
  identity?: string;
}

export interface FileInput extends Named {
  bytes: Bytes;
}

export interface FolderInput extends Named {
  entries: Entry[];
  /** As on a real class path: the folder stands for its classes, and not for the jars in it. */
  classesOnly?: boolean;
}

/** One element of a class path. */
export type Input = FileInput | FolderInput;

export function bytesOf(content: Uint8Array | Blob): Bytes {
  if (content instanceof Uint8Array) {
    return {
      size: content.length,
      read: async (offset, length) => content.subarray(offset, offset + length),
    };
  }
  return {
    size: content.size,
    read: async (offset, length) =>
      new Uint8Array(await content.slice(offset, offset + length).arrayBuffer()),
  };
}

export function entryOf(path: string, bytes: Bytes): Entry {
  return { path, size: bytes.size, read: () => bytes.read(0, bytes.size), open: async () => bytes };
}

export function renamed(entry: Entry, path: string): Entry {
  const { size, isPacked, crc } = entry;
  const deflated = entry.deflated?.bind(entry);
  return { path, size, isPacked, crc, read: () => entry.read(), open: () => entry.open(), deflated };
}

/** A jar, a WAR or a class file, such as a browser's File. */
export function fileInput(label: string, content: Uint8Array | Blob): FileInput {
  return { label, bytes: bytesOf(content) };
}

/** A folder, from its files by relative path. */
export function folderInput(label: string, files: Iterable<[string, Uint8Array | Blob]>): FolderInput {
  const entries = [...files].map(([path, content]) => entryOf(path, bytesOf(content)));
  return { label, entries: entries.sort((a, b) => (a.path < b.path ? -1 : 1)) };
}
