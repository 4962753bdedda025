import { diagnose, diagnoseFully, type Cause } from '../diagnose/diagnose.ts';
import type { References } from '../diagnose/references.ts';
import type { ErrorEntry } from '../diagnose/schema.ts';
import { Bodies } from './bodies.ts';
import { chooseForError, chooseForQuestion, type Choice } from './choice.ts';
import type { Card, Lexicon } from './lexicon.ts';
import { tightenError } from './loose-error.ts';
import type { Pagefind, PagefindHit } from './pagefind.ts';
import { findPassage, type Passage } from './passage.ts';
import { parseQuery, type Correction, type Query } from './query.ts';
import { gatherEvidence, rank, type Evidence } from './ranking.ts';
import { Matcher, type Match } from './signals.ts';
import { Vocabulary } from './vocabulary.ts';
import { readWeights, type Weights } from './weights.ts';

const MAX_RESULTS = 10;

/** The diagnoser runs on the page's own thread here. Longer logs belong on /diagnose/. */
export const MAX_QUERY_CHARACTERS = 100_000;

/** From this coverage on, the page as a whole is the answer. Below it, a passage is. */
const WHOLE_PAGE_COVERAGE = 0.3;

/** A passage must have this much of the query. With less it is a chance match, such as a line of some output. */
const PASSAGE_SHARE = 0.75;

/** A line break, a stack frame, a qualified exception, or an exception followed by its message. */
const MACHINE_TEXT =
  /\S[^\S\n]*\n|\bat [\w.$/]{1,200}\(|[a-z]\.[A-Z]\w{0,60}(Error|Exception)\b|(Error|Exception|Caused by): |\[ERROR\]/;

export interface Filters {
  kind?: string;
  topic?: string;
}

export interface Result extends Filters {
  /** From the site's root, without the base path. */
  url: string;
  title: string;
  description: string;
  /** Present when the match is in the body, and not in what the page says it is about. */
  passage?: Passage;
  /** Present when the query is a pasted error, and this page is its cause. */
  cause?: Cause;
}

export interface Answer {
  results: Result[];
  /** False when no page seems to answer the query. The results are then only the nearest pages. */
  isAnswered: boolean;
  corrections: Correction[];
}

interface Reading {
  query: Query;
  causes: Cause[];
  isMachineText: boolean;
  matches: Match[];
  hits: Map<string, PagefindHit>;
}

/** Queries as people type them, over Pagefind's index. The site and the command line share it. */
export class Search {
  readonly #bodies: Bodies;
  readonly #cards: Card[];
  readonly #catalog: ErrorEntry[];
  readonly #references: References;
  readonly #vocabulary: Vocabulary;
  readonly #matcher: Matcher;
  readonly #weights: Weights;

  constructor(pagefind: Pagefind, lexicon: Lexicon, catalog: ErrorEntry[], references: References) {
    this.#bodies = new Bodies(pagefind);
    this.#cards = lexicon.cards;
    this.#catalog = catalog;
    this.#references = references;
    this.#vocabulary = new Vocabulary(lexicon);
    this.#matcher = new Matcher(lexicon.cards);
    this.#weights = readWeights(lexicon.weights);
  }

  async find(input: string, { kind, topic }: Filters = {}): Promise<Answer> {
    const { query, causes, isMachineText, matches, hits } = await this.#read(input);
    const isAllowed = ({ card }: Choice): boolean =>
      (!kind || card.kind === kind) && (!topic || card.topic === topic);
    const diagnosed = isMachineText ? this.#pagesOf(causes).filter(isAllowed) : [];
    const isPasted = diagnosed.length > 0;

    const allowed = matches.filter(isAllowed);
    const ranking = rank(allowed, gatherEvidence(query, allowed, causes), this.#weights);
    const { chosen, isAnswered } = isPasted
      ? chooseForError(ranking, diagnosed, input.trim().includes('\n'))
      : chooseForQuestion(ranking, query);
    // Under a diagnosis, a passage would only echo the words of the stack trace.
    const present = (choice: Choice): Promise<Result> =>
      this.#present(choice, query, isPasted ? undefined : hits.get(choice.card.id));
    return {
      results: await Promise.all(chosen.slice(0, MAX_RESULTS).map(present)),
      isAnswered,
      corrections: isPasted ? [] : query.corrections,
    };
  }

  /** For tuning. */
  async evidenceFor(input: string): Promise<Evidence> {
    const { query, matches, causes } = await this.#read(input);
    return gatherEvidence(query, matches, causes);
  }

  async #read(input: string): Promise<Reading> {
    const text = input.slice(0, MAX_QUERY_CHARACTERS).trimStart();
    const query = parseQuery(text, this.#vocabulary);
    const isMachineText = MACHINE_TEXT.test(text.trim());
    const message = tightenError(text);
    // Advice is shown only for a pasted error, so a typed phrase loads nothing for it.
    const causes = isMachineText
      ? await diagnoseFully(message, this.#catalog, this.#references)
      : diagnose(query.exception ?? message, this.#catalog);
    const { pages, hits } = await this.#bodies.lookUp(query);
    return { query, causes, isMachineText, matches: this.#matcher.match(query, pages), hits };
  }

  /** One for each page, though a log may show the same cause twice. */
  #pagesOf(causes: readonly Cause[]): Choice[] {
    const firsts = causes.filter(
      (cause, place) => causes.findIndex(({ url }) => url === cause.url) === place,
    );
    return firsts.flatMap((cause) =>
      this.#cards.filter(({ url }) => url === cause.url).map((card) => ({ card, cause })),
    );
  }

  async #present({ card, signals, cause }: Choice, query: Query, hit?: PagefindHit): Promise<Result> {
    const { url, title, description, kind, topic } = card;
    let passage: Passage | undefined;
    if (hit && signals && signals.coverage < WHOLE_PAGE_COVERAGE) {
      // Above the answer there is only the title, which a result shows anyway.
      const sections = (await this.#bodies.sectionsOf(hit)).slice(card.leadAnchor ? 1 : 0);
      const typed = this.#matcher.valuesOf(query.concepts.map((concept) => concept.slice(0, 1)));
      const whole = [...typed.values()].reduce((total, value) => total + value, 0);
      passage = findPassage(sections, this.#matcher.valuesOf(query.concepts), PASSAGE_SHARE * whole);
    }
    const anchor = passage?.anchor || card.leadAnchor;
    return { url: anchor ? `${url}#${anchor}` : url, title, description, kind, topic, passage, cause };
  }
}
