import { has, INTERFACE } from '../classes/model.ts';
import type { Name } from '../tables/names.ts';
import { type Reference, Use } from '../tables/references.ts';
import type { Flaw } from './broken-link.ts';
import type { ClassPath, Loaded } from './class-path.ts';
import { belongTogether } from './families.ts';
import { explainMissingClass } from './missing.ts';

function creates({ symbols: { code, references } }: ClassPath, { file }: Loaded, name: Name): boolean {
  return code
    .referencesOf(file.members)
    .some((it) => references.use(it) === Use.NEW && references.owner(it) === name);
}

/** The code uses one class as another, which was its supertype when the code was compiled. */
export function checkAssignment(path: ClassPath, from: Loaded, reference: Reference): Flaw | undefined {
  const { names, references } = path.symbols;
  const actual = path.loadByName(references.owner(reference));
  const expected = path.loadByName(references.descriptor(reference));
  const isInterface = expected && has(expected.file, INTERFACE);
  if (!actual || !expected) {
    // The verifier loads both, whatever `try` is around the code. A library that is built so is never loaded.
    const isLoaded = from.jar!.isApplication && !isInterface;
    const absent = expected ? references.owner(reference) : references.descriptor(reference);
    return isLoaded ? explainMissingClass(path, names.text(absent), from.jar!) : undefined;
  }
  const { all, chain, unknown } = path.hierarchy(actual);
  if (all.includes(expected) || unknown.length > 0 || !actual.jar) return undefined;
  const holder =
    chain.find(({ jar }) => jar && !belongTogether(from.jar!, jar))?.jar ?? expected.jar ?? actual.jar;
  const owner = actual.name;
  const supertype = expected.name.replaceAll('/', '.');
  if (!isInterface)
    return { problem: 'changed-supertype', owner, detail: `does not extend ${supertype}`, holder };
  // The verifier lets any class pass for an interface. A call on it fails, unless it is of a subclass that fits.
  if (!creates(path, from, references.owner(reference))) return undefined;
  return { problem: 'changed-kind', owner, detail: `does not implement ${supertype}`, holder };
}
