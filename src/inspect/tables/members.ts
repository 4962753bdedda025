import type { Rows } from '../classes/model.ts';
import { push } from '../multimap.ts';
import { Ints } from './ints.ts';
import type { Name } from './names.ts';

/** A field or a method, as its row in `Members`. */
export type Member = number;

const NO_MEMBER: Member = 0;

/** Up to this many members, a search is cheaper than an index. */
const FEW = 200;

/** The members of all classes. Those of one class are neighbours, in the order of its file. */
export class Members {
  readonly #names = new Ints();
  readonly #descriptors = new Ints();
  readonly #flags = new Ints();
  /** For the large classes that have been searched: the members by name. */
  readonly #indexes = new Map<Rows, Map<Name, Member[]>>();

  /** The row that the next member will get. */
  get end(): Member {
    return this.#names.length;
  }

  add(name: Name, descriptor: Name, flags: number): Member {
    this.#names.push(name);
    this.#descriptors.push(descriptor);
    this.#flags.push(flags);
    return this.end - 1;
  }

  name(member: Member): Name {
    return this.#names.items[member]!;
  }

  descriptor(member: Member): Name {
    return this.#descriptors.items[member]!;
  }

  flags(member: Member): number {
    return this.#flags.items[member]!;
  }

  has(member: Member, anyOf: number): boolean {
    return (this.flags(member) & anyOf) !== 0;
  }

  /** The member of this name and descriptor among a class's, or NO_MEMBER. */
  find(among: Rows, name: Name, descriptor: Name): Member {
    const { start, end } = among;
    if (end - start > FEW) return this.#findInIndex(among, name, descriptor);
    const names = this.#names.items;
    for (let member = start; member < end; member++) {
      if (names[member] === name && this.descriptor(member) === descriptor) return member;
    }
    return NO_MEMBER;
  }

  #findInIndex(among: Rows, name: Name, descriptor: Name): Member {
    let index = this.#indexes.get(among);
    if (!index) {
      this.#indexes.set(among, (index = new Map()));
      for (let member = among.start; member < among.end; member++) push(index, this.name(member), member);
    }
    return index.get(name)?.find((member) => this.descriptor(member) === descriptor) ?? NO_MEMBER;
  }
}
