/** Fits the ranking's weights to labelled queries, by softmax regression. The same lessons give the same weights. */
import { type Evidence, softmax } from '../ranking.ts';
import { ANY_QUERY, SIGNALS_ROW, type Weights } from '../weights.ts';

export interface Lesson extends Evidence {
  /** The rows of the candidates that are right. Any of them may come first. */
  right: string[];
}

/** How hard each kind of weight is pulled towards 0, and how far one step may move it. Chosen by cross-validation. */
const SIGNAL = { penalty: 0.1, step: 2 };
const PRIOR = { penalty: 1, step: 0.4 };
const WORD = { penalty: 0.12, step: 0.6 };
const STEPS = 300;
/** A page gets a weight for a word only if so many of its queries have it. One would be chance. */
const FEWEST_QUERIES = 2;

interface Parameter {
  kind: typeof SIGNAL;
  weight: number;
  gradient: number;
  /** The summed squares of its gradients, by which AdaGrad shortens its steps. */
  history: number;
}

/** A candidate's score is the sum of these values, each times its parameter. */
interface Sum {
  parameters: Parameter[];
  values: number[];
  isRight: boolean;
}

type Model = Map<string, Map<string, Parameter>>;

function createModel(lessons: readonly Lesson[]): Model {
  const model: Model = new Map();
  const counts = new Map<string, number>();
  const add = (row: string, name: string, kind: typeof SIGNAL): void => {
    if (!model.has(row)) model.set(row, new Map());
    if (!model.get(row)!.has(name)) model.get(row)!.set(name, { kind, weight: 0, gradient: 0, history: 0 });
  };
  for (const { words, candidates, right } of lessons) {
    for (const { row, signals } of candidates) {
      add(row, ANY_QUERY, PRIOR);
      for (const name of signals.keys()) add(SIGNALS_ROW, name, SIGNAL);
      for (const word of right.includes(row) ? words.keys() : []) {
        const count = (counts.get(`${row} ${word}`) ?? 0) + 1;
        counts.set(`${row} ${word}`, count);
        if (count === FEWEST_QUERIES) add(row, word, WORD);
      }
    }
  }
  return model;
}

function sumsOf({ words, candidates, right }: Lesson, model: Model): Sum[] {
  return candidates.map(({ row, signals }) => {
    const terms = [
      ...[...signals].map(([name, value]) => ({ parameter: model.get(SIGNALS_ROW)!.get(name), value })),
      ...[...words].map(([word, value]) => ({ parameter: model.get(row)!.get(word), value })),
    ].filter(({ parameter, value }) => parameter && value !== 0);
    return {
      parameters: terms.map(({ parameter }) => parameter!),
      values: terms.map(({ value }) => value),
      isRight: right.includes(row),
    };
  });
}

/** Of minus the log of the right candidates' chance together. */
function addGradients(sums: readonly Sum[]): void {
  const scores = sums.map(({ parameters, values }) =>
    parameters.reduce((total, { weight }, index) => total + weight * values[index]!, 0),
  );
  const chances = softmax(scores);
  const wanted = softmax(scores.map((score, index) => (sums[index]!.isRight ? score : -Infinity)));
  sums.forEach(({ parameters, values }, candidate) => {
    const excess = chances[candidate]! - wanted[candidate]!;
    parameters.forEach((parameter, index) => (parameter.gradient += excess * values[index]!));
  });
}

export function fitWeights(lessons: readonly Lesson[]): Weights {
  const model = createModel(lessons);
  const parameters = [...model.values()].flatMap((row) => [...row.values()]);
  // Where no right page matched at all, no weights could help.
  const queries = lessons
    .map((lesson) => sumsOf(lesson, model))
    .filter((sums) => sums.some((sum) => sum.isRight));
  for (let step = 0; step < STEPS; step++) {
    for (const parameter of parameters) parameter.gradient = parameter.kind.penalty * parameter.weight;
    queries.forEach(addGradients);
    for (const parameter of parameters) {
      parameter.history += parameter.gradient ** 2;
      parameter.weight -= (parameter.kind.step * parameter.gradient) / Math.sqrt(parameter.history + 1e-6);
    }
  }
  return new Map(
    [...model].map(([name, row]) => [name, new Map([...row].map(([entry, { weight }]) => [entry, weight]))]),
  );
}
