// Fits the search's weights to labelled queries, and rewrites src/search/weights.txt.
import './exit-on-user-error.ts';
import { Command } from 'commander';
import writeFileAtomic from 'write-file-atomic';
import { SITE_DIR } from '../src/common/paths.ts';
import { readPages } from '../src/book/pages.ts';
import { userPath } from '../src/common/terminal.ts';
import { openSearch, WEIGHTS_FILE } from '../src/search/on-disk.ts';
import { fitWeights, type Lesson } from '../src/search/tuning/fit.ts';
import { readLabelledQueries } from '../src/search/tuning/labelled-queries.ts';
import { NO_PAGE, writeWeights } from '../src/search/weights.ts';

const { args: files } = new Command('npm run tune-search --')
  .argument('<file...>', 'labelled queries, in the form of tests/cases/queries.jsonl')
  .parse();
const slugs = new Set(readPages().map(({ slug }) => slug));
const queries = files.flatMap((file) => readLabelledQueries(userPath(file), slugs));

const search = await openSearch(SITE_DIR);
const lessons: Lesson[] = [];
for (const { query, accept } of queries) {
  const right = accept.length > 0 ? accept.map((slug) => `/${slug}/`) : [NO_PAGE];
  lessons.push({ ...(await search.evidenceFor(query)), right });
}
await writeFileAtomic(WEIGHTS_FILE, writeWeights(fitWeights(lessons)));
console.log(
  `Fitted to ${queries.length} queries. Compare with \`npm run bench -- search\` before you commit.`,
);
