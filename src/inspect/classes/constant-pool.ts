import { Damage } from '../damage.ts';
import type { Name, Names } from '../tables/names.ts';
import { looksLikeClassName } from '../tables/utf8.ts';
import type { Cursor } from './cursor.ts';

/** The kinds of constant (JVMS 4.4). */
const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
export const CLASS = 7;
const STRING = 8;
export const FIELD = 9;
export const METHOD = 10;
export const INTERFACE_METHOD = 11;
const NAME_AND_TYPE = 12;
export const METHOD_HANDLE = 15;
export const METHOD_TYPE = 16;
export const DYNAMIC = 17;
export const INVOKE_DYNAMIC = 18;

/** The size of a constant after its tag, by tag. 0 marks a tag that does not exist. */
const SIZES = new Uint8Array(256);
SIZES.set([0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2]);

/** An array with a place for every constant. Readers keep theirs from class to class, and clear what they used. */
export function byConstant(): Int32Array {
  return new Int32Array(0x10001);
}

/** Finds where each constant starts, and looks a text up only when it is asked for. */
export class ConstantPool {
  size = 0;
  readonly #cursor: Cursor;
  readonly #names: Names;
  readonly #starts = byConstant();
  readonly #known = byConstant();
  #strings: number[] = [];

  constructor(cursor: Cursor, names: Names) {
    this.#cursor = cursor;
    this.#names = names;
  }

  /** Reads the pool at the cursor. */
  read(): void {
    const cursor = this.#cursor;
    const { bytes } = cursor;
    const starts = this.#starts.fill(0, 0, this.size);
    const size = (this.size = cursor.u2());
    this.#known.fill(0, 0, size);
    this.#strings = [];
    let { at } = cursor;
    for (let index = 1; index < size; index++) {
      // More always follows the pool, so any constant has three bytes.
      if (at + 3 > bytes.length) cursor.skip(bytes.length);
      const tag = bytes[at++]!;
      if (SIZES[tag] === 0) throw new Damage(`The class file has a constant of unknown kind ${tag}.`);
      starts[index] = at;
      if (tag === UTF8) at += cursor.u2At(at);
      else if (tag === STRING) this.#strings.push(index);
      else if (tag === LONG || tag === DOUBLE) index++;
      at += SIZES[tag]!;
    }
    cursor.skip(at - cursor.at);
  }

  tag(index: number): number {
    const start = this.#starts[index]!;
    if (start === 0) throw new Damage(`The class file refers to constant ${index}, which it lacks.`);
    return this.#cursor.bytes[start - 1]!;
  }

  /** Where a constant starts, after its tag. */
  start(index: number, tag: number): number {
    if (this.tag(index) !== tag) throw new Damage(`The class file's constant ${index} is of the wrong kind.`);
    return this.#starts[index]!;
  }

  /** The first of the constants that a constant points to. */
  first(index: number): number {
    return this.#cursor.u2At(this.#starts[index]!);
  }

  name(index: number): Name {
    const start = this.start(index, UTF8) + 2;
    const cursor = this.#cursor;
    return (this.#known[index] ||= this.#names.read(cursor.view, start, start + cursor.u2At(start - 2)));
  }

  text(index: number): string {
    return this.#names.text(this.name(index));
  }

  type(index: number): Name {
    return this.name(this.#cursor.u2At(this.start(index, CLASS)));
  }

  className(index: number): string {
    return this.#names.text(this.type(index));
  }

  /** The constant that holds the name of a field, a method or a call site. */
  nameOf(index: number): number {
    return this.#cursor.u2At(this.#nameAndType(index));
  }

  /** The constant that holds its descriptor. */
  descriptorOf(index: number): number {
    return this.#cursor.u2At(this.#nameAndType(index) + 2);
  }

  strings(): string[] {
    return this.#strings.map((index) => this.text(this.first(index)));
  }

  namesInStrings(): string[] {
    const names: string[] = [];
    for (const index of this.#strings) this.collectName(this.first(index), names);
    return names;
  }

  /** Adds a text if it looks like a class's qualified name. */
  collectName(index: number, names: string[]): void {
    const start = this.start(index, UTF8) + 2;
    const end = start + this.#cursor.u2At(start - 2);
    if (looksLikeClassName(this.#cursor.bytes, start, end)) names.push(this.text(index).replaceAll('.', '/'));
  }

  #nameAndType(index: number): number {
    return this.start(this.#cursor.u2At(this.#starts[index]! + 2), NAME_AND_TYPE);
  }
}
