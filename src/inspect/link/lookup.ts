import { ABSTRACT, has, INTERFACE, PRIVATE, PUBLIC, STATIC } from '../classes/model.ts';
import type { Name } from '../tables/names.ts';
import type { ClassPath, Loaded } from './class-path.ts';

/** The type that declares a member, and the member's flags. */
export interface Found {
  type: Loaded;
  flags: number;
}

/** Their native methods take any descriptor (JVMS 2.9.3). */
const POLYMORPHIC_CLASSES = ['java/lang/invoke/MethodHandle', 'java/lang/invoke/VarHandle'];
const POLYMORPHIC_PARAMETERS = '([Ljava/lang/Object;)';

/** The member that a type declares, unless it has one of the `excluded` flags. */
function declared(
  { symbols: { members } }: ClassPath,
  type: Loaded,
  name: Name,
  descriptor: Name,
  excluded: number,
): Found | undefined {
  const member = members.find(type.file.members, name, descriptor);
  return member && !members.has(member, excluded) ? { type, flags: members.flags(member) } : undefined;
}

function firstDeclared(
  path: ClassPath,
  types: Loaded[],
  name: Name,
  descriptor: Name,
  excluded: number,
): Found | undefined {
  for (const type of types) {
    const found = declared(path, type, name, descriptor, excluded);
    if (found) return found;
  }
  return undefined;
}

function findPolymorphic({ symbols }: ClassPath, type: Loaded, name: Name): Found | undefined {
  if (type.jar || !POLYMORPHIC_CLASSES.includes(type.name)) return undefined;
  const { members, names } = symbols;
  if (names.text(name) === 'invokeWithArguments') return undefined;
  for (let member = type.file.members.start; member < type.file.members.end; member++) {
    if (
      members.name(member) === name &&
      names.text(members.descriptor(member)).startsWith(POLYMORPHIC_PARAMETERS)
    )
      return { type, flags: members.flags(member) };
  }
  return undefined;
}

/** The interface methods of this signature that no other among them overrides (JVMS 5.4.3.3). */
function maximallySpecific(path: ClassPath, owner: Loaded, name: Name, descriptor: Name): Found[] {
  const found: Found[] = [];
  for (const type of path.hierarchy(owner).all) {
    const method = has(type.file, INTERFACE) && declared(path, type, name, descriptor, PRIVATE | STATIC);
    if (method) found.push(method);
  }
  if (found.length < 2) return found;
  return found.filter((one) => !found.some((other) => other !== one && path.isSubtype(other.type, one.type)));
}

/** Field, method and interface method lookup (JVMS 5.4.3.2 to 5.4.3.4). */
export function lookUp(path: ClassPath, owner: Loaded, name: Name, descriptor: Name): Found | undefined {
  const own = declared(path, owner, name, descriptor, 0);
  if (own || name === path.symbols.constructorName) return own;
  const { all, chain } = path.hierarchy(owner);
  if (!path.symbols.descriptors.isMethod(descriptor)) return firstDeclared(path, all, name, descriptor, 0);
  const inClass = findPolymorphic(path, owner, name) ?? firstDeclared(path, chain, name, descriptor, 0);
  // Of Object's methods, an interface has only the public ones.
  const isHidden = inClass && has(owner.file, INTERFACE) && inClass.type !== owner && !has(inClass, PUBLIC);
  if (inClass && !isHidden) return inClass;
  const inInterfaces = maximallySpecific(path, owner, name, descriptor);
  return inInterfaces.find((method) => !has(method, ABSTRACT)) ?? inInterfaces[0];
}

/** The methods that a call on an instance of `receiver` could run (JVMS 5.4.6). A sound class has exactly one. */
export function select(path: ClassPath, receiver: Loaded, name: Name, descriptor: Name): Found[] {
  const inClass = firstDeclared(path, path.hierarchy(receiver).chain, name, descriptor, PRIVATE | STATIC);
  if (inClass) return has(inClass, ABSTRACT) ? [] : [inClass];
  return maximallySpecific(path, receiver, name, descriptor).filter((method) => !has(method, ABSTRACT));
}
