import { Damage } from '../damage.ts';

/** Reads big-endian numbers, and refuses to read past the end. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  at = 0;

  open(bytes: Uint8Array): this {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.at = 0;
    return this;
  }

  /** Moves on, and returns the position that it left. */
  skip(length: number): number {
    const start = this.at;
    if (length < 0 || start + length > this.bytes.length) throw new Damage('The class file is cut short.');
    this.at += length;
    return start;
  }

  u1(): number {
    return this.bytes[this.skip(1)]!;
  }

  u2(): number {
    return this.u2At(this.skip(2));
  }

  s4(): number {
    return (this.u2() << 16) | this.u2();
  }

  /** For a position that has been passed, and so is known to exist. */
  u2At(at: number): number {
    return (this.bytes[at]! << 8) | this.bytes[at + 1]!;
  }

  /** A count, then that many items. */
  list<T>(readItem: () => T): T[] {
    const items = new Array<T>(this.u2());
    for (let index = 0; index < items.length; index++) items[index] = readItem();
    return items;
  }
}
