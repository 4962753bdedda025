import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { sha256 } from '../common/files.ts';
import { CLI } from '../common/terminal.ts';
import { UserError } from '../common/user-error.ts';
import { checkVariants, displayPath, RECORD_FILE, stepsOn, type Example } from './example.ts';
import { PINNED_JDKS } from './jdks.ts';
import { librariesUsedBy, type Library } from './libraries.ts';
import type { Timeline } from './timeline.ts';
import { formatTranscript } from './transcript.ts';

const RECORD_FORMAT = 1;

/** The timeline of one command. JDKs that behaved alike share one. */
export interface RecordedTimeline extends Timeline {
  step: number;
  jdks: number[];
}

/** Proof that an example passed, written only by a passing run. */
export interface ExampleRecord {
  format: number;
  /** Covers the inputs and the rest of the record, so that an edit to either makes it stale. */
  hash: string;
  jdks: number[];
  timelines: RecordedTimeline[];
}

/** The timelines of one run, by command number. */
export type Timelines = Map<number, Timeline>;

export function librariesOf({ steps, files }: Example): Library[] {
  return librariesUsedBy([...steps.map((step) => step.command), ...files.map((file) => file.text)]);
}

/** Everything of the example's own that decides whether it passes on one JDK. */
export function hashInputs(example: Example, jdk: number): string {
  const transcript = formatTranscript(stepsOn(example, jdk));
  return sha256(JSON.stringify([example.files, transcript, example.traced, librariesOf(example)]));
}

function hashRecord(example: Example, jdks: number[], timelines: RecordedTimeline[]): string {
  return sha256(JSON.stringify([jdks.map((jdk) => [jdk, hashInputs(example, jdk)]), timelines]));
}

export function createRecord(example: Example, passes: Map<number, Timelines>): ExampleRecord {
  const jdks = [...passes.keys()].sort((a, b) => a - b);
  const timelines: RecordedTimeline[] = [];
  for (const jdk of jdks) {
    for (const [step, { loaders, events }] of passes.get(jdk)!) {
      const twin = timelines.find((other) =>
        isDeepStrictEqual([other.step, other.loaders, other.events], [step, loaders, events]),
      );
      if (twin) twin.jdks.push(jdk);
      else timelines.push({ step, jdks: [jdk], loaders, events });
    }
  }
  return { format: RECORD_FORMAT, hash: hashRecord(example, jdks, timelines), jdks, timelines };
}

export function timelinesOn(record: ExampleRecord | undefined, jdk: number): Timelines {
  const recorded = record?.timelines.filter(({ jdks }) => jdks.includes(jdk)) ?? [];
  return new Map(recorded.map(({ step, loaders, events }) => [step, { loaders, events }]));
}

/** JSON with one event a line, so that a changed timeline reads well in a diff. */
export function formatRecord(record: ExampleRecord): string {
  const eventOrLoader = /^ {8}\{\n.*?\n {8}\}/gms;
  const jdkList = /(?<="jdks": )\[[\d,\s]*\]/g;
  const oneLine = (json: string): string => json.replace(/\n\s*/g, ' ');
  return JSON.stringify(record, null, 2).replace(eventOrLoader, oneLine).replace(jdkList, oneLine) + '\n';
}

/** A record that is missing or damaged proves nothing, and reads as none. */
export function readRecord({ dir }: Example): ExampleRecord | undefined {
  const path = join(dir, RECORD_FILE);
  let record: Partial<ExampleRecord> | null;
  try {
    record = JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
  if (Number(record?.format) > RECORD_FORMAT) {
    throw new UserError(
      `${displayPath(path)} was written by a newer Loadbook.`,
      'Update Loadbook to use it.',
    );
  }
  const isWhole =
    Array.isArray(record?.jdks) &&
    Array.isArray(record.timelines) &&
    record.timelines.every((timeline) =>
      [timeline?.jdks, timeline?.loaders, timeline?.events].every(Array.isArray),
    );
  return isWhole ? (record as ExampleRecord) : undefined;
}

export function isFresh(example: Example, record: ExampleRecord): boolean {
  return record.hash === hashRecord(example, record.jdks, record.timelines);
}

/** The record, provided it proves that the example as it stands passed on every pinned JDK. */
export function requireRecord(example: Example): ExampleRecord {
  checkVariants(example);
  const record = readRecord(example);
  const refuse = (fault: string): UserError =>
    new UserError(`Example "${example.id}" ${fault}`, `Run: ${CLI} check ${example.id}`);
  if (!record) throw refuse('has no record of a passing run.');
  if (!isFresh(example, record)) throw refuse('has a stale record: it changed after it last passed.');
  const missing = PINNED_JDKS.find((jdk) => !record.jdks.includes(jdk));
  if (missing) throw refuse(`has no record of passing on JDK ${missing}.`);
  return record;
}
