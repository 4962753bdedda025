import { UserError } from '../common/user-error.ts';
import type { Input } from './archives/input.ts';
import { readJars, type ReadOptions } from './archives/read-jars.ts';
import type { JdkApi } from './jdk/jdk-api.ts';
import { OLDEST_RELEASE } from './jdk/releases.ts';
import type { BrokenLink } from './link/broken-link.ts';
import { ClassPath } from './link/class-path.ts';
import { judge } from './link/judge.ts';
import { findBrokenLinks } from './link/link.ts';
import { applicationClasses } from './link/reach.ts';
import { readIgnoredPairs } from './report/ignore.ts';
import { type Report, writeReport } from './report/report.ts';

export interface InspectOptions extends ReadOptions {
  jdk: JdkApi;
  /** The Java release that will run the code. The newest in the table by default. */
  release?: number;
  /** Pairs of jars whose faults are known, each as "A,B". */
  ignore?: string[];
  /** Elements of the class path that do not exist, for a note. */
  missing?: string[];
}

export interface Inspection {
  /** Plain data: what --json prints, and what a worker can post. */
  report: Report;
  /** For the questions in queries.ts. */
  path: ClassPath;
  /** Every broken reference, faults and notes alike, with the class and method that make it. */
  links: BrokenLink[];
}

const CLASSES_PER_REPORT = 2000;

/** Reads a class path and links it on paper. It runs none of the code. */
export async function inspect(inputs: Input[], options: InspectOptions): Promise<Inspection> {
  const { jdk, release = jdk.newestRelease, onProgress } = options;
  if (!Number.isInteger(release) || release < OLDEST_RELEASE || release > jdk.newestRelease) {
    const hint = `Choose one from ${OLDEST_RELEASE} to ${jdk.newestRelease}.`;
    throw new UserError(`The API of Java ${release} is not known.`, hint);
  }
  const isIgnored = readIgnoredPairs(options.ignore ?? []);
  const { jars, symbols, remarks } = await readJars(inputs, release, options);
  const path = new ClassPath(jars, symbols, jdk, release);
  if (path.copies.size === 0 && !remarks.some(({ problem }) => problem === 'unreadable')) {
    const where = inputs.length === 1 ? inputs[0]!.label : 'these paths';
    throw new UserError(
      `There are no classes in ${where}.`,
      'Build the project, then name its classes and jars.',
    );
  }
  for (const label of options.missing ?? []) remarks.push({ problem: 'missing-path', label });

  const links = findBrokenLinks(path, ({ jar }, done) => {
    if (done % CLASSES_PER_REPORT > 0) return;
    onProgress?.({ step: 'linking', done, total: path.classes.length, label: jar!.label });
  });
  const application = applicationClasses(path, inputs.length === 1 && 'bytes' in inputs[0]!);
  judge(path, links, application);
  for (const link of links) if (!link.excuse && isIgnored(link)) link.excuse = 'ignored';
  return { report: writeReport(path, links, remarks, application.size > 0), path, links };
}
