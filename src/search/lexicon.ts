import type { Fragment } from './pagefind.ts';
import { sectionsOf } from './sections.ts';
import { splitIdentifier, splitWords, stemsOf } from './words.ts';

/** What a page says that it is about. Ranking weighs this far above its body. */
export interface Card {
  /** Pagefind's id for the page. */
  id: string;
  url: string;
  kind?: string;
  topic?: string;
  title: string;
  description: string;
  keywords: string[];
  headings: string[];
  /** How the page opens: a question's answer, or what happened in an error. */
  lead: string;
  /** Where a result for the whole page links to. Empty for the top of the page. */
  leadAnchor: string;
  /** The stems of its sample questions, by how often they occur, with spaces between. This form compresses well. */
  asked: Record<number, string>;
}

/** What the search needs beside Pagefind's index. The build derives it from that index. */
export interface Lexicon {
  cards: Card[];
  /** Every word on the site, those on the most pages first. */
  words: string[];
  /** Identifiers such as ClassLoader, in their own spelling, which shows their parts. */
  identifiers: string[];
  /** The text of weights.txt. */
  weights: string;
}

/** What an author has written about a page for search alone. */
export interface Hints {
  keywords: string[];
  samples: string[];
}

const NO_HINTS: Hints = { keywords: [], samples: [] };
const LEAD_WORDS = 60;
const CLAIM_WORDS = 20;

function byCount(stems: string[]): Card['asked'] {
  const counts = new Map<string, number>();
  for (const stem of stems.toSorted()) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const groups: Card['asked'] = {};
  for (const [stem, count] of counts) groups[count] = groups[count] ? `${groups[count]} ${stem}` : stem;
  return groups;
}

function cardOf(id: string, fragment: Fragment, { keywords, samples }: Hints): Card {
  const { title = '', description = '', message } = fragment.meta;
  const [opening, ...sections] = sectionsOf(fragment);
  const kind = fragment.filters.kind?.[0];
  const lead = kind === 'questions' || kind === 'errors' ? sections[0] : opening;
  return {
    id,
    url: fragment.raw_url,
    kind,
    topic: fragment.filters.topic?.[0],
    title,
    description,
    keywords: [...keywords, message, kind === 'learn' && `${title} tutorial`].flatMap((text) => text || []),
    headings: sections.map(({ heading, words }) => heading || words.slice(0, CLAIM_WORDS).join(' ')),
    lead: lead?.words.slice(0, LEAD_WORDS).join(' ') ?? '',
    leadAnchor: lead?.anchor ?? '',
    asked: byCount(samples.flatMap(stemsOf)),
  };
}

/** `hints` is by a page's address. */
export function buildLexicon(
  fragments: ReadonlyMap<string, Fragment>,
  hints: ReadonlyMap<string, Hints>,
  weights: string,
): Lexicon {
  const counts = new Map<string, number>();
  const identifiers = new Map<string, string>();
  for (const { content, meta, raw_url: url } of fragments.values()) {
    const { keywords } = hints.get(url) ?? NO_HINTS;
    const written = splitWords([content, ...Object.values(meta), ...keywords].join(' '));
    const words = written.flatMap((word) => [word.toLowerCase(), ...splitIdentifier(word)]);
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
    for (const word of written) {
      if (/^[A-Za-z]+$/.test(word) && splitIdentifier(word).length > 0)
        identifiers.set(word.toLowerCase(), word);
    }
  }
  return {
    cards: [...fragments]
      .map(([id, fragment]) => cardOf(id, fragment, hints.get(fragment.raw_url) ?? NO_HINTS))
      .sort((a, b) => a.url.localeCompare(b.url)),
    words: [...counts]
      .sort(([a, pagesA], [b, pagesB]) => pagesB - pagesA || a.localeCompare(b))
      .map(([word]) => word),
    identifiers: [...identifiers.values()].sort(),
    weights,
  };
}
