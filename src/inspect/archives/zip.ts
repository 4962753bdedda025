import { Damage } from '../damage.ts';
import { LIMITS, megabytes } from '../limits.ts';
import { BlockCache } from './block-cache.ts';
import { crc32 } from './crc32.ts';
import type { Inflater } from './inflate.ts';
import { type Bytes, bytesOf, type Deflated, type Entry } from './input.ts';
import { readZipDirectory, type ZipRecord } from './zip-directory.ts';

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };

interface Archive {
  zip: Bytes;
  blocks: BlockCache;
  inflate: Inflater;
}

/** How far a file's data is from the start of its local header. Undefined if that is no header. */
function lengthOf(header: Uint8Array): number | undefined {
  const u2 = (at: number): number => header[at]! | (header[at + 1]! << 8);
  return (u2(0) | (u2(2) << 16)) === LOCAL_HEADER.signature ? LOCAL_HEADER.size + u2(26) + u2(28) : undefined;
}

class ZipEntry implements Entry {
  readonly path: string;
  readonly size: number;
  readonly isPacked: boolean;
  readonly crc: number;
  readonly #archive: Archive;
  readonly #record: ZipRecord;

  constructor(archive: Archive, record: ZipRecord) {
    this.path = record.path;
    this.size = record.size;
    this.isPacked = record.method !== STORED;
    this.crc = record.crc;
    this.#archive = archive;
    this.#record = record;
  }

  async read(): Promise<Uint8Array> {
    const packed = await this.#readPacked();
    let bytes: Uint8Array;
    try {
      bytes = this.isPacked ? this.#archive.inflate(packed, this.size) : packed;
    } catch {
      throw new Damage('Its compressed bytes are damaged.');
    }
    if (bytes.length === this.size && crc32(bytes) === this.crc) return bytes;
    throw new Damage('Its bytes do not match the size and checksum in the archive.');
  }

  async open(): Promise<Bytes> {
    if (this.isPacked) return bytesOf(await this.read());
    const { zip } = this.#archive;
    const start = await this.#findData();
    return { size: this.#record.packedSize, read: (offset, length) => zip.read(start + offset, length) };
  }

  deflated(): Promise<Deflated | undefined> | Deflated | undefined {
    const { method, isEncrypted, offset, packedSize, size, crc } = this.#record;
    if (method !== DEFLATED || isEncrypted) return undefined;
    const { zip, blocks } = this.#archive;
    const header = blocks.peek(zip, offset, LOCAL_HEADER.size);
    const headerLength = header && lengthOf(header);
    const packed = headerLength && blocks.peek(zip, offset + headerLength, packedSize);
    return packed ? { packed, size, crc } : this.#fetchDeflated();
  }

  async #fetchDeflated(): Promise<Deflated | undefined> {
    try {
      return { packed: await this.#readPacked(), size: this.size, crc: this.crc };
    } catch (error) {
      if (error instanceof Damage) return undefined;
      throw error;
    }
  }

  async #readPacked(): Promise<Uint8Array> {
    const { zip, blocks } = this.#archive;
    return blocks.read(zip, await this.#findData(), this.#record.packedSize);
  }

  async #findData(): Promise<number> {
    const { zip, blocks } = this.#archive;
    const { isEncrypted, method, offset, packedSize } = this.#record;
    if (isEncrypted) throw new Damage('It is encrypted.');
    if (method !== STORED && method !== DEFLATED) {
      throw new Damage(`It is compressed by method ${method}, which Java does not read.`);
    }
    const headerLength = lengthOf(await blocks.read(zip, offset, LOCAL_HEADER.size));
    if (!headerLength) throw new Damage('Its header in the archive is damaged.');
    if (offset + headerLength + packedSize > zip.size)
      throw new Damage('It reaches past the end of the archive.');
    return offset + headerLength;
  }
}

export class ZipReader {
  readonly #inflate: Inflater;
  readonly #blocks = new BlockCache();

  constructor(inflate: Inflater) {
    this.#inflate = inflate;
  }

  async list(zip: Bytes): Promise<Entry[]> {
    if (zip.size > LIMITS.archiveBytes) {
      throw new Damage(`It is over the limit of ${megabytes(LIMITS.archiveBytes)} for an archive.`);
    }
    const records = await readZipDirectory(zip);
    // Entries that share their bytes are how a small zip unpacks to a huge one.
    if (records.reduce((sum, { packedSize }) => sum + packedSize, 0) > zip.size) {
      throw new Damage('Its list of files claims more bytes than the archive has.');
    }
    const archive = { zip, blocks: this.#blocks, inflate: this.#inflate };
    return records.map((record) => new ZipEntry(archive, record));
  }
}
