import { Damage } from '../damage.ts';
import type { Guarded } from '../tables/code.ts';
import type { Member } from '../tables/members.ts';
import type { Name } from '../tables/names.ts';
import { type Reference, Use } from '../tables/references.ts';
import type { Symbols } from '../tables/symbols.ts';
import type { ConstantPool } from './constant-pool.ts';
import type { ConstantUses } from './constant-uses.ts';
import type { Cursor } from './cursor.ts';
import { constantAt, endOfInstruction, useOf } from './instructions.ts';
import { THROWABLE } from './model.ts';
import { TypeFlow } from './type-flow.ts';

interface Handler {
  from: number;
  to: number;
  type: string;
}

const MAY_CATCH_LINKAGE_ERROR = /^java\/lang\/(Throwable|\w*Error)$/;
/** Each instruction is compared with each handler, so only this many are kept. */
const MOST_HANDLERS = 200;

/** try-with-resources and Kotlin's `use` catch Throwable only to throw it again. */
const CLOSES_RESOURCE = ['addSuppressed', '$closeResource', 'closeFinally'];

/** Reads Code attributes (JVMS 4.7.3) into `Symbols.code`. */
export class CodeReader {
  readonly #cursor: Cursor;
  readonly #pool: ConstantPool;
  readonly #uses: ConstantUses;
  readonly #symbols: Symbols;
  readonly #flow: TypeFlow;
  readonly #closers: Name[];

  constructor(cursor: Cursor, pool: ConstantPool, uses: ConstantUses, symbols: Symbols) {
    this.#cursor = cursor;
    this.#pool = pool;
    this.#uses = uses;
    this.#symbols = symbols;
    this.#flow = new TypeFlow(cursor, pool, symbols);
    this.#closers = CLOSES_RESOURCE.map((name) => symbols.names.of(name));
  }

  startClass(name: Name): void {
    this.#flow.startClass(name);
  }

  /** `attribute` is where the content of the method's Code attribute starts. */
  read(method: Member, attribute: number): void {
    const cursor = this.#cursor;
    const { code } = this.#symbols;
    cursor.at = attribute + 4;
    const start = cursor.skip(cursor.s4());
    const end = cursor.at;
    code.startMethod(method);
    this.#flow.startMethod(method);
    for (let at = start, next; at < end; at = next) {
      next = endOfInstruction(cursor, at, start);
      if (next > end) throw new Damage("The class file has an instruction past its method's end.");
      const opcode = cursor.bytes[at]!;
      const use = useOf(opcode);
      if (use) this.#uses.collect(constantAt(cursor, at), use, code);
      this.#flow.step(opcode, at + 1);
    }
    cursor.at = end;
    const handlerCount = cursor.u2();
    if (handlerCount === 0) return;
    const handlers = this.#readHandlers(method, handlerCount);
    if (handlers.length > 0) code.guarded.set(method, this.#findGuarded(start, end, handlers));
  }

  /** Returns those that may catch a linkage error. */
  #readHandlers(method: Member, count: number): Handler[] {
    const cursor = this.#cursor;
    const handlers: Handler[] = [];
    for (let left = count; left > 0; left--) {
      const from = cursor.u2();
      const to = cursor.u2();
      const constant = cursor.u2At(cursor.skip(4) + 2);
      if (constant === 0) continue;
      this.#uses.collect(constant, Use.CATCH, this.#symbols.code);
      const type = this.#pool.className(constant);
      if (MAY_CATCH_LINKAGE_ERROR.test(type) && handlers.length < MOST_HANDLERS)
        handlers.push({ from, to, type });
    }
    const isRethrown = handlers.length > 0 && this.#closesResource(method);
    return isRethrown ? handlers.filter(({ type }) => type !== THROWABLE) : handlers;
  }

  #closesResource(method: Member): boolean {
    const { code, references } = this.#symbols;
    const made = code.referencesOf({ start: method, end: method + 1 });
    return made.some((reference) => this.#closers.includes(references.name(reference)));
  }

  #findGuarded(start: number, end: number, handlers: Handler[]): Guarded {
    const cursor = this.#cursor;
    const guarded: Guarded = new Map();
    const bare = new Set<Reference>();
    for (let at = start; at < end; at = endOfInstruction(cursor, at, start)) {
      const use = useOf(cursor.bytes[at]!);
      if (!use) continue;
      const offset = at - start;
      const caught = handlers.filter(({ from, to }) => offset >= from && offset < to).map(({ type }) => type);
      const found = new Set<Reference>();
      this.#uses.collect(constantAt(cursor, at), use, caught.length > 0 ? found : bare);
      for (const reference of found) guarded.set(reference, caught);
    }
    for (const reference of bare) guarded.delete(reference);
    return guarded;
  }
}
