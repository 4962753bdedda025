import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { rank } from '../../src/search/ranking.ts';
import { fitWeights } from '../../src/search/tuning/fit.ts';
import { readLabelledQueries } from '../../src/search/tuning/labelled-queries.ts';
import { ANY_QUERY, NO_PAGE, readWeights, writeWeights } from '../../src/search/weights.ts';
import { scratchFolders } from '../support/folders.ts';

const folders = scratchFolders();
afterAll(folders.clear);

describe('fitted weights', () => {
  const PAGES = ['/common/', '/rare/', '/new/'];
  const evidence = (word, covered) => ({
    words: new Map([word, ANY_QUERY].map((name) => [name, 1])),
    candidates: [...PAGES, NO_PAGE].map((row) => ({
      row,
      signals: new Map([['coverage', +(row === covered)]]),
    })),
  });
  const times = (count, word, right, covered) =>
    Array(count).fill({ ...evidence(word, covered), right: [right] });
  const lessons = [
    ...[...'abcdefghijklmnop'].flatMap((word) => times(1, word, '/common/')),
    ...times(5, 'jar', '/common/'),
    ...times(5, 'constructor', '/rare/'),
    ...times(5, 'swing', NO_PAGE),
    ...times(5, 'load', '/rare/', '/rare/'),
    ...times(5, 'load', '/common/', '/common/'),
    ...times(1, 'once', '/rare/'),
  ];
  const weights = readWeights(writeWeights(fitWeights(lessons)));
  const ranked = (word, covered) =>
    rank(
      PAGES.map((url) => ({ card: { url } })),
      evidence(word, covered),
      weights,
    );
  const best = (word, covered) => ranked(word, covered).pages[0].card.url;

  test('send a word to its page, and an unknown word to the page most asked for', () => {
    expect([best('constructor'), best('jar'), best('toString')]).toEqual(['/rare/', '/common/', '/common/']);
  });

  test('let a page that no query was labelled with win by its signals', () => {
    expect(best('toString', '/new/')).toBe('/new/');
  });

  test('doubt a query whose words had no answer', () => {
    expect(ranked('swing').doubt).toBeGreaterThan(0.8);
    expect(ranked('jar').doubt).toBeLessThan(0.1);
  });

  test('keep no word that only one query had', () => {
    expect(writeWeights(weights)).toContain('constructor=');
    expect(writeWeights(weights)).not.toContain('once');
  });
});

describe('a file of labelled queries', () => {
  const GOOD = '{"query": "load a jar", "accept": ["learn/plugins"]}';
  const read = (text) => {
    const file = join(folders.create({ 'queries.jsonl': text }), 'queries.jsonl');
    return readLabelledQueries(file, new Set(['learn/plugins']));
  };

  test('may come from Windows, and have blank lines', () => {
    expect(read(`\uFEFF${GOOD}\r\n\r\n{"query": "swing", "accept": []}\r\n`)).toEqual([
      JSON.parse(GOOD),
      { query: 'swing', accept: [] },
    ]);
  });

  test.each([
    [`${GOOD}\n{"query": "cut`, 'queries.jsonl:2: This is not a labelled query.'],
    ['{"query": "no labels"}', 'queries.jsonl:1: This is not a labelled query.'],
    [GOOD.replace('plugins', 'plugin'), 'queries.jsonl:1: There is no page learn/plugin.'],
    ['', 'has no queries'],
  ])('is refused for %j', (text, message) => expect(() => read(text)).toThrow(message));
});
