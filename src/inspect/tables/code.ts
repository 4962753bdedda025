import type { Rows } from '../classes/model.ts';
import { Ints } from './ints.ts';
import type { Member } from './members.ts';
import type { Reference } from './references.ts';

/** The references that stand only inside `try` blocks for linkage errors, with the types caught. */
export type Guarded = Map<Reference, string[]>;

/** What each method's code refers to, but for the fields that its own class declares. */
export class Code {
  readonly guarded = new Map<Member, Guarded>();
  readonly #references = new Ints();
  /** By member: where its references start. They end where the next member's start. */
  readonly #starts = new Ints();
  /** By reference: the last method that made it. */
  readonly #lastUsers = new Ints();
  #method: Member = 0;

  /** Methods are started in the order of their rows. */
  startMethod(method: Member): void {
    while (this.#starts.length <= method) this.#starts.push(this.#references.length);
    this.#method = method;
  }

  /** To the method that was started last, unless it has it. */
  add(reference: Reference): void {
    const lastUsers = this.#lastUsers;
    if (reference >= lastUsers.length) lastUsers.extend(reference + 1 - lastUsers.length);
    if (lastUsers.items[reference] === this.#method) return;
    lastUsers.items[reference] = this.#method;
    this.#references.push(reference);
  }

  /** Visits each reference of these members, with the method that makes it. */
  forEach({ start, end }: Rows, visit: (reference: Reference, method: Member) => void): void {
    for (let method = start; method < end; method++) {
      for (let at = this.#startOf(method), last = this.#startOf(method + 1); at < last; at++)
        visit(this.#references.items[at]!, method);
    }
  }

  /** Of these members together. */
  referencesOf({ start, end }: Rows): Int32Array {
    return this.#references.items.subarray(this.#startOf(start), this.#startOf(end));
  }

  #startOf(member: Member): number {
    return member < this.#starts.length ? this.#starts.items[member]! : this.#references.length;
  }
}
