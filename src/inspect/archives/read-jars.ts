import { ClassReader } from '../classes/read-class.ts';
import type { Copy, Jar, Remark } from '../jar.ts';
import { Symbols } from '../tables/symbols.ts';
import { checkEntrySize } from './budget.ts';
import { crc32 } from './crc32.ts';
import { inflate, type Inflater } from './inflate.ts';
import type { Input } from './input.ts';
import { type Locate, Survey } from './survey.ts';
import { type BatchInflater, unpackAhead } from './unpack-ahead.ts';

export interface Progress {
  step: 'listing' | 'reading' | 'linking';
  /** Inputs while listing, and classes after that. */
  done: number;
  total: number;
  /** The input or jar at hand. */
  label: string;
}

export interface ReadOptions {
  /** Without it, a manifest's Class-Path is not followed. */
  locate?: Locate;
  /** Node passes its own two, which are faster. */
  inflate?: Inflater;
  inflateAll?: BatchInflater;
  /** To cancel, throw from it, or end the worker. */
  onProgress?: (progress: Progress) => void;
}

const CLASSES_PER_REPORT = 500;

export async function readJars(
  inputs: Input[],
  release: number,
  { locate, onProgress, inflateAll, ...options }: ReadOptions,
): Promise<{ jars: Jar[]; symbols: Symbols; remarks: Remark[] }> {
  const survey = new Survey(release, options.inflate ?? inflate, locate);
  for (const [done, input] of inputs.entries()) {
    onProgress?.({ step: 'listing', done, total: inputs.length, label: input.label });
    await survey.add(input);
  }

  const symbols = new Symbols();
  const reader = new ClassReader(symbols);
  const jars = [...survey.jars.keys()];
  let done = 0;
  for await (const batch of unpackAhead(survey.jars, inflateAll)) {
    for (const { jar, name, entry, bytes } of batch) {
      if (done % CLASSES_PER_REPORT === 0) {
        onProgress?.({ step: 'reading', done, total: survey.budget.classes, label: jar.label });
      }
      done++;
      const copy: Copy = { name, jar, file: undefined, checksum: undefined };
      try {
        checkEntrySize(entry);
        const content = bytes ?? (await entry.read());
        copy.checksum = entry.crc ?? crc32(content);
        copy.file = reader.read(content);
        // The very string that other classes refer to it by, which a map finds without comparing letters.
        if (copy.file.name === name) copy.name = copy.file.name;
      } catch (error) {
        survey.noteDamage(error, jar.label, entry.path);
      }
      jar.classes.set(copy.name, copy);
    }
  }
  return { jars, symbols, remarks: survey.remarks };
}
