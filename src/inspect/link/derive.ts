// What can go wrong while a class is loaded, before any of its code runs (JVMS 5.3.5).
import {
  FINAL,
  has,
  INTERFACE,
  METHOD,
  PRIVATE,
  PROTECTED,
  PUBLIC,
  RELEASE_TO_MAJOR,
  STATIC,
} from '../classes/model.ts';
import { canAccessClass, sharePackage } from './access.ts';
import type { Flaw } from './broken-link.ts';
import { type ClassPath, type Loaded, supertypesOf } from './class-path.ts';
import { explainMissingClass } from './missing.ts';

const PREVIEW_MINOR = 0xffff;

export function checkVersion({ release }: ClassPath, { name, file, jar }: Loaded): Flaw | undefined {
  const needed = file.major - RELEASE_TO_MAJOR;
  const isPreview = file.minor === PREVIEW_MINOR && needed >= 12;
  if (needed <= release && !isPreview) return undefined;
  const detail = `needs Java ${needed}${isPreview ? ' exactly, with --enable-preview' : ''}`;
  return { problem: 'too-new', owner: name, detail, holder: jar };
}

function findMisfit(type: Loaded, supertype: Loaded): string | undefined {
  const isExtended = supertype.name === type.file.superName;
  if (isExtended && has(supertype.file, INTERFACE)) return 'is an interface, but is extended as a class';
  if (!isExtended && !has(supertype.file, INTERFACE)) return 'is a class, but is implemented as an interface';
  if (has(supertype.file, FINAL)) return 'is final, but is extended';
  const { permitted } = supertype.file;
  const isPermitted = !permitted || (permitted.includes(type.name) && canAccessClass(supertype, type));
  return isPermitted ? undefined : 'is sealed, and does not permit this subtype';
}

function checkSupertype(path: ClassPath, type: Loaded, owner: string): Flaw | undefined {
  const supertype = path.load(owner);
  if (!supertype) return explainMissingClass(path, owner, type.jar!);
  const holder = supertype.jar;
  if (path.hierarchy(type).isCircular && path.isSubtype(supertype, type)) {
    return { problem: 'circular', owner, detail: 'is a subtype of its own subtype', holder };
  }
  const detail = findMisfit(type, supertype);
  if (detail) return { problem: 'changed-kind', owner, detail, holder };
  return canAccessClass(type, supertype)
    ? undefined
    : { problem: 'no-access', owner, detail: 'is not public', holder };
}

function addOverriddenFinals({ symbols }: ClassPath, type: Loaded, superclass: Loaded, flaws: Flaw[]): void {
  const { members } = symbols;
  for (let method = superclass.file.members.start; method < superclass.file.members.end; method++) {
    if ((members.flags(method) & (METHOD | FINAL | PRIVATE | STATIC)) !== (METHOD | FINAL)) continue;
    const own = members.find(type.file.members, members.name(method), members.descriptor(method));
    if (!own || members.has(own, PRIVATE | STATIC)) continue;
    if (!members.has(method, PUBLIC | PROTECTED) && !sharePackage(type, superclass)) continue;
    const { name: owner, jar: holder } = superclass;
    const detail = 'is final, but is overridden';
    flaws.push({ problem: 'changed-kind', owner, ...symbols.signatureOf(method), detail, holder });
  }
}

export function checkSupertypes(path: ClassPath, type: Loaded): Flaw[] {
  const flaws: Flaw[] = [];
  for (const name of supertypesOf(type.file)) {
    const flaw = checkSupertype(path, type, name);
    if (flaw) flaws.push(flaw);
  }
  for (const superclass of path.hierarchy(type).chain)
    if (superclass !== type) addOverriddenFinals(path, type, superclass, flaws);
  return flaws;
}
