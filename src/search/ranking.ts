/** A linear model: a page's score is its weighed signals plus what the query's words say for that page. */
import type { Cause } from '../diagnose/diagnose.ts';
import type { Card } from './lexicon.ts';
import type { Query } from './query.ts';
import type { Match } from './signals.ts';
import { ANY_QUERY, NO_PAGE, SIGNALS_ROW, type Values, type Weights } from './weights.ts';

/** The words' weights come from whole titles, so a word that stands alone counts for no more than in a short title. */
const FEWEST_WORDS = 4;

export interface Candidate {
  /** A page's address, or NO_PAGE. */
  row: string;
  signals: Values;
}

/** All that the weights apply to. Tuning fits them to this. */
export interface Evidence {
  words: Values;
  /** The matches in their order, and then NO_PAGE. */
  candidates: Candidate[];
}

export interface Ranked extends Match {
  /** That this page is the best answer, if any page is one. */
  chance: number;
}

export interface Ranking {
  /** The best first. */
  pages: Ranked[];
  /** That no page answers. */
  doubt: number;
}

/** The glossary and the indexes have no kind. */
function suitability({ intent }: Query, { kind }: Card): string {
  return kind ? `${intent}:${kind}` : 'index';
}

export function gatherEvidence(query: Query, matches: readonly Match[], causes: readonly Cause[]): Evidence {
  const stems = new Set(query.sequence);
  const worth = 1 / Math.sqrt(Math.max(stems.size, FEWEST_WORDS));
  const words = new Map([...stems].map((stem) => [stem, worth])).set(ANY_QUERY, 1);
  const pages = matches.map(({ card, signals }) => {
    const all = new Map(Object.entries(signals)).set(suitability(query, card), 1);
    const cause = causes.find(({ url }) => url === card.url);
    if (cause) all.set(cause.certain ? 'certainCause' : 'possibleCause', 1);
    return { row: card.url, signals: all };
  });
  // A signal is a share of the query, so it proves more of a long one, and less where words are foreign to the site.
  const doubts = { length: Math.log(1 + query.concepts.length), foreign: query.foreign, noPage: 1 };
  return { words, candidates: [...pages, { row: NO_PAGE, signals: new Map(Object.entries(doubts)) }] };
}

function weigh(values: Values, weights?: Values): number {
  let total = 0;
  for (const [name, value] of values) total += value * (weights?.get(name) ?? 0);
  return total;
}

/** Turns scores into chances that add up to 1. */
export function softmax(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - best));
  const total = odds.reduce((sum, value) => sum + value, 0);
  return odds.map((value) => value / total);
}

export function rank(matches: readonly Match[], { words, candidates }: Evidence, weights: Weights): Ranking {
  const scores = candidates.map(
    ({ row, signals }) => weigh(signals, weights.get(SIGNALS_ROW)) + weigh(words, weights.get(row)),
  );
  const chances = softmax(scores.slice(0, -1));
  return {
    pages: matches
      .map((match, index) => ({ ...match, chance: chances[index]! }))
      .sort((a, b) => b.chance - a.chance),
    doubt: softmax(scores).at(-1)!,
  };
}
