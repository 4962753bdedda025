import { SITE_DIR } from '../src/common/paths.ts';
import { openPagefind, openSearch } from '../src/search/on-disk.ts';
import { percentile, seconds, type Figure } from './measure.ts';
import { measureRelevance, QUERY_SETS, readQueries } from './relevance.ts';

export async function searchQuality(): Promise<Figure[]> {
  const [search, stock] = [await openSearch(SITE_DIR), await openPagefind(SITE_DIR)];
  const figures: Figure[] = [];
  for (const set of QUERY_SETS) {
    const cases = readQueries(set);
    const ours = await measureRelevance(cases, async (query) =>
      (await search.find(query)).results.map(({ url }) => url),
    );
    const theirs = await measureRelevance(cases, async (query) =>
      Promise.all(
        (await stock.search(query)).results.slice(0, 3).map(async (hit) => (await hit.data()).raw_url),
      ),
    );
    const detail = (percent: number): string => `of ${cases.length}; stock Pagefind ${percent.toFixed(1)} %`;
    figures.push(
      {
        name: `${set}: right page first`,
        value: ours.first,
        unit: '%',
        atLeast: 75,
        detail: detail(theirs.first),
      },
      {
        name: `${set}: in the first three`,
        value: ours.topThree,
        unit: '%',
        atLeast: 90,
        detail: detail(theirs.topThree),
      },
    );
  }

  const times: number[] = [];
  for (const { query } of QUERY_SETS.flatMap(readQueries))
    times.push(1000 * (await seconds(() => search.find(query))));
  return [
    ...figures,
    { name: 'time per query, warm, 95th percentile', value: percentile(times, 95), unit: 'ms', atMost: 50 },
  ];
}
