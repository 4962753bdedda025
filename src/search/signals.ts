import { Askers } from './askers.ts';
import type { Card } from './lexicon.ts';
import { Phrasing } from './phrasing.ts';
import { pairsOf, profileOf, rarityAmong, type Phrase, type Profile } from './profile.ts';
import type { Concept, Query, Wording } from './query.ts';
import type { Term } from './vocabulary.ts';

/** How a page matches a query, each from 0 to about 1. */
export interface Signals {
  /** The share of the query that is anywhere on the card. */
  coverage: number;
  /** How nearly the card's best few phrases say the same as the query. */
  closest: number;
  /** The share of the query's neighbouring words that are neighbours on the card too. Rare pairs count most. */
  order: number;
  /** The share of the query that is anywhere in the page: its card, prose, code or output. */
  body: number;
  /** How much of the query the page has in exact phrases, and in terms with their punctuation. */
  literal: number;
  /** How nearly one phrase of the card is worded as the query is, little words included. */
  phrasing: number;
  /** How typical the query's words are of the page's sample questions. This one goes from about -1 to 4. */
  asked: number;
  /** How fully the query holds one phrase of the card, whatever else it says. */
  quoted: number;
  /** The share of the title that the query asks for. It keeps a narrow page from answering a broad question. */
  title: number;
}

/** The smaller this is, the less a word gains by standing on a card many times. */
const SATURATION = 0.6;
const CLOSEST_PHRASES = 3;
/** In units of rarity: what a short query's few pairs are weighed against, and how much makes a phrase telling. */
const ORDER_DAMPING = 3;
const TELLING_PHRASE = 8;

/** The ids of the pages that have a word, by the word that Pagefind was asked for. */
export type PagesByWord = ReadonlyMap<string, ReadonlySet<string>>;

export interface Match {
  card: Card;
  signals: Signals;
}

function sum<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** Matches pages by their cards and by the words that Pagefind finds in them. No word has to match. */
export class Matcher {
  readonly #profiles: Profile[];
  readonly #phrasing: Phrasing;
  readonly #askers: Askers;
  readonly #rarities = new Map<string, number>();

  constructor(cards: readonly Card[]) {
    this.#profiles = cards.map(profileOf);
    this.#phrasing = new Phrasing(cards);
    this.#askers = new Askers(cards);
  }

  /** The pages that have any of the query, in no order. Of an exact query they need all, unless no page has it. */
  match(query: Query, pages: PagesByWord): Match[] {
    const signalsOf = this.#signalsFor(query, pages);
    const exact = query.isExact ? pages.get(query.literals[0]!) : undefined;
    const profiles = exact?.size ? this.#profiles.filter(({ card }) => exact.has(card.id)) : this.#profiles;
    return profiles.flatMap((profile) => {
      const signals = signalsOf(profile);
      return Object.values(signals).some((value) => value > 0) ? { card: profile.card, signals } : [];
    });
  }

  #signalsFor(
    { concepts, words, sequence, literals }: Query,
    pages: PagesByWord,
  ): (profile: Profile) => Signals {
    const share = this.#measureOf(concepts);
    const asked = this.valuesOf(concepts);
    const pairs = pairsOf(sequence);
    const phrasings = this.#phrasing.compare(words);
    const typed = new Set(sequence);
    const mass = (keys: Iterable<string>): number => sum(keys, (key) => this.#rarity(key));
    const precision = ({ stems }: Phrase): number =>
      sum(stems, (stem) => (asked.has(stem) ? this.#rarity(stem) : 0)) / (mass(stems) || 1);
    const likeness = (phrase: Phrase): number =>
      Math.sqrt(precision(phrase) * Math.sqrt(phrase.weight)) *
      share(({ stem }) => Number(phrase.stems.has(stem)));
    const quotation = (phrase: Phrase): number =>
      precision(phrase) ** 2 * Math.min(1, mass(phrase.stems) / TELLING_PHRASE);

    return ({ card, phrases, presence }) => {
      const inBody = (word: string): number => Number(pages.get(word)?.has(card.id) ?? false);
      const touched = phrases.filter(({ stems }) => [...asked.keys()].some((stem) => stems.has(stem)));
      const closest = touched.map(likeness).sort((a, b) => b - a);
      return {
        coverage: share(({ stem }) => 1 - SATURATION / (SATURATION + (presence.get(stem) ?? 0))),
        closest: sum(closest.slice(0, CLOSEST_PHRASES), (value) => value / CLOSEST_PHRASES),
        order: mass(pairs.filter((pair) => presence.has(pair))) / (mass(pairs) + ORDER_DAMPING),
        body: share(({ stem, word }) => (presence.has(stem) ? 1 : inBody(word))),
        literal: sum(literals, inBody) / (concepts.length || 1),
        // Little words alone make no match.
        phrasing: touched.length > 0 ? (phrasings.get(card) ?? 0) : 0,
        asked: this.#askers.affinity(card, typed),
        quoted: Math.max(0, ...touched.filter(({ weight }) => weight > 0.5).map(quotation)),
        title: precision(phrases[0]!),
      };
    };
  }

  /** What each stem of a query is worth on its own. */
  valuesOf(concepts: readonly Concept[]): Map<string, number> {
    const values = new Map<string, number>();
    for (const { terms, weight } of concepts.flat()) {
      for (const { stem } of terms) {
        values.set(stem, Math.max(values.get(stem) ?? 0, (weight / terms.length) * this.#rarity(stem)));
      }
    }
    return values;
  }

  /** Gives a function that says how much of the query a text has, from how strongly it has each term. */
  #measureOf(concepts: readonly Concept[]): (strength: (term: Term) => number) => number {
    const rarityOf = ({ terms }: Wording): number =>
      sum(terms, ({ stem }) => this.#rarity(stem)) / terms.length;
    const valued = concepts.map((concept) =>
      concept.map((wording) => ({
        terms: wording.terms,
        // A rare synonym must not outweigh the common word that was typed.
        worth: wording.weight * Math.min(rarityOf(wording), rarityOf(concept[0]!)),
      })),
    );
    const total = sum(valued, ([typed]) => typed!.worth) || 1;
    return (strength) => {
      // Squared for a phrase, since half of "base class" is worth much less than half.
      const score = ({ terms, worth }: { terms: Term[]; worth: number }): number =>
        worth * (sum(terms, strength) / terms.length) ** Math.min(2, terms.length);
      return sum(valued, (concept) => Math.max(...concept.map(score))) / total;
    };
  }

  /** Of a stem, or a pair of stems. */
  #rarity(stem: string): number {
    if (!this.#rarities.has(stem)) {
      const cards = sum(this.#profiles, ({ presence }) => Math.min(1, presence.get(stem) ?? 0));
      this.#rarities.set(stem, rarityAmong(cards, this.#profiles.length));
    }
    return this.#rarities.get(stem)!;
  }
}
