import { describe, expect, test } from 'vitest';
import { diagnose } from '../../src/diagnose/diagnose.ts';
import { readCatalog } from '../../src/book/catalog.ts';
import { readErrorCases } from '../support/error-cases.ts';

const catalog = readCatalog();
const ids = catalog.map(({ id }) => id);

describe.each(['errors.jsonl', 'errors-written.jsonl'])('%s', (file) => {
  test.each(readErrorCases(file))('$accept: $shape', ({ input, accept }) => {
    const causes = diagnose(input, catalog);
    expect(accept).toContain(causes[0]?.id ?? 'none');
    for (const cause of causes) {
      expect(cause.evidence).not.toHaveLength(0);
      expect(cause.next).not.toMatch(/\{\w+[:|}]/);
      expect(cause.tellApart === undefined).toBe(cause.certain);
    }
  });
});

describe('the catalog', () => {
  test('has at least three written cases for each error', () => {
    const labels = readErrorCases('errors-written.jsonl').map(({ accept }) => accept[0]);
    expect(
      ids.filter((id) => labels.filter((label) => label === id).length < 3),
      'add cases to tests/cases/errors-written.jsonl',
    ).toEqual([]);
  });

  test('refers only to errors that exist', () => {
    const referred = catalog
      .flatMap(({ diagnosis }) => diagnosis.signatures)
      .flatMap(({ refines = [], explains = [], or = [] }) => [...refines, ...explains, ...or]);
    expect(referred.filter((id) => !ids.includes(id))).toEqual([]);
  });

  test('works alike after a trip through JSON, and in any order', () => {
    const shipped = (JSON.parse(JSON.stringify(catalog)) as typeof catalog).reverse();
    for (const { input } of readErrorCases('errors-written.jsonl')) {
      expect(diagnose(input, shipped)[0]).toEqual(diagnose(input, catalog)[0]);
    }
  });
});
