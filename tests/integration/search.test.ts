import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert, asyncProperty, string } from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { measureRelevance, QUERY_SETS, readQueries } from '../../bench/relevance.ts';
import { readPages } from '../../src/book/pages.ts';
import { readSampleQuestions } from '../../src/book/sample-questions.ts';
import { SITE_DIR } from '../../src/common/paths.ts';
import { LEXICON_FILE } from '../../src/common/site-files.ts';
import { Bodies } from '../../src/search/bodies.ts';
import { openPagefind, openSearch } from '../../src/search/on-disk.ts';
import { NO_PAGE, readWeights, SIGNALS_ROW } from '../../src/search/weights.ts';

let search;
beforeAll(async () => (search = await openSearch(SITE_DIR)));

const urlsFor = async (query, filters) => (await search.find(query, filters)).results.map(({ url }) => url);

test.each(QUERY_SETS)('%s: the right page is first for 75%, and in the first three for 90%', async (set) => {
  const { first, topThree } = await measureRelevance(readQueries(set), urlsFor);
  expect(first).toBeGreaterThanOrEqual(75);
  expect(topThree).toBeGreaterThanOrEqual(90);
});

test("each of a page's keywords is a phrase of its own on its card", () => {
  const { cards } = JSON.parse(readFileSync(join(SITE_DIR, LEXICON_FILE), 'utf8'));
  const pages = readPages().filter(({ data }) => data.keywords.length > 1);
  expect(pages.length).toBeGreaterThan(100);
  for (const { slug, data } of pages) {
    const { keywords } = cards.find(({ url }) => url === `/${slug}/`);
    expect(keywords, slug).toEqual(expect.arrayContaining(data.keywords));
  }
});

test('every file of sample questions belongs to a page, and reaches its card', () => {
  const { cards } = JSON.parse(readFileSync(join(SITE_DIR, LEXICON_FILE), 'utf8'));
  const trained = cards.filter(({ asked }) => Object.keys(asked).length > 0).map(({ url }) => url);
  expect(trained.sort()).toEqual([...readSampleQuestions().keys()].sort());
  expect(trained.length).toBeGreaterThan(100);
});

test('every row of the weights belongs to a page', () => {
  const { cards, weights } = JSON.parse(readFileSync(join(SITE_DIR, LEXICON_FILE), 'utf8'));
  const known = [SIGNALS_ROW, NO_PAGE, ...cards.map(({ url }) => url)];
  const rows = [...readWeights(weights).keys()];
  expect(rows.filter((row) => !known.includes(row))).toEqual([]);
  expect(rows.length).toBeGreaterThan(100);
});

test('a page is found by its title, however rarely it is asked for', async () => {
  const lost = [];
  for (const { slug, data } of readPages().filter(({ kind, slug }) => kind && slug.includes('/'))) {
    const urls = await urlsFor(data.title);
    if (!urls.slice(0, 3).some((url) => url.startsWith(`/${slug}/`))) lost.push(data.title);
  }
  expect(lost).toEqual([]);
});

test('no measured query is a sample question', () => {
  const samples = new Set([...readSampleQuestions().values()].flat().map((text) => text.toLowerCase()));
  expect(QUERY_SETS.flatMap(readQueries).filter(({ query }) => samples.has(query.toLowerCase()))).toEqual([]);
});

test('a query gives the same answer, whatever was searched before', async () => {
  const queries = readQueries('queries').map(({ query }) => query);
  const [forwards, backwards] = [await openSearch(SITE_DIR), await openSearch(SITE_DIR)];
  const answers = new Map();
  for (const query of queries) answers.set(query, await forwards.find(query));
  for (const query of queries.toReversed())
    expect(await backwards.find(query), query).toEqual(answers.get(query));
});

test('the pages that have a word do not depend on which chunks of the index are loaded', async () => {
  const { words } = JSON.parse(readFileSync(join(SITE_DIR, LEXICON_FILE), 'utf8'));
  const loaded = await openPagefind(SITE_DIR);
  await loaded.preload(words.filter((_, index) => index % 10 === 0).join(' '));
  // Each of these starts so many longer words that they may fill several chunks.
  for (const word of ['class', 'c', 's', 'con', 're']) {
    const pagesIn = async (pagefind) =>
      (await new Bodies(pagefind).lookUp({ concepts: [], literals: [word] })).pages;
    expect(await pagesIn(await openPagefind(SITE_DIR)), word).toEqual(await pagesIn(loaded));
  }
});

test('few queries that a page answers are called unanswered', async () => {
  const cases = readQueries('queries');
  const answers = await Promise.all(cases.map(({ query }) => search.find(query)));
  expect(answers.filter(({ isAnswered }) => !isAnswered).length).toBeLessThanOrEqual(0.05 * cases.length);
});

