// Access control, by JVMS 5.4.4. One loader defines the whole class path, so a package is a run-time package.
import { has, packageOf, PRIVATE, PROTECTED, PUBLIC, STATIC } from '../classes/model.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import type { Found } from './lookup.ts';

export function sharePackage(a: Loaded, b: Loaded): boolean {
  return a === b || (!a.jar === !b.jar && packageOf(a.name) === packageOf(b.name));
}

export function canAccessClass(from: Loaded, type: Loaded): boolean {
  return has(type.file, PUBLIC) || sharePackage(from, type);
}

/** A class whose host does not vouch for it is a nest by itself. */
function nestOf(path: ClassPath, type: Loaded): Loaded {
  const host = type.file.nestHost === undefined ? undefined : path.load(type.file.nestHost);
  return host && sharePackage(host, type) && host.file.nestMembers?.includes(type.name) ? host : type;
}

/** `owner` is the class that the reference names, which may have inherited the member. */
export function canAccessMember(path: ClassPath, from: Loaded, owner: Loaded, member: Found): boolean {
  const { type } = member;
  if (has(member, PUBLIC) || from === type) return true;
  if (has(member, PRIVATE)) return nestOf(path, from) === nestOf(path, type);
  if (sharePackage(from, type)) return true;
  if (!has(member, PROTECTED)) return false;
  if (path.hierarchy(from).unknown.length > 0) return true;
  const isRelated = has(member, STATIC) || path.isSubtype(owner, from) || path.isSubtype(from, owner);
  return path.isSubtype(from, type) && isRelated;
}

export function accessWord(member: { flags: number }): string {
  if (has(member, PRIVATE)) return 'private';
  return has(member, PROTECTED) ? 'protected' : 'package-private';
}
