import { packageOf } from '../classes/model.ts';
import type { Jar } from '../jar.ts';
import { push } from '../multimap.ts';
import { type ClassPath, type Loaded, supertypesOf } from './class-path.ts';

/** The classes of a jar that is run with `java -jar`: those near its main class, since it may bundle libraries. */
function executableClasses({ jars }: ClassPath, isOnlyInput: boolean): string[] {
  const [jar] = jars as [Jar];
  const main = jar.manifest.main.get('main-class')?.replaceAll('.', '/');
  if (!isOnlyInput || !main || !jar.classes.has(main)) return [];
  const home = packageOf(main).split('/').slice(0, 2).join('/');
  return [...jar.classes.keys()].filter((name) => name.startsWith(home));
}

/** The application's own classes. There are none if the class path is libraries alone. */
export function applicationClasses(path: ClassPath, isOnlyInput: boolean): Set<Loaded> {
  const inFolders = path.classes.filter(({ jar }) => jar!.isApplication);
  if (inFolders.length > 0 || path.jars.length === 0) return new Set(inFolders);
  return new Set(executableClasses(path, isOnlyInput).flatMap((name) => path.load(name) ?? []));
}

/** Spring finds a configuration's nested classes by itself. */
function nestedClasses(path: ClassPath): Map<string, string[]> {
  const nested = new Map<string, string[]>();
  for (const { name } of path.classes) {
    const outer = name.slice(0, Math.max(0, name.lastIndexOf('$')));
    if (outer.endsWith('Configuration') || outer.endsWith('Configurations')) push(nested, outer, name);
  }
  return nested;
}

function spread(
  path: ClassPath,
  application: Set<Loaded>,
  entryPoints: string[],
  namedBy: (type: Loaded) => string[],
): Set<Loaded> {
  const reached = new Set(application);
  const add = (type?: Loaded): void => {
    if (type?.jar && (type.file.conditions ?? []).every((condition) => path.load(condition)))
      reached.add(type);
  };
  const reach = (name: string): void => add(path.load(name));
  const { code, references } = path.symbols;
  entryPoints.forEach(reach);
  for (const type of reached) {
    supertypesOf(type.file).forEach(reach);
    // The code of a class that cannot be loaded never runs.
    if (!application.has(type) && path.hierarchy(type).unknown.length > 0) continue;
    namedBy(type).forEach(reach);
    for (const reference of code.referencesOf(type.file.members))
      add(path.loadByName(references.owner(reference)));
  }
  return reached;
}

/** Every class that the application's code leads to. */
export function findCalled(path: ClassPath, application: Set<Loaded>): Set<Loaded> {
  return spread(path, application, [], () => []);
}

/** Adds what may be loaded by name: from a service file, one of Spring's lists, a string or an annotation. */
export function findReached(path: ClassPath, application: Set<Loaded>): Set<Loaded> {
  const nested = nestedClasses(path);
  const entryPoints = path.jars.flatMap((jar) => jar.entryPoints);
  return spread(path, application, entryPoints, ({ name, file }) =>
    file.mentions.concat(nested.get(name) ?? []),
  );
}
