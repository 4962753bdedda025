import { Damage } from '../damage.ts';
import { type Name, NO_NAME } from '../tables/names.ts';
import { isStatic, type Reference, Use } from '../tables/references.ts';
import type { Symbols } from '../tables/symbols.ts';
import * as tags from './constant-pool.ts';
import { byConstant, type ConstantPool } from './constant-pool.ts';
import type { Cursor } from './cursor.ts';

/** The instruction that each kind of method handle behaves as (JVMS 5.4.3.5), from kind 1. */
const HANDLE_USES: Use[] = [
  Use.GETFIELD,
  Use.GETSTATIC,
  Use.PUTFIELD,
  Use.PUTSTATIC,
  Use.INVOKEVIRTUAL,
  Use.INVOKESTATIC,
  Use.INVOKESPECIAL,
  Use.INVOKESPECIAL,
  Use.INVOKEINTERFACE,
];

const REFLECTION = 'getMethod getDeclaredMethod findMethod hasMethod findVirtual findStatic'.split(' ');

export interface Collector {
  add(reference: Reference): void;
}

/** Says what the JVM resolves when an instruction uses a constant. */
export class ConstantUses {
  /** The constants that each bootstrap method takes, its own handle first. */
  bootstraps: number[][] = [];
  /** Whether the class's code has looked a member up by its name. */
  hasReflected = false;
  readonly #cursor: Cursor;
  readonly #pool: ConstantPool;
  readonly #symbols: Symbols;
  readonly #reflection: Set<Name>;
  /** The last use of a class or a member, and the reference that it gave. */
  readonly #lastUses = byConstant();
  readonly #references = byConstant();
  /** By the constant of a field's name: that of its descriptor, negative if the field is static. */
  readonly #ownFields = byConstant();
  #thisClass = 0;

  constructor(cursor: Cursor, pool: ConstantPool, symbols: Symbols) {
    this.#cursor = cursor;
    this.#pool = pool;
    this.#symbols = symbols;
    this.#reflection = new Set(REFLECTION.map((name) => symbols.names.of(name)));
  }

  /** Takes the constant by which the class names itself. */
  startClass(thisClass: number): void {
    this.#thisClass = thisClass;
    this.#lastUses.fill(0, 0, this.#pool.size);
    this.#ownFields.fill(0, 0, this.#pool.size);
    this.bootstraps = [];
    this.hasReflected = false;
  }

  /** A class's uses of the fields that it declares are many, and no other class can break them. So they are not kept. */
  declareField(name: number, descriptor: number, isStaticField: boolean): void {
    this.#ownFields[name] = isStaticField ? -descriptor : descriptor;
  }

  collect(index: number, use: Use, found: Collector): void {
    if (index >= this.#pool.size || this.#lastUses[index] !== use) this.#collectAnew(index, use, found);
    else if (this.#references[index] !== 0) found.add(this.#references[index]!);
  }

  #collectAnew(index: number, use: Use, found: Collector): void {
    const pool = this.#pool;
    const tag = pool.tag(index);
    if (tag >= tags.FIELD && tag <= tags.INTERFACE_METHOD) this.#collectMember(index, use, found);
    else if (tag === tags.CLASS) this.#collectClass(index, use, found);
    else if (tag === tags.METHOD_TYPE) this.#collectTypes(pool.name(pool.first(index)), found);
    else if (tag === tags.METHOD_HANDLE) this.#collectHandle(pool.start(index, tag), found);
    else if (tag === tags.DYNAMIC || tag === tags.INVOKE_DYNAMIC) this.#collectDynamic(index, found);
  }

  #collectClass(index: number, use: Use, found: Collector): void {
    const { descriptors, references } = this.#symbols;
    const name = this.#pool.type(index);
    if (descriptors.isArray(name)) this.#collectTypes(name, found);
    else found.add(this.#remember(index, use, references.of(use, name, NO_NAME, NO_NAME, false)));
  }

  #collectTypes(descriptor: Name, found: Collector): void {
    const { descriptors, references } = this.#symbols;
    for (const name of descriptors.classesIn(descriptor))
      found.add(references.of(Use.TYPE, name, NO_NAME, NO_NAME, false));
  }

  #collectMember(index: number, use: Use, found: Collector): void {
    const pool = this.#pool;
    const { descriptors, references } = this.#symbols;
    const tag = pool.tag(index);
    if (tag !== tags.FIELD && tag !== tags.METHOD) pool.start(index, tags.INTERFACE_METHOD);
    if (tag === tags.FIELD && this.#isOwnField(index, use)) return void this.#remember(index, use, 0);
    const owner = pool.type(pool.first(index));
    // An array has the members of Object, so only its element class can be missing.
    if (descriptors.isArray(owner)) return this.#collectTypes(owner, found);
    const name = pool.name(pool.nameOf(index));
    const descriptor = pool.name(pool.descriptorOf(index));
    this.hasReflected ||= this.#reflection.has(name);
    const reference = references.of(use, owner, name, descriptor, tag === tags.INTERFACE_METHOD);
    found.add(this.#remember(index, use, reference));
  }

  #isOwnField(index: number, use: Use): boolean {
    const pool = this.#pool;
    if (pool.first(index) !== this.#thisClass) return false;
    const [name, descriptor] = [pool.nameOf(index), pool.descriptorOf(index)];
    const declared = name < pool.size ? this.#ownFields[name]! : 0;
    return declared !== 0 && declared === (isStatic(use) ? -descriptor : descriptor);
  }

  #collectHandle(start: number, found: Collector): void {
    const use = HANDLE_USES[this.#cursor.bytes[start]! - 1];
    if (!use) throw new Damage('The class file has a method handle of unknown kind.');
    this.#collectMember(this.#cursor.u2At(start + 1), use, found);
  }

  #collectDynamic(index: number, found: Collector): void {
    const pool = this.#pool;
    this.#collectTypes(pool.name(pool.descriptorOf(index)), found);
    for (const argument of this.bootstraps[pool.first(index)] ?? []) {
      // A dynamic constant may name itself, so those among the arguments are not followed.
      const tag = pool.tag(argument);
      if (tag !== tags.DYNAMIC && tag !== tags.INVOKE_DYNAMIC) this.collect(argument, Use.TYPE, found);
    }
  }

  #remember(index: number, use: Use, reference: Reference): Reference {
    this.#lastUses[index] = use;
    return (this.#references[index] = reference);
  }
}
