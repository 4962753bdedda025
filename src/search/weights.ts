/** Numbers by name. A map, because a query's word may be "constructor". */
export type Values = ReadonlyMap<string, number>;

/** By row: SIGNALS_ROW weighs the signals of any page. A page's own row, and NO_PAGE, weigh the words of a query. */
export type Weights = ReadonlyMap<string, Values>;

export const SIGNALS_ROW = 'signals';
/** It competes with the pages, and wins when none of them answers. */
export const NO_PAGE = 'no-page';
/** Stands among the words of every query. Its weight says how often a page is the answer. */
export const ANY_QUERY = '*';

/** A line for each row: its name, and then name=weight for each entry. */
export function readWeights(text: string): Weights {
  const readEntry = (entry: string): [string, number] => {
    const [name = '', weight] = entry.split('=');
    return [name, Number(weight)];
  };
  const lines = text.split(/\r?\n/).filter(Boolean);
  return new Map(
    lines
      .map((line) => line.split(' '))
      .map(([row = '', ...entries]) => [row, new Map(entries.map(readEntry))]),
  );
}

/** To one decimal, with a row's heaviest entries first. */
export function writeWeights(weights: Weights): string {
  const writeRow = (row: string): string => {
    const entries = [...weights.get(row)!]
      .map(([name, weight]) => [name, Math.round(10 * weight) / 10] as const)
      .filter(([, weight]) => weight !== 0)
      .sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
    return `${[row, ...entries.map((entry) => entry.join('='))].join(' ')}\n`;
  };
  return [...weights.keys()].sort().map(writeRow).join('');
}
