import { ANY, type Slot } from '../tables/descriptors.ts';
import type { Member } from '../tables/members.ts';
import { type Name, NO_NAME } from '../tables/names.ts';
import { Use } from '../tables/references.ts';
import type { Symbols } from '../tables/symbols.ts';
import { byConstant, type ConstantPool, INTERFACE_METHOD } from './constant-pool.ts';
import type { Cursor } from './cursor.ts';
import { STATIC, THROWABLE } from './model.ts';
import { FORGET, POPS, PUSHES, TYPED } from './stack-effects.ts';

const [ALOAD, ALOAD_0, ASTORE, ASTORE_0, DUP, ARETURN] = [0x19, 0x2a, 0x3a, 0x4b, 0x59, 0xb0];
const [PUTSTATIC, GETFIELD, PUTFIELD] = [0xb3, 0xb4, 0xb5];
const [INVOKEVIRTUAL, INVOKESPECIAL, INVOKEINTERFACE] = [0xb6, 0xb7, 0xb9];
const [NEW, ATHROW, CHECKCAST] = [0xbb, 0xbf, 0xc0];
/** The JVM's limit on the stack, and more locals than an instruction without `wide` or a descriptor can reach. */
const [DEEPEST, LOCALS] = [0xffff, 512];

/**
 * Follows classes through a method, and notes where one is used as another, as the verifier would check
 * (JVMS 4.10.1.2). It reads straight on and forgets after a jump, so it misses some uses but invents none.
 */
export class TypeFlow {
  readonly #cursor: Cursor;
  readonly #pool: ConstantPool;
  readonly #symbols: Symbols;
  readonly #throwable: Slot;
  /** For a member: its descriptor's row of slots, and its owner. */
  readonly #rows = byConstant();
  readonly #owners = byConstant();
  readonly #stack = new Int32Array(DEEPEST);
  #depth = 0;
  /** A parameter's class holds until it is assigned, and any other only until the next jump. */
  readonly #locals = new Int32Array(LOCALS);
  readonly #assigned: number[] = [];
  #parameterSlots = 0;
  #thisClass: Slot = ANY;
  #returned: Slot = ANY;

  constructor(cursor: Cursor, pool: ConstantPool, symbols: Symbols) {
    this.#cursor = cursor;
    this.#pool = pool;
    this.#symbols = symbols;
    this.#throwable = symbols.descriptors.slotOf(symbols.names.of(THROWABLE));
  }

  startClass(name: Name): void {
    this.#thisClass = this.#symbols.descriptors.slotOf(name);
    this.#rows.fill(0, 0, this.#pool.size);
  }

  startMethod(method: Member): void {
    const { descriptors, members } = this.#symbols;
    const row = descriptors.rowOf(members.descriptor(method));
    const slots = descriptors.slots.items;
    const result = row + 2 + slots[row]!;
    this.#forget();
    while (this.#parameterSlots > 0) this.#locals[--this.#parameterSlots] = ANY;
    if (!members.has(method, STATIC)) this.#locals[this.#parameterSlots++] = this.#thisClass;
    for (let at = row + 2; at < result; at++) this.#locals[this.#parameterSlots++] = slots[at]!;
    this.#returned = slots[row + 1] === 0 ? ANY : slots[result]!;
  }

  /** `operands` is the position after the opcode. An instruction's constant must have been collected. */
  step(opcode: number, operands: number): void {
    const pops = POPS[opcode]!;
    if (pops === FORGET) return this.#forget();
    if (pops === TYPED) return this.#stepTyped(opcode, operands);
    this.#depth = Math.max(0, this.#depth - pops);
    for (let left = PUSHES[opcode]!; left > 0; left--) this.#push(ANY);
  }

  #stepTyped(opcode: number, operands: number): void {
    if (opcode < ASTORE) {
      const index = opcode === ALOAD ? this.#cursor.bytes[operands]! : opcode - ALOAD_0;
      this.#push(this.#locals[index]!);
    } else if (opcode < DUP) {
      const index = opcode === ASTORE ? this.#cursor.bytes[operands]! : opcode - ASTORE_0;
      this.#locals[index] = this.#pop();
      this.#assigned.push(index);
    } else if (opcode === DUP) {
      const top = this.#pop();
      this.#push(top);
      this.#push(top);
    } else if (opcode === ARETURN || opcode === ATHROW) {
      this.#popAs(opcode === ARETURN ? this.#returned : this.#throwable);
      this.#forget();
    } else if (opcode === NEW || opcode === CHECKCAST) {
      if (opcode === CHECKCAST) this.#pop();
      this.#push(this.#symbols.descriptors.slotOf(this.#pool.type(this.#cursor.u2At(operands))));
    } else this.#useMember(opcode, this.#cursor.u2At(operands));
  }

  #useMember(opcode: number, constant: number): void {
    const row = this.#rows[constant] || this.#learnMember(constant);
    const slots = this.#symbols.descriptors.slots.items;
    const result = row + 2 + slots[row]!;
    const end = result + slots[row + 1]!;
    const isPut = opcode === PUTSTATIC || opcode === PUTFIELD;
    for (let at = (isPut ? end : result) - 1; at >= row + 2; at--) this.#popAs(slots[at]!);
    const hasReceiver =
      opcode === GETFIELD || opcode === PUTFIELD || opcode === INVOKEVIRTUAL || opcode === INVOKEINTERFACE;
    if (hasReceiver) this.#popAs(this.#owners[constant]!);
    else if (opcode === INVOKESPECIAL) this.#pop();
    if (!isPut) for (let at = result; at < end; at++) this.#push(slots[at]!);
  }

  #learnMember(constant: number): number {
    const pool = this.#pool;
    const { descriptors } = this.#symbols;
    const isMember = pool.tag(constant) <= INTERFACE_METHOD;
    this.#owners[constant] = isMember ? descriptors.slotOf(pool.type(pool.first(constant))) : ANY;
    return (this.#rows[constant] = descriptors.rowOf(pool.name(pool.descriptorOf(constant))));
  }

  #popAs(expected: Slot): void {
    const actual = this.#pop();
    if (actual <= ANY || expected === ANY || actual === expected) return;
    const { code, references } = this.#symbols;
    code.add(references.of(Use.ASSIGN, actual, NO_NAME, Math.abs(expected), false));
  }

  #forget(): void {
    this.#depth = 0;
    while (this.#assigned.length > 0) this.#locals[this.#assigned.pop()!] = ANY;
  }

  #push(slot: Slot): void {
    if (this.#depth === DEEPEST) this.#depth = 0;
    this.#stack[this.#depth++] = slot;
  }

  #pop(): Slot {
    return this.#depth > 0 ? this.#stack[--this.#depth]! : ANY;
  }
}
