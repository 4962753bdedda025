import { UserError } from '../../common/user-error.ts';
import { LIMITS, megabytes, OVER_LIMIT_HINT } from '../limits.ts';

const MOST_INTS = LIMITS.tableBytes / Int32Array.BYTES_PER_ELEMENT;

/** A list of integers that grows. Unlike objects, they lie close together and give the garbage collector no work. */
export class Ints {
  items = new Int32Array(1024);
  /** Nothing is kept at 0, so that 0 can mean "none". */
  length = 1;

  /** Makes room for `count` more. */
  reserve(count: number): void {
    if (this.length + count > this.items.length) this.#grow(this.length + count);
  }

  /** Adds `count` items for the caller to fill, and returns the place of the first. */
  extend(count: number): number {
    this.reserve(count);
    return (this.length += count) - count;
  }

  push(value: number): void {
    this.reserve(1);
    this.items[this.length++] = value;
  }

  #grow(needed: number): void {
    if (needed > MOST_INTS) {
      throw new UserError(
        `The classes' names or references take more than the limit of ${megabytes(LIMITS.tableBytes)}.`,
        OVER_LIMIT_HINT,
      );
    }
    const larger = new Int32Array(Math.min(2 * needed, MOST_INTS));
    larger.set(this.items);
    this.items = larger;
  }
}
