import { Damage } from '../damage.ts';
import type { Bytes } from './input.ts';

const READ_AHEAD = 512 * 1024;

/** An archive's files are mostly read in order, so this keeps one block of the archive that was read last. */
export class BlockCache {
  #zip?: Bytes;
  #start = 0;
  #bytes: Uint8Array = new Uint8Array();

  /** Undefined unless the block has all of these bytes. */
  peek(zip: Bytes, offset: number, length: number): Uint8Array | undefined {
    const { buffer, byteOffset, length: held } = this.#bytes;
    const at = offset - this.#start;
    const isHeld = this.#zip === zip && at >= 0 && at + length <= held;
    return isHeld ? new Uint8Array(buffer, byteOffset + at, length) : undefined;
  }

  async read(zip: Bytes, offset: number, length: number): Promise<Uint8Array> {
    const held = this.peek(zip, offset, length);
    if (held) return held;
    const wanted = Math.min(Math.max(length, READ_AHEAD), zip.size - offset);
    const fresh = wanted < length ? new Uint8Array() : await zip.read(offset, wanted);
    if (fresh.length < length) throw new Damage('It reaches past the end of the archive.');
    [this.#zip, this.#start, this.#bytes] = [zip, offset, fresh];
    return fresh.subarray(0, length);
  }
}