describe('a query', () => {
  test.each([
    'what is a classloader',
    'What is the class path?',
    'what is a java agent',
    'how do I load a native library',
  ])('that asks "%s" gets a lesson or a question, and neither an error nor the glossary', async (query) =>
    expect((await urlsFor(query))[0]).toMatch(/^\/(learn|questions)\//),
  );

  test.each(['sort a list of dates in descending order', 'draw a rounded button in Swing'])(
    'that no page answers, "%s", says so and gets the nearest three',
    async (query) => {
      const { isAnswered, results } = await search.find(query);
      expect([isAnswered, results.length]).toEqual([false, 3]);
    },
  );

  test.each([
    ['inspect', '/inspect/'],
    ['diagnose', '/diagnose/'],
    ['glossary', '/glossary/'],
    ['myths', '/myths/'],
    ['java 17 vs 25 differences', '/versions/'],
  ])("that names one of the site's own pages, %s, leads there", async (query, url) =>
    expect((await urlsFor(query))[0].split('#')[0]).toBe(url),
  );

  test('is told from another by its little words', async () => {
    expect((await urlsFor('When is a class loaded?'))[0]).toContain('/learn/load-link-initialize/');
    expect((await urlsFor('Where is a class loaded from?'))[0]).toContain('/where-was-class-loaded-from/');
  });

  test.each([
    ['my filter gives java.lang.NoClassDefFoundError about javax/servlet/Filter', 'javax-to-jakarta'],
    ['javax.xml.ws.Service ClassNotFoundException at start', 'removed-from-jdk'],
  ])('that names an error and its class apart, "%s", finds the cause', async (query, id) =>
    expect((await urlsFor(query))[0]).toContain(`/errors/${id}/`),
  );

  test('with one clear answer is not filled up with chance matches', async () => {
    const { isAnswered, results } = await search.find('is an enum singleton lazy');
    expect(isAnswered).toBe(true);
    expect(results.length).toBeLessThan(6);
  });

  test.each([
    ['NoClassDefFoundError', 'no class def found'],
    ['NoClassDefFoundError', 'noclassdeffounderror'],
    ['ClassNotFoundException', 'CNFE'],
    ['custom classloader', 'custom class loader'],
    ['static initializer order', 'static initialiser order'],
  ])('finds the best page for %s also when it is typed as %s', async (term, other) => {
    const page = (url) => url.split('#')[0];
    expect((await urlsFor(other)).slice(0, 3).map(page)).toContain(page((await urlsFor(term))[0]));
  });

  test.each(['<clinit>', 'access$000', '-Xlog:class+load', 'Class.forName', '--add-opens'])(
    'for %s leads to a page that has it',
    async (term) => {
      const [first] = await urlsFor(term);
      const { results } = await (await openPagefind(SITE_DIR)).search(null);
      const pages = await Promise.all(results.map((hit) => hit.data()));
      const { content } = pages.find((page) => first.split('#')[0] === page.raw_url);
      expect(content.replaceAll('&lt;', '<').replaceAll('&gt;', '>')).toContain(term);
    },
  );

  test.each([
    ['clasloader', 'ClassLoader'],
    ['NoClasDefFoundError', 'NoClassDefFoundError'],
    ['pubilc', 'public'],
    ['OutOfMemoryException', 'OutOfMemoryError'],
    ['ClassCastError', 'ClassCastException'],
  ])('with the typo %s is corrected to %s', async (from, to) => {
    expect((await search.find(from)).corrections).toEqual([{ from, to }]);
  });

  test('may have words that no page has', async () => {
    expect((await urlsFor('my FrobnicatorService enum singleton is created too early, argh'))[0]).toContain(
      'is-enum-singleton-lazy',
    );
  });

  test('for a word in a program leads to its section, with the passage', async () => {
    const [{ url, passage }] = (await search.find('"array length: 3"')).results;
    expect(url).toBe('/questions/does-class-literal-initialize/#see-it-happen');
    expect(
      passage.words
        .filter(({ matched }) => matched)
        .map(({ text }) => text)
        .join(),
    ).toContain('length');
  });

  test('can be narrowed by kind and topic', async () => {
    expect(await urlsFor('loader', { kind: 'learn', topic: 'plugins' })).toEqual([
      expect.stringContaining('/learn/plugins/'),
    ]);
  });

  test('that is a pasted error has its cause on top', async () => {
    const { results } = await search.find(
      "java.lang.NoSuchMethodError: 'void zork.Grue.eat()'\n\tat zork.Cave.enter(Cave.java:3)",
    );
    expect(results[0].cause.id).toBe('no-such-method-error');
    expect(results.length).toBeLessThanOrEqual(3);
    expect(results.filter(({ passage, topic }) => passage || topic !== results[0].topic)).toEqual([]);
  });

  test('that is empty, huge or odd is harmless', async () => {
    for (const query of [
      '',
      '   ',
      '"',
      '((',
      '__proto__',
      'constructor toString',
      'a'.repeat(2e6),
      'class '.repeat(4e5),
    ]) {
      expect((await urlsFor(query)).length).toBeLessThanOrEqual(10);
    }
    await assert(
      asyncProperty(string({ unit: 'binary' }), async (query) => (await urlsFor(query)).length <= 10),
      { seed: 6, numRuns: 100 },
    );
  });
});

test('navigation and quiz choices are not indexed', async () => {
  const { results } = await (await openPagefind(SITE_DIR)).search(null);
  const text = (await Promise.all(results.map((hit) => hit.data()))).map(({ content }) => content).join(' ');
  expect(text).toContain('Driver registers itself');
  expect(text).not.toMatch(/Not quite\.|Check yourself|Download zip|On this page|Output so far/);
});
