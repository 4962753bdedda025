import { assert, asyncProperty, string } from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { measureRelevance, QUERY_SETS, readQueries } from '../../bench/relevance.ts';
import { SITE_DIR } from '../../src/common/paths.ts';
import { openPagefind, openSearch } from '../../src/search/on-disk.ts';

let search;
beforeAll(async () => (search = await openSearch(SITE_DIR)));

const urlsFor = async (query, filters) => (await search.find(query, filters)).results.map(({ url }) => url);

test.each(QUERY_SETS)('%s: the right page is first for 75%, and in the first three for 90%', async (set) => {
  const { first, topThree } = await measureRelevance(readQueries(set), urlsFor);
  expect(first).toBeGreaterThanOrEqual(75);
  expect(topThree).toBeGreaterThanOrEqual(90);
});

describe('a query', () => {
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
      const { content } = pages.find((page) => first.startsWith(page.raw_url));
      expect(content.replaceAll('&lt;', '<').replaceAll('&gt;', '>')).toContain(term);
    },
  );

  test.each([
    ['clasloader', 'ClassLoader'],
    ['NoClasDefFoundError', 'NoClassDefFoundError'],
    ['pubilc', 'public'],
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
