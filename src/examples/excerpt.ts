import { suggest } from '../common/suggest.ts';
import { splitLines } from '../common/text.ts';
import { UserError } from '../common/user-error.ts';
import type { Example } from './example.ts';
import { mainFirst, type SourceFile } from './source-file.ts';

export interface ShownFile extends SourceFile {
  marked: number[];
  folded: number[];
}

/** The part of an example that one place on a page shows. */
export interface Excerpt {
  files: ShownFile[];
  /** Command numbers, counted from 1. */
  steps: number[];
}

interface Selection {
  files?: string;
  steps?: string;
  mark?: string;
  fold?: string;
}

/** Reads "1-3,5". */
function parseRanges(text: string, last: number, what: string): number[] {
  return text.split(',').flatMap((range) => {
    const [, from = '', to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(range) ?? [];
    if (!(Number(from) >= 1 && Number(from) <= Number(to) && Number(to) <= last)) {
      throw new UserError(
        `"${range}" is not among ${what}, which run from 1 to ${last}.`,
        'Write ranges as "1-3,5".',
      );
    }
    return Array.from({ length: Number(to) - Number(from) + 1 }, (_, offset) => Number(from) + offset);
  });
}

function findFile(files: readonly SourceFile[], path: string, among: string): SourceFile {
  const file = files.find((candidate) => candidate.path === path);
  if (file) return file;
  const paths = files.map((candidate) => candidate.path);
  throw new UserError(
    `"${path}" is not among ${among}.`,
    suggest(path, paths, `They are: ${paths.join(' ')}`),
  );
}

/** Reads "Main.java:3-4 Config.java:7". */
function parseLines(text: string | undefined, files: readonly SourceFile[]): (file: SourceFile) => number[] {
  const entries = (text?.trim().split(/\s+/) ?? []).map((entry) => {
    const [path = '', ranges = ''] = entry.split(':');
    const file = findFile(files, path, 'the files shown');
    return { file, lines: parseRanges(ranges, splitLines(file.text).length, `the lines of ${path}`) };
  });
  return (file) => entries.flatMap((entry) => (entry.file === file ? entry.lines : []));
}

export function selectExcerpt(example: Example, selection: Selection): Excerpt {
  const { id, steps } = example;
  const named = selection.files === 'none' ? [] : selection.files?.trim().split(/\s+/);
  const files =
    named?.map((path) => findFile(example.files, path, `the files of ${id}`)) ?? mainFirst(example.files);
  const [markedIn, foldedIn] = [parseLines(selection.mark, files), parseLines(selection.fold, files)];
  const ranges = selection.steps ?? `1-${steps.length}`;
  return {
    files: files.map((file) => ({ ...file, marked: markedIn(file), folded: foldedIn(file) })),
    steps: ranges === 'none' ? [] : parseRanges(ranges, steps.length, `the commands of ${id}`),
  };
}

/** The traced command that a <Timeline> shows: the one it names, or the first. */
export function selectTraced({ id, traced }: Example, step: string | undefined): number {
  const chosen = step === undefined ? traced[0] : Number(step);
  if (chosen !== undefined && traced.includes(chosen)) return chosen;
  throw new UserError(
    `Example "${id}" has no timeline${step ? ` for command ${step}` : ''}.`,
    `List the command in checks/examples/${id}/example.json, as in { "timeline": [2] }, and run check --update.`,
  );
}
