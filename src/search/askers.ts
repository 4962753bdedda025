import type { Card } from './lexicon.ts';

/** So many words of average questions are added to a page's own, so that a few samples cannot prove much. */
const SMOOTHING = 100;

/** A naive Bayes model of the words that people use when they ask for each page, from its sample questions. */
export class Askers {
  /** By stem, then by card. */
  readonly #counts = new Map<string, Map<Card, number>>();
  readonly #totals = new Map<string, number>();
  readonly #lengths = new Map<Card, number>();
  #length = 0;

  constructor(cards: readonly Card[]) {
    for (const card of cards) {
      this.#lengths.set(card, 0);
      for (const [count, stems] of Object.entries(card.asked))
        for (const stem of stems.split(' ')) this.#add(card, stem, Number(count));
    }
  }

  /** The mean log of how much likelier each stem is in the page's questions than in all. */
  affinity(card: Card, stems: ReadonlySet<string>): number {
    let total = 0;
    for (const stem of stems) {
      const counts = this.#counts.get(stem);
      if (!counts) continue;
      const share = this.#totals.get(stem)! / this.#length;
      total += Math.log(
        ((counts.get(card) ?? 0) / share + SMOOTHING) / (this.#lengths.get(card)! + SMOOTHING),
      );
    }
    return total / (stems.size || 1);
  }

  #add(card: Card, stem: string, count: number): void {
    this.#counts.set(stem, (this.#counts.get(stem) ?? new Map<Card, number>()).set(card, count));
    this.#totals.set(stem, (this.#totals.get(stem) ?? 0) + count);
    this.#lengths.set(card, this.#lengths.get(card)! + count);
    this.#length += count;
  }
}
