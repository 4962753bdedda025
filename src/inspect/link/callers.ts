import { push } from '../multimap.ts';
import { type Reference, Use } from '../tables/references.ts';
import type { SpelledMember, SpelledReference } from '../tables/symbols.ts';
import type { BrokenLink } from './broken-link.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { isGuarded } from './guards.ts';

export interface Site {
  from: Loaded;
  method: SpelledMember;
  reference: SpelledReference;
}

export function findSites(
  { symbols }: ClassPath,
  classes: Iterable<Loaded>,
  matches: (reference: Reference) => boolean,
): Site[] {
  const sites: Site[] = [];
  for (const from of classes) {
    symbols.code.forEach(from.file.members, (reference, method) => {
      if (!matches(reference)) return;
      sites.push({ from, method: symbols.spellMember(method), reference: symbols.spellReference(reference) });
    });
  }
  return sites;
}

/**
 * A method that a class does not implement fails only when it is called, so this finds each such link a caller.
 * Of several it takes the application, or else the jar that declares the method.
 */
export function addCallers(path: ClassPath, links: BrokenLink[], classes: Iterable<Loaded>): void {
  const open = links.filter(({ declaredBy }) => declaredBy);
  if (open.length === 0) return;
  const { names, references } = path.symbols;
  const wanted = new Set(open.map(({ name }) => names.of(name!)));
  const isCall = (use: Use): boolean => use === Use.INVOKEVIRTUAL || use === Use.INVOKEINTERFACE;
  const isWanted = (it: Reference): boolean => isCall(references.use(it)) && wanted.has(references.name(it));
  const calls = new Map<string, Site[]>();
  for (const site of findSites(path, classes, isWanted)) {
    push(calls, `${site.reference.owner}.${site.reference.name}${site.reference.descriptor}`, site);
  }
  for (const link of open) {
    const sites = path
      .hierarchy(link.subject!)
      .all.flatMap(({ name }) => calls.get(`${name}.${link.name}${link.descriptor}`) ?? [])
      .filter(({ method, reference }) => !isGuarded(method, reference.id, link))
      // A wrapper passes the call on only if something has called the wrapper.
      .filter(({ from, method }) => method.name !== link.name || !path.isSubtype(from, link.declaredBy!));
    const site =
      sites.find(({ from }) => from.jar!.isApplication) ??
      sites.find(({ from }) => from.jar === link.declaredBy!.jar) ??
      sites[0];
    Object.assign(link, {
      from: site?.from,
      method: site?.method,
      caller: site?.from.jar ?? link.declaredBy!.jar,
    });
  }
}
