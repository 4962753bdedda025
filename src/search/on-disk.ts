import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../common/paths.ts';
import { CATALOG_FILE, KNOWLEDGE_FILE, LEXICON_FILE } from '../common/site-files.ts';
import { once } from '../diagnose/references.ts';
import { readJdkApi } from '../inspect/jdk/on-disk.ts';
import type { Pagefind } from './pagefind.ts';
import { Search } from './search.ts';

/** `npm run tune-search` writes it, and the build copies it into the lexicon. */
export const WEIGHTS_FILE = join(ROOT, 'src', 'search', 'weights.txt');

/** Pagefind reads its index with fetch, and Node's fetch does not read files. */
const networkFetch = globalThis.fetch;
globalThis.fetch = async (address, options) =>
  String(address).startsWith('file:')
    ? new Response(new Uint8Array(await readFile(new URL(String(address)))))
    : networkFetch(address, options);

/** Stock Pagefind, over a built site. */
export async function openPagefind(siteDir: string): Promise<Pagefind> {
  const folder = pathToFileURL(join(siteDir, 'pagefind/')).href;
  // As a data: address it is a module wherever the site lies, with no package.json to say so.
  const source = await readFile(new URL('pagefind.js', folder), 'base64');
  const { createInstance } = await import(/* @vite-ignore */ `data:text/javascript;base64,${source}`);
  return createInstance({ basePath: folder, baseUrl: '/' });
}

async function readSiteJson<Content>(siteDir: string, path: string): Promise<Content> {
  return JSON.parse(await readFile(join(siteDir, path), 'utf8'));
}

export async function openSearch(siteDir: string): Promise<Search> {
  return new Search(
    await openPagefind(siteDir),
    await readSiteJson(siteDir, LEXICON_FILE),
    await readSiteJson(siteDir, CATALOG_FILE),
    { knowledge: once(() => readSiteJson(siteDir, KNOWLEDGE_FILE)), jdk: once(readJdkApi) },
  );
}
