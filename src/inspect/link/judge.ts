// Decides which broken links are faults. docs/inspect.md gives the rules in words.
import type { Jar } from '../jar.ts';
import { push } from '../multimap.ts';
import type { BrokenLink, Excuse } from './broken-link.ts';
import { addCallers } from './callers.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { Expectations } from './expectations.ts';
import { belongTogether } from './families.ts';
import { namesLinkageError } from './guards.ts';
import { excuseInLibrary } from './library-excuses.ts';
import { findCalled, findReached } from './reach.ts';

/** Below these shares of a library's classes, a mismatch with the JDK is in a corner that few programs enter. */
const RARELY_REMOVED = 0.01;
const RARELY_TOO_NEW = 0.5;

function excuseSelection(
  { declaredBy, from, holder }: BrokenLink,
  hasApplication: boolean,
): Excuse | undefined {
  const api = declaredBy!.jar;
  if (api && holder!.version && belongTogether(holder!, api)) return 'as-released';
  // The JDK's interfaces grow, and libraries such as JDBC drivers fall behind without harm.
  if (!api) return from?.jar!.isApplication ? undefined : 'uncalled';
  return from || !hasApplication ? undefined : 'uncalled';
}

function excuseRare(links: BrokenLink[], isCalled: (type: Loaded) => boolean): void {
  const rules = [
    { share: RARELY_TOO_NEW, applies: ({ problem }: BrokenLink) => problem === 'too-new' },
    {
      share: RARELY_REMOVED,
      applies: ({ problem, detail }: BrokenLink) =>
        problem === 'jdk-removed-class' || detail?.startsWith('was removed'),
    },
  ];
  for (const { share, applies } of rules) {
    const byJar = new Map<Jar, BrokenLink[]>();
    for (const link of links)
      if ((link.excuse ?? 'unreached') === 'unreached' && applies(link))
        push(byJar, link.subject!.jar!, link);
    for (const [jar, alike] of byJar) {
      const subjects = [...new Set(alike.map(({ subject }) => subject!))];
      if (subjects.length >= share * jar.classes.size || subjects.some(isCalled)) continue;
      for (const link of alike) link.excuse ??= 'rare';
    }
  }
}

/** Two different libraries may share classes by design, as commons-logging and its bridges do. */
function excuseStandIns(links: BrokenLink[]): void {
  const pairOf = (a?: Jar, b?: Jar): string => `${a?.label}\0${b?.label}`;
  const faults = links.filter(({ excuse, problem }) => !excuse && problem !== 'duplicate');
  const broken = new Set(faults.map(({ holder, shadowed, caller }) => pairOf(holder, shadowed ?? caller)));
  for (const link of links) {
    const { problem, excuse, holder, shadowed } = link;
    if (problem !== 'duplicate' || excuse || broken.has(pairOf(holder, shadowed))) continue;
    if (holder!.name !== shadowed!.name && shadowed!.version && (holder!.version || holder!.isApplication))
      link.excuse = 'harmless';
  }
}

/** A library of the wrong version may lack whole packages too. They are its fault, and not optional. */
function blameAbsentPackages(path: ClassPath, links: BrokenLink[], reached?: Set<Loaded>): void {
  const misfits = new Map<Jar | undefined, Set<Jar | undefined>>();
  for (const { excuse, problem, caller, holder } of links) {
    if (excuse || !problem.startsWith('missing-') || caller === holder) continue;
    misfits.set(caller, (misfits.get(caller) ?? new Set()).add(holder));
  }
  for (const link of links) {
    if (link.problem !== 'absent-package' || !misfits.has(link.caller)) continue;
    const holder = path.jarsNear(link.owner).find((jar) => misfits.get(link.caller)!.has(jar));
    const excuse = reached && !reached.has(link.subject!) ? 'unreached' : undefined;
    if (holder) Object.assign(link, { problem: 'missing-class', holder, excuse });
  }
}

export function judge(path: ClassPath, links: BrokenLink[], application: Set<Loaded>): void {
  const reached = application.size > 0 ? findReached(path, application) : undefined;
  const expectations = new Expectations(path, links);
  addCallers(path, links, reached ?? path.classes);
  const excuse = (link: BrokenLink): Excuse | undefined => {
    const { problem, subject, from } = link;
    if (problem === 'absent-package' || problem === 'other-namespace') return 'optional';
    if (problem === 'identical-duplicate') return 'harmless';
    if (subject && reached && !reached.has(subject)) return 'unreached';
    if (link.declaredBy) return excuseSelection(link, Boolean(reached));
    if (from && application.has(from))
      return link.excuse && namesLinkageError(link.method!) ? link.excuse : undefined;
    if (link.excuse || !from) return link.excuse;
    return excuseInLibrary(path, link, expectations);
  };
  for (const link of links) link.excuse = excuse(link);
  let called: Set<Loaded> | undefined;
  excuseRare(links, (type) => (called ??= findCalled(path, application)).has(type));
  excuseStandIns(links);
  blameAbsentPackages(path, links, reached);
}
