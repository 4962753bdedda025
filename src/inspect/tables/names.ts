import { HashIndex, mix, SEED } from './hash-index.ts';
import { Ints } from './ints.ts';
import { decode, encode } from './utf8.ts';

/** A text from a class file, as its row in `Names`. Equal texts are equal numbers. */
export type Name = number;

/** The empty text. */
export const NO_NAME: Name = 0;

/** A row has the size in bytes, a note, a serial number, and then the bytes. */
const [NOTE, SERIAL, BYTES] = [1, 2, 3];
const IS_LITTLE_ENDIAN = new Uint8Array(Int32Array.of(1).buffer)[0] === 1;

/** A constant has at most 65,535 bytes, and so as many characters. A longer text is cut, and equals none. */
const LONGEST = 0x10000;
const scratch = new Uint8Array(3 * LONGEST);
const scratchView = new DataView(scratch.buffer);

/** Keeps one copy of each name, as bytes. Few are ever decoded. */
export class Names {
  readonly #rows = new Ints();
  readonly #index = new HashIndex();
  /** By serial number. */
  readonly #texts = [''];
  #words = this.#rows.items;
  #bytes = new Uint8Array(this.#words.buffer);
  #view = new DataView(this.#words.buffer);

  /** Writes a row after the last, and keeps it only if it is new. */
  read(source: DataView, start: number, end: number): Name {
    if (start === end) return NO_NAME;
    const length = BYTES + ((end - start + 3) >> 2);
    const words = this.#reserve(length);
    const name = this.#rows.length;
    let hash = SEED ^ (words[name] = end - start);
    let to = name + BYTES;
    let at = start;
    for (; at + 4 <= end; at += 4) hash = mix(hash, (words[to++] = source.getInt32(at, IS_LITTLE_ENDIAN)));
    if (at < end) {
      let rest = 0;
      for (let shift = 0; at < end; shift += 8)
        rest |= source.getUint8(at++) << (IS_LITTLE_ENDIAN ? shift : 24 - shift);
      words[to] = rest;
      hash = mix(hash, rest);
    }

    for (let known = this.#index.first(hash); known; known = this.#index.next(hash)) {
      if (words[known] !== end - start) continue;
      let same = BYTES;
      while (same < length && words[known + same] === words[name + same]) same++;
      if (same === length) return known;
    }
    words[name + NOTE] = words[name + SERIAL] = 0;
    this.#index.add(hash, name);
    return this.#rows.extend(length);
  }

  of(text: string): Name {
    return this.read(scratchView, 0, encode(text.slice(0, LONGEST), scratch));
  }

  /** The bytes of a name from `start` to `end`, as a name. */
  part(name: Name, start: number, end: number): Name {
    return this.read(this.#view, 4 * (name + BYTES) + start, 4 * (name + BYTES) + end);
  }

  text(name: Name): string {
    return this.#texts[this.serialOf(name)]!;
  }

  /** Names are numbered as they are first decoded, so that a short array can hold what is known of them. */
  serialOf(name: Name): number {
    return name && (this.#words[name + SERIAL] ||= this.#decode(name));
  }

  size(name: Name): number {
    return this.#words[name]!;
  }

  /** 0 past the end. */
  byteAt(name: Name, index: number): number {
    return index < this.size(name) ? this.#bytes[4 * (name + BYTES) + index]! : 0;
  }

  /** -1 if there is none. */
  indexOf(name: Name, byte: number, from: number): number {
    const start = 4 * (name + BYTES);
    const size = this.size(name);
    for (let index = from; index < size; index++) if (this.#bytes[start + index] === byte) return index;
    return -1;
  }

  /** A number that is kept beside a name, and so is read at no cost. 0 at first. */
  noteOn(name: Name): number {
    return name && this.#words[name + NOTE]!;
  }

  setNote(name: Name, note: number): void {
    if (name) this.#words[name + NOTE] = note;
  }

  #decode(name: Name): number {
    const start = 4 * (name + BYTES);
    return this.#texts.push(decode(this.#bytes, start, start + this.size(name))) - 1;
  }

  #reserve(length: number): Int32Array {
    this.#rows.reserve(length);
    if (this.#words !== this.#rows.items) {
      this.#words = this.#rows.items;
      this.#bytes = new Uint8Array(this.#words.buffer);
      this.#view = new DataView(this.#words.buffer);
    }
    return this.#words;
  }
}
