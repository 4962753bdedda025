import { OBJECT } from '../classes/model.ts';
import { Damage } from '../damage.ts';
import { Ints } from './ints.ts';
import type { Name, Names } from './names.ts';

/**
 * One slot of the stack or of the local variables: a class's name. It is negative for a class of java.*, which is
 * trusted to fit where it is used. It is ANY for Object, an array, a primitive, and whatever is not known.
 */
export type Slot = number;
export const ANY: Slot = 0;

const MOST_SLOTS = 255;
const MALFORMED = 'The class file has a malformed descriptor.';
const ascii = (text: string): number[] => [...text].map((it) => it.charCodeAt(0));
const [OPEN, CLOSE, ARRAY, CLASS, END, VOID, LONG, DOUBLE] = ascii('()[L;VJD');
const JAVA = ascii('java/');

/** Reads descriptors (JVMS 4.3), each once. */
export class Descriptors {
  /** A row has the count of the parameters' slots, the count of the result's, and then the slots of both. */
  readonly slots = new Ints();
  readonly #names: Names;
  readonly #object: Name;

  constructor(names: Names) {
    this.#names = names;
    this.#object = names.of(OBJECT);
  }

  isMethod(descriptor: Name): boolean {
    return this.#names.byteAt(descriptor, 0) === OPEN;
  }

  isArray(type: Name): boolean {
    return this.#names.byteAt(type, 0) === ARRAY;
  }

  /** The classes that it names, also as the elements of arrays. */
  classesIn(descriptor: Name): Name[] {
    const names = this.#names;
    const classes: Name[] = [];
    for (let at = names.indexOf(descriptor, CLASS!, 0); at >= 0; at = names.indexOf(descriptor, CLASS!, at)) {
      classes.push(names.part(descriptor, at + 1, (at = this.#endOfClass(descriptor, at))));
    }
    return classes;
  }

  slotOf(type: Name): Slot {
    if (type === this.#object || this.isArray(type)) return ANY;
    for (let at = 0; at < JAVA.length; at++) if (this.#names.byteAt(type, at) !== JAVA[at]) return type;
    return -type;
  }

  /** Its row in `slots`: what it takes from the stack and leaves on it. A field has only a result. */
  rowOf(descriptor: Name): number {
    return this.#names.noteOn(descriptor) || this.#addRow(descriptor);
  }

  #addRow(descriptor: Name): number {
    const row = this.slots.extend(2);
    const close = this.isMethod(descriptor) ? this.#addSlots(descriptor, 1) : -1;
    const parameters = this.slots.length - row - 2;
    this.#addSlots(descriptor, close + 1);
    this.slots.items[row] = parameters;
    this.slots.items[row + 1] = this.slots.length - row - 2 - parameters;
    this.#names.setNote(descriptor, row);
    return row;
  }

  /** Reads types up to the end of the parameters or of the text, and returns that place. */
  #addSlots(descriptor: Name, start: number): number {
    const names = this.#names;
    const most = this.slots.length + MOST_SLOTS;
    for (let at = start; ; at++) {
      const first = names.byteAt(descriptor, at);
      if (first === 0 || first === CLOSE || first === VOID) return at;
      if (this.slots.length > most) throw new Damage(MALFORMED);
      while (names.byteAt(descriptor, at) === ARRAY) at++;
      const nameStart = at + 1;
      if (names.byteAt(descriptor, at) === CLASS) at = this.#endOfClass(descriptor, at);
      this.slots.push(first === CLASS ? this.slotOf(names.part(descriptor, nameStart, at)) : ANY);
      if (first === LONG || first === DOUBLE) this.slots.push(ANY);
    }
  }

  #endOfClass(descriptor: Name, start: number): number {
    const end = this.#names.indexOf(descriptor, END!, start);
    if (end < 0) throw new Damage(MALFORMED);
    return end;
  }
}
