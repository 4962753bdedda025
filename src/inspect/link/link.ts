import { RELEASE_TO_MAJOR } from '../classes/model.ts';
import type { BrokenLink } from './broken-link.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { checkSupertypes, checkVersion } from './derive.ts';
import { belongTogether } from './families.ts';
import { isGuarded } from './guards.ts';
import { explainMissingClass } from './missing.ts';
import * as overlaps from './overlaps.ts';
import { Resolver } from './resolve.ts';
import { checkSelection } from './unimplemented.ts';

function checkCode({ symbols }: ClassPath, resolver: Resolver, from: Loaded, links: BrokenLink[]): void {
  symbols.code.forEach(from.file.members, (reference, member) => {
    const flaw = resolver.check(from, reference);
    if (!flaw) return;
    const method = symbols.spellMember(member);
    const excuse = isGuarded(method, reference, flaw) ? 'guarded' : undefined;
    links.push({ ...flaw, caller: from.jar, from, method, subject: from, excuse });
  });
}

/** Reflection loads every class in a signature, and launchers and frameworks reflect on an application's classes. */
function checkSignatures(path: ClassPath, from: Loaded): BrokenLink[] {
  if (!from.jar!.isApplication) return [];
  return path.symbols.spellMembers(from.file).flatMap((method) =>
    [...method.descriptor.matchAll(/L([^;]+);?/g)].flatMap(([, name]) => {
      const flaw = path.load(name!) ? undefined : explainMissingClass(path, name!, from.jar!);
      const isAbsent = flaw && flaw.problem !== 'jdk-internal';
      return isAbsent ? { ...flaw, caller: from.jar, from, method, subject: from } : [];
    }),
  );
}

/** A class that is too new will also use an API that is too new. Once is enough to say so. */
function followsFromVersion({ release }: ClassPath, { problem, from }: BrokenLink): boolean {
  return problem.startsWith('jdk-lacks') && from!.file.major > release + RELEASE_TO_MAJOR;
}

/** Names the later copy that the caller was built with, if another hides it. */
function addShadowed(path: ClassPath, link: BrokenLink): BrokenLink {
  const [winner, ...losers] = path.copies.get(link.owner) ?? [];
  if (link.shadowed || !link.caller || winner?.jar !== link.holder) return link;
  const expected = losers.find(
    ({ jar, checksum }) => checksum !== winner!.checksum && belongTogether(link.caller!, jar),
  );
  return expected ? { ...link, shadowed: expected.jar } : link;
}

/** Every link that would fail if the JVM tried it. `judge` decides which of them matter. */
export function findBrokenLinks(
  path: ClassPath,
  onClass: (type: Loaded, index: number) => void,
): BrokenLink[] {
  const resolver = new Resolver(path);
  const links: BrokenLink[] = [];
  path.classes.forEach((type, index) => {
    onClass(type, index);
    const tooNew = checkVersion(path, type);
    if (tooNew) links.push({ ...tooNew, subject: type });
    for (const flaw of checkSupertypes(path, type))
      links.push({ ...flaw, caller: type.jar, from: type, subject: type });
    checkCode(path, resolver, type, links);
    for (const link of checkSignatures(path, type)) links.push(link);
    for (const link of checkSelection(path, type)) links.push(link);
  });
  return links
    .filter((link) => !followsFromVersion(path, link))
    .map((link) => addShadowed(path, link))
    .concat(
      overlaps.findDuplicates(path),
      overlaps.findSealingViolations(path),
      overlaps.findMisplacedFolders(path),
      overlaps.findProhibited(path),
    );
}
