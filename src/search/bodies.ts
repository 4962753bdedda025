import type { Pagefind, PagefindHit } from './pagefind.ts';
import { stemSections, type StemmedSection } from './passage.ts';
import type { Query } from './query.ts';
import type { PagesByWord } from './signals.ts';

/** The pages' full text, through Pagefind's index. */
export class Bodies {
  readonly #pagefind: Pagefind;
  readonly #hits = new Map<string, PagefindHit[]>();
  readonly #sections = new Map<string, StemmedSection[]>();

  constructor(pagefind: Pagefind) {
    this.#pagefind = pagefind;
  }

  /** Pagefind wants every word to match, so it is asked for one at a time. `hits` is by page. */
  async lookUp({
    concepts,
    literals,
  }: Query): Promise<{ pages: PagesByWord; hits: Map<string, PagefindHit> }> {
    const terms = concepts.flat().flatMap((wording) => wording.terms);
    const words = [...new Set([...terms.map(({ word }) => word), ...literals])];
    const found = await Promise.all(words.map((word) => this.#ask(word)));
    return {
      pages: new Map(words.map((word, index) => [word, new Set(found[index]!.map(({ id }) => id))])),
      hits: new Map(found.flat().map((hit) => [hit.id, hit])),
    };
  }

  async sectionsOf(hit: PagefindHit): Promise<StemmedSection[]> {
    if (!this.#sections.has(hit.id)) this.#sections.set(hit.id, stemSections(await hit.data()));
    return this.#sections.get(hit.id)!;
  }

  /**
   * The quotes ask for this word alone. Without them Pagefind also counts the longer words that start with it, in
   * whichever chunks of the index it has loaded, and so its answer depends on the searches before.
   */
  async #ask(word: string): Promise<PagefindHit[]> {
    if (!this.#hits.has(word)) this.#hits.set(word, (await this.#pagefind.search(`"${word}"`)).results);
    return this.#hits.get(word)!;
  }
}
