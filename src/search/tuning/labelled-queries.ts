import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { normalizeText, splitLines } from '../../common/text.ts';
import { UserError } from '../../common/user-error.ts';

const schema = z.object({ query: z.string().min(1), accept: z.array(z.string()) });

/** `accept` has the slugs of the pages that answer the query. It is empty if none does. */
export type LabelledQuery = z.infer<typeof schema>;

function parse(line: string): LabelledQuery | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** Reads a file with one line of JSON for each query. */
export function readLabelledQueries(file: string, slugs: ReadonlySet<string>): LabelledQuery[] {
  const lines = splitLines(normalizeText(readFileSync(file, 'utf8')));
  const queries = lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const labelled = parse(line);
    const where = `${file}:${index + 1}`;
    if (!labelled) {
      const example = '{"query": "load a jar", "accept": ["learn/plugins"]}';
      throw new UserError(`${where}: This is not a labelled query.`, `Write each line as ${example}.`);
    }
    const unknown = labelled.accept.find((slug) => !slugs.has(slug));
    if (unknown === undefined) return [labelled];
    throw new UserError(
      `${where}: There is no page ${unknown}.`,
      'Give its address without the outer slashes.',
    );
  });
  if (queries.length === 0)
    throw new UserError(`${file} has no queries.`, 'Add some, or leave the file out.');
  return queries;
}
