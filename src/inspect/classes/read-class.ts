import { Damage } from '../damage.ts';
import type { Name } from '../tables/names.ts';
import type { Symbols } from '../tables/symbols.ts';
import { ConstantPool } from './constant-pool.ts';
import { ConstantUses } from './constant-uses.ts';
import { Cursor } from './cursor.ts';
import { ABSTRACT, type ClassFile, classFile, METHOD, NATIVE, STATIC } from './model.ts';
import { readAnnotations } from './read-annotations.ts';
import { CodeReader } from './read-code.ts';

const MAGIC = 0xcafebabe | 0;

/** Reads class files (JVMS 4.1), one after another, into the same tables. */
export class ClassReader {
  readonly #symbols: Symbols;
  readonly #cursor = new Cursor();
  readonly #pool: ConstantPool;
  readonly #uses: ConstantUses;
  readonly #code: CodeReader;
  readonly #codeAttribute: Name;

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
    this.#pool = new ConstantPool(this.#cursor, symbols.names);
    this.#uses = new ConstantUses(this.#cursor, this.#pool, symbols);
    this.#code = new CodeReader(this.#cursor, this.#pool, this.#uses, symbols);
    this.#codeAttribute = symbols.names.of('Code');
  }

  /** Throws Damage. A stub's methods need no code. */
  read(bytes: Uint8Array, { isStub = false } = {}): ClassFile {
    const cursor = this.#cursor.open(bytes);
    const pool = this.#pool;
    const { names, members } = this.#symbols;
    if (cursor.s4() !== MAGIC) throw new Damage('It does not start as a class file does, with CAFEBABE.');
    const minor = cursor.u2();
    const major = cursor.u2();
    pool.read();
    const flags = cursor.u2();
    const thisClass = cursor.u2();
    const name = pool.type(thisClass);
    this.#uses.startClass(thisClass);
    const superIndex = cursor.u2();
    const superName = superIndex === 0 ? undefined : pool.className(superIndex);
    const header = {
      name: names.text(name),
      major,
      minor,
      flags,
      superName,
      interfaces: this.#readClasses(),
    };

    const start = members.end;
    const codes: number[] = [];
    for (let left = cursor.u2(); left > 0; left--) codes.push(this.#readMember(false));
    for (let left = cursor.u2(); left > 0; left--) codes.push(this.#readMember(!isStub));
    const file = classFile(header, { start, end: members.end }, pool.namesInStrings());
    for (let left = cursor.u2(); left > 0; left--) this.#readAttribute(file);
    if (cursor.at < bytes.length) throw new Damage('The class file has extra bytes at its end.');

    // Code comes last, because it needs the bootstrap methods that follow it in the file.
    this.#code.startClass(name);
    for (let index = 0; index < codes.length; index++)
      if (codes[index]) this.#code.read(start + index, codes[index]!);
    if (this.#uses.hasReflected) file.probes = pool.strings();
    return file;
  }

  #readClasses(): string[] {
    return this.#cursor.list(() => this.#pool.className(this.#cursor.u2()));
  }

  /** Returns where the content of its Code attribute starts, or 0. */
  #readMember(needsCode: boolean): number {
    const cursor = this.#cursor;
    const pool = this.#pool;
    const flags = cursor.u2();
    const name = cursor.u2();
    const descriptor = cursor.u2();
    const member = this.#symbols.addMember(pool.name(name), pool.name(descriptor), flags);
    if (!this.#symbols.members.has(member, METHOD))
      this.#uses.declareField(name, descriptor, (flags & STATIC) !== 0);

    let code = 0;
    for (let left = cursor.u2(); left > 0; left--) {
      const isCode = pool.name(cursor.u2()) === this.#codeAttribute;
      const content = cursor.skip(cursor.s4());
      if (isCode) code = content;
    }
    if (code || !needsCode || flags & (ABSTRACT | NATIVE)) return code;
    throw new Damage(
      `Its method ${pool.text(name)} has no code, as in a jar that is only for compiling against.`,
    );
  }

  #readAttribute(file: ClassFile): void {
    const cursor = this.#cursor;
    const attribute = this.#pool.text(cursor.u2());
    const start = cursor.skip(cursor.s4());
    const end = cursor.at;
    cursor.at = start;
    if (attribute === 'NestHost') file.nestHost = this.#pool.className(cursor.u2());
    if (attribute === 'NestMembers') file.nestMembers = this.#readClasses();
    if (attribute === 'PermittedSubclasses') file.permitted = this.#readClasses();
    if (attribute === 'RuntimeVisibleAnnotations') readAnnotations(cursor, this.#pool, file);
    if (attribute === 'BootstrapMethods') {
      this.#uses.bootstraps = cursor.list(() => [cursor.u2(), ...cursor.list(() => cursor.u2())]);
    }
    cursor.at = end;
  }
}
