import { HashIndex, mix, SEED } from './hash-index.ts';
import { Ints } from './ints.ts';
import type { Name } from './names.ts';

/** The instruction that makes a reference. TYPE stands for those that only name a class, such as a cast. */
export const Use = {
  TYPE: 1,
  NEW: 2,
  CATCH: 3,
  /** The code uses the owner as the class in the descriptor's place. */
  ASSIGN: 4,
  GETSTATIC: 5,
  PUTSTATIC: 6,
  GETFIELD: 7,
  PUTFIELD: 8,
  INVOKEVIRTUAL: 9,
  INVOKESPECIAL: 10,
  INVOKESTATIC: 11,
  INVOKEINTERFACE: 12,
} as const;
export type Use = (typeof Use)[keyof typeof Use];

export function isStatic(use: Use): boolean {
  return use === Use.GETSTATIC || use === Use.PUTSTATIC || use === Use.INVOKESTATIC;
}

export function isPut(use: Use): boolean {
  return use === Use.PUTSTATIC || use === Use.PUTFIELD;
}

/** A symbolic reference, as its row in `References`. They count up from 1, and equal ones are one number. */
export type Reference = number;

const [OWNER, NAME, DESCRIPTOR, KIND, WIDTH] = [0, 1, 2, 3, 4];
const ON_INTERFACE = 0x10;

/** Keeps one copy of each reference, so that the linker can resolve most of them once. */
export class References {
  readonly #rows = new Ints();
  readonly #index = new HashIndex();

  constructor() {
    this.#rows.extend(WIDTH - 1);
  }

  /** Every reference is below this. */
  get end(): number {
    return this.#rows.length / WIDTH;
  }

  /** A reference to a class has no name and no descriptor. */
  of(use: Use, owner: Name, name: Name, descriptor: Name, onInterface: boolean): Reference {
    const kind = onInterface ? use | ON_INTERFACE : use;
    const hash = mix(mix(mix(mix(SEED, kind), owner), name), descriptor);
    let rows = this.#rows.items;
    for (let at = this.#index.first(hash); at; at = this.#index.next(hash)) {
      const isNamesake = rows[at + OWNER] === owner && rows[at + NAME] === name;
      if (isNamesake && rows[at + DESCRIPTOR] === descriptor && rows[at + KIND] === kind) return at / WIDTH;
    }
    const at = this.#rows.extend(WIDTH);
    rows = this.#rows.items;
    rows[at + OWNER] = owner;
    rows[at + NAME] = name;
    rows[at + DESCRIPTOR] = descriptor;
    rows[at + KIND] = kind;
    this.#index.add(hash, at);
    return at / WIDTH;
  }

  /** For an array it is the element class, and the member is left out. */
  owner(reference: Reference): Name {
    return this.#rows.items[reference * WIDTH + OWNER]!;
  }

  name(reference: Reference): Name {
    return this.#rows.items[reference * WIDTH + NAME]!;
  }

  descriptor(reference: Reference): Name {
    return this.#rows.items[reference * WIDTH + DESCRIPTOR]!;
  }

  use(reference: Reference): Use {
    return (this.#rows.items[reference * WIDTH + KIND]! & ~ON_INTERFACE) as Use;
  }

  /** Whether the compiler saw a method's owner as an interface. */
  isOnInterface(reference: Reference): boolean {
    return (this.#rows.items[reference * WIDTH + KIND]! & ON_INTERFACE) !== 0;
  }
}
