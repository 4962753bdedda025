import { join } from 'node:path';
import { readPages } from '../src/book/pages.ts';
import { ROOT } from '../src/common/paths.ts';
import { type LabelledQuery, readLabelledQueries } from '../src/search/tuning/labelled-queries.ts';

/** The weights are fitted to the first two. The others are only scored as a whole: do not read their misses. */
export const QUERY_SETS = ['queries', 'queries-written', 'queries-held-out', 'queries-short'];

const slugs = new Set(readPages().map(({ slug }) => slug));

export function readQueries(set: string): LabelledQuery[] {
  return readLabelledQueries(join(ROOT, 'tests', 'cases', `${set}.jsonl`), slugs);
}

/** The percentage of queries with a right page first, and with one among the first three. */
export async function measureRelevance(
  cases: readonly LabelledQuery[],
  findUrls: (query: string) => Promise<string[]>,
): Promise<{ first: number; topThree: number }> {
  const places: number[] = [];
  for (const { query, accept } of cases) {
    places.push(
      (await findUrls(query)).findIndex((url) => accept.some((slug) => url.startsWith(`/${slug}/`))),
    );
  }
  const within = (count: number): number =>
    (100 * places.filter((place) => place >= 0 && place < count).length) / cases.length;
  return { first: within(1), topThree: within(3) };
}
