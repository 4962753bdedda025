import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEXICON_FILE } from '../../common/site-files.ts';
import { buildLexicon, type Hints } from '../../search/lexicon.ts';
import { openPagefind, WEIGHTS_FILE } from '../../search/on-disk.ts';
import { readPages } from '../pages.ts';
import { readSampleQuestions } from '../sample-questions.ts';

/** Pagefind's own interfaces, which the site does not use and offline readers would have to download. */
const UNUSED = /-ui\.|highlight|^wasm\.unknown/;

/** These go past Pagefind, which would run a list together and ship it three times over. */
function readHints(): Map<string, Hints> {
  const samples = readSampleQuestions();
  return new Map(
    readPages().map(({ slug, data: { keywords } }) => [
      `/${slug}/`,
      { keywords, samples: samples.get(`/${slug}/`) ?? [] },
    ]),
  );
}

/** Adds the lexicon to the index that Pagefind has just written. */
export async function finishSearchIndex(siteDir: string): Promise<void> {
  const { results } = await (await openPagefind(siteDir)).search(null);
  const fragments = await Promise.all(results.map(async (hit) => [hit.id, await hit.data()] as const));
  const lexicon = buildLexicon(new Map(fragments), readHints(), readFileSync(WEIGHTS_FILE, 'utf8'));
  writeFileSync(join(siteDir, LEXICON_FILE), JSON.stringify(lexicon));

  const folder = join(siteDir, 'pagefind');
  for (const name of readdirSync(folder).filter((name) => UNUSED.test(name))) rmSync(join(folder, name));
}
