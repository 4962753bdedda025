// Says why a class or member is not there, and which jar should have had it.
import { packageOf } from '../classes/model.ts';
import type { Copy, Jar } from '../jar.ts';
import { OLDEST_RELEASE, type Span } from '../jdk/releases.ts';
import type { Reference } from '../tables/references.ts';
import type { Flaw } from './broken-link.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { belongTogether } from './families.ts';

const FIRST_RELEASE_THAT_ENFORCES_EXPORTS = 16;

function cameOrWent({ added, removed }: Span, release: number): string | undefined {
  if (release < added) return `came in Java ${added}`;
  return removed !== undefined && release >= removed ? `was removed in Java ${removed}` : undefined;
}

/** Among the jars that have a package: the one with the class's outer class, or else one of another release. */
function chooseHolder(jars: Jar[], name: string, caller: Jar): Jar {
  const outer = name.split('$')[0]!;
  const others = jars.filter((jar) => !belongTogether(caller, jar));
  return (
    jars.find((jar) => jar.classes.has(outer)) ?? others[0] ?? jars.find((jar) => jar !== caller) ?? caller
  );
}

function missingFromJdk({ jdk, release, packages }: ClassPath, owner: string): Flaw | undefined {
  const span = jdk.classSpan(owner);
  const isJdkPackage = jdk.hasPackage(packageOf(owner), release);
  if (!isJdkPackage && (!span || packages.has(packageOf(owner)))) return undefined;
  const isRemoved = span ? release >= span.added : owner.startsWith('sun/');
  const detail = span && cameOrWent(span, release);
  return { problem: isRemoved ? 'jdk-removed-class' : 'jdk-lacks-class', owner, detail };
}

function inOtherNamespace(path: ClassPath, owner: string): Flaw | undefined {
  const other = owner.replace(/^(javax|jakarta)\//, (top) => (top === 'javax/' ? 'jakarta/' : 'javax/'));
  const jar = other === owner ? undefined : path.load(other)?.jar;
  return (
    jar && { problem: 'other-namespace', owner, detail: `is under ${other.split('/')[0]} in ${jar.label}` }
  );
}

/** For a class that `load` does not give. Undefined if nothing can be said, or its damage is reported already. */
export function explainMissingClass(path: ClassPath, owner: string, caller: Jar): Flaw | undefined {
  const copy = path.copies.get(owner)?.[0];
  if (copy && path.isHiddenByJdk(owner)) {
    const detail = "is in one of the JDK's packages, so the class path is not searched";
    return { problem: 'jdk-lacks-class', owner, detail };
  }
  if (copy && owner.startsWith('java/')) return { problem: 'prohibited-package', owner, holder: copy.jar };
  if (copy) {
    const detail = `holds the class ${copy.file?.name.replaceAll('/', '.')}`;
    return copy.file && { problem: 'wrong-name', owner, holder: copy.jar, detail };
  }
  // Java 8 had sun.misc, but not in its API.
  if (path.release === OLDEST_RELEASE && owner.startsWith('sun/')) return undefined;
  if (path.jdk.isInternalPackage(packageOf(owner))) {
    return path.release >= FIRST_RELEASE_THAT_ENFORCES_EXPORTS
      ? { problem: 'jdk-internal', owner }
      : undefined;
  }
  const jars = path.packages.get(packageOf(owner));
  const fromJdk = missingFromJdk(path, owner);
  if (fromJdk) return fromJdk;
  if (jars) return { problem: 'missing-class', owner, holder: chooseHolder(jars, owner, caller) };
  return inOtherNamespace(path, owner) ?? { problem: 'absent-package', owner };
}

/** The member may have been inherited, so any jar in the hierarchy can be the one of the wrong version. */
export function explainMissingMember(path: ClassPath, type: Loaded, reference: Reference, caller: Jar): Flaw {
  const { descriptors, members, references } = path.symbols;
  const { owner, name, descriptor } = path.symbols.spellReference(reference);
  const declaresIt = ({ file }: Copy): boolean =>
    Boolean(file && members.find(file.members, references.name(reference), references.descriptor(reference)));
  const kind = descriptors.isMethod(references.descriptor(reference)) ? 'method' : 'field';
  const types = name === '<init>' ? [type] : path.hierarchy(type).all;
  const flaw: Flaw = { problem: `missing-${kind}`, owner, name, descriptor };

  for (const { name: supertype, jar } of types) {
    const later = jar && path.copies.get(supertype)!.find(declaresIt);
    if (later) return { ...flaw, holder: jar, shadowed: later.jar };
  }
  const spans = types.flatMap((it) => (it.jar ? [] : (path.jdk.memberSpan(it.name, name, descriptor) ?? [])));
  if (spans[0] || !type.jar) {
    return { ...flaw, problem: `jdk-lacks-${kind}`, detail: spans[0] && cameOrWent(spans[0], path.release) };
  }
  const suspects = types.filter(({ jar }) => jar && !belongTogether(caller, jar));
  const withNamesake = suspects.find(({ file }) =>
    path.symbols.spellMembers(file).some((member) => member.name === name),
  );
  return { ...flaw, holder: (withNamesake ?? suspects[0] ?? type).jar };
}
