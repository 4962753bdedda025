// Resolves one reference by JVMS 5.4.3, then makes the checks of the instruction that uses it (JVMS 6.5).
import { ABSTRACT, FINAL, has, INTERFACE, METHOD, PUBLIC, STATIC, THROWABLE } from '../classes/model.ts';
import { isPut, isStatic, type Reference, Use } from '../tables/references.ts';
import { accessWord, canAccessClass, canAccessMember } from './access.ts';
import { checkAssignment } from './assignment.ts';
import type { Flaw, Problem } from './broken-link.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { type Found, lookUp } from './lookup.ts';
import { explainMissingClass, explainMissingMember } from './missing.ts';

const EVERY_CLASS = -1;

export class Resolver {
  readonly #path: ClassPath;
  /** By reference, whom it is known to hold for: a class, by its first member. Most hold for all. */
  readonly #holdsFor: Int32Array;

  constructor(path: ClassPath) {
    this.#path = path;
    this.#holdsFor = new Int32Array(path.symbols.references.end);
  }

  check(from: Loaded, reference: Reference): Flaw | undefined {
    const holdsFor = this.#holdsFor[reference];
    if (holdsFor === EVERY_CLASS || holdsFor === from.file.members.start) return undefined;
    const flaw = this.#resolve(from, reference);
    if (!flaw && this.#holdsFor[reference] !== EVERY_CLASS)
      this.#holdsFor[reference] = from.file.members.start;
    return flaw;
  }

  #resolve(from: Loaded, reference: Reference): Flaw | undefined {
    const path = this.#path;
    const { names, references } = path.symbols;
    const use = references.use(reference);
    if (use === Use.ASSIGN) return checkAssignment(path, from, reference);
    const type = path.loadByName(references.owner(reference));
    if (!type) return explainMissingClass(path, names.text(references.owner(reference)), from.jar!);
    if (!canAccessClass(from, type))
      return { problem: 'no-access', owner: type.name, detail: 'is not public', holder: type.jar };
    const name = references.name(reference);
    const found = name ? lookUp(path, type, name, references.descriptor(reference)) : undefined;
    const flaw = name ? this.#checkMember(from, type, reference, found) : this.#checkClass(type, use);
    const isOpen = !name || (found && has(found, PUBLIC) && !isPut(use));
    if (!flaw && isOpen && has(type.file, PUBLIC)) this.#holdsFor[reference] = EVERY_CLASS;
    return flaw;
  }

  #checkClass(type: Loaded, use: Use): Flaw | undefined {
    const { name: owner, jar: holder } = type;
    if (use === Use.NEW && has(type.file, INTERFACE | ABSTRACT)) {
      const detail = `is ${has(type.file, INTERFACE) ? 'an interface' : 'abstract'}, but is created with new`;
      return { problem: 'changed-kind', owner, detail, holder };
    }
    if (use !== Use.CATCH) return undefined;
    const { chain, unknown } = this.#path.hierarchy(type);
    if (unknown.length > 0 || chain.some(({ name }) => name === THROWABLE)) return undefined;
    return { problem: 'changed-supertype', owner, detail: 'is caught, but is not a Throwable', holder };
  }

  #checkMember(from: Loaded, type: Loaded, reference: Reference, found?: Found): Flaw | undefined {
    const path = this.#path;
    const { descriptors, references, constructorName } = path.symbols;
    const isMethod = found ? has(found, METHOD) : descriptors.isMethod(references.descriptor(reference));
    if (isMethod && references.isOnInterface(reference) !== has(type.file, INTERFACE)) {
      const detail = has(type.file, INTERFACE)
        ? 'is an interface, but is used as a class'
        : 'is a class, but is used as an interface';
      return { problem: 'changed-kind', owner: type.name, detail, holder: type.jar };
    }
    if (!found) {
      const mayBeInherited =
        references.name(reference) !== constructorName && path.hierarchy(type).unknown.length > 0;
      return mayBeInherited ? undefined : explainMissingMember(path, type, reference, from.jar!);
    }
    const misuse = this.#findMisuse(from, type, references.use(reference), found);
    if (!misuse) return undefined;
    const { owner, name, descriptor } = path.symbols.spellReference(reference);
    return { problem: misuse[0], owner, name, descriptor, detail: misuse[1], holder: found.type.jar };
  }

  #findMisuse(from: Loaded, type: Loaded, use: Use, found: Found): [Problem, string] | undefined {
    if (!canAccessMember(this.#path, from, type, found)) return ['no-access', `is ${accessWord(found)}`];
    if (isStatic(use) && !has(found, STATIC)) return ['changed-kind', 'is not static, but is used as static'];
    if (!isStatic(use) && has(found, STATIC))
      return ['changed-kind', 'is static, but is used on an instance'];
    if (isPut(use) && has(found, FINAL) && found.type !== from)
      return ['no-access', 'is final, but is assigned'];
    if (use === Use.INVOKESPECIAL && has(found, ABSTRACT) && this.#path.hierarchy(type).unknown.length === 0)
      return ['unimplemented', 'is abstract, but is called through super'];
    return undefined;
  }
}
