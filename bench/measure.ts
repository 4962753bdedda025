/** One line of the benchmark's report. Where there is a ratio, both its sides come from this run. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
  detail?: string;
}

export async function seconds(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]!;
}

export async function medianSeconds(rounds: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  while (times.length < rounds) times.push(await seconds(work));
  return percentile(times, 50);
}

export function ratio(
  name: string,
  top: number,
  bottom: number,
  target: Pick<Figure, 'atMost' | 'atLeast'> = {},
): Figure {
  return {
    name,
    value: top / bottom,
    unit: 'x',
    detail: [top, bottom].map((side) => `${Number(side.toPrecision(3))} s`).join(' / '),
    ...target,
  };
}
