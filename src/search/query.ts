import { intentOf, type Intent } from './intent.ts';
import { INDEXED_CHARACTERS } from './pagefind.ts';
import { ABBREVIATIONS, SYNONYMS } from './synonyms.ts';
import type { Term, Vocabulary } from './vocabulary.ts';
import { isStopWord, splitCompound, splitIdentifier, splitWords, stem, stemsOf } from './words.ts';

/** Only the start of a longer query is searched. The diagnoser reads more. */
const MAX_WORDS = 40;
const MAX_CHARACTERS = 1000;
const MAX_JOINED_WORDS = 6;
const MAX_LITERALS = 3;

/** Beside 1 for a word as it was typed. */
const WEIGHTS = { joined: 0.6, synonym: 0.7, parts: 0.7 };

/** One way to say a thing. A page needs all its terms to get its whole weight. */
export interface Wording {
  terms: Term[];
  weight: number;
}

/** One thing that the query asks for. A page scores by the wording that suits it best, so synonyms never add up. */
export type Concept = Wording[];

export interface Correction {
  from: string;
  to: string;
}

export interface Query {
  concepts: Concept[];
  /** All the typed words, with slips corrected. */
  words: string[];
  /** The typed words' stems in order, for finding them side by side. */
  sequence: string[];
  /** Phrases in quotes, and Java terms with their punctuation, which only Pagefind can match. */
  literals: string[];
  /** Whether the whole query is the first of those. */
  isExact: boolean;
  corrections: Correction[];
  intent: Intent;
  /** The exception whose name the whole query spells in separate words. */
  exception?: string;
  /** The share of the typed words that no page has. */
  foreign: number;
}

const SYNONYM_GROUPS = SYNONYMS.map((phrases) => phrases.map(splitWords));
const SYNONYM_STEMS = new Set(SYNONYM_GROUPS.flat(2).map(stem));

function isKnown(word: string, vocabulary: Vocabulary): boolean {
  return isStopWord(word) || SYNONYM_STEMS.has(stem(word)) || vocabulary.has(word);
}

/** The site's word for a typed one: as it is, spelled out, completed or corrected. */
function resolve(
  typed: string,
  isUnfinished: boolean,
  vocabulary: Vocabulary,
): { word: string; corrected?: true } {
  const known = ABBREVIATIONS.get(typed.toLowerCase()) ?? vocabulary.identifier(typed);
  if (known) return { word: known };
  if (isKnown(typed, vocabulary)) return { word: typed };
  const word = (isUnfinished ? vocabulary.complete(typed) : undefined) ?? vocabulary.correct(typed);
  // MyPlugin is the reader's own name, and no slip for "plugin".
  const isOwnName = splitIdentifier(typed).length > 0 && !vocabulary.identifier(word ?? '');
  return word && !isOwnName
    ? { word: vocabulary.identifier(word) ?? word, corrected: true }
    : { word: typed };
}

/** The longest identifier that the words from here on spell: "no such method". Two words are a pair anyway. */
function joinedIdentifier(words: readonly string[], vocabulary: Vocabulary): string | undefined {
  const run = words.slice(0, MAX_JOINED_WORDS);
  return run
    .map((_, end) => (end > 1 ? vocabulary.identifier(run.slice(0, end + 1).join('')) : undefined))
    .findLast(Boolean);
}

/** Other ways to say what the words from here on say. */
function synonymsOf(words: readonly string[]): string[][] {
  const stems = words.map(stem);
  const isTyped = (phrase: string[]): boolean => phrase.every((word, index) => stem(word) === stems[index]);
  return SYNONYM_GROUPS.filter((phrases) => phrases.some(isTyped)).flatMap((phrases) =>
    phrases.filter((p) => !isTyped(p)),
  );
}

function conceptsOf(words: readonly string[], vocabulary: Vocabulary): Concept[] {
  const wording = (phrase: readonly string[], weight: number): Wording[] => {
    const terms = phrase.filter((word) => !isStopWord(word)).flatMap((word) => vocabulary.term(word) ?? []);
    return terms.length > 0 ? [{ terms, weight: weight * Math.sqrt(terms.length / phrase.length) }] : [];
  };
  const concepts = words.flatMap((word, index) => {
    const joined = joinedIdentifier(words.slice(index), vocabulary);
    const own = [
      ...wording([word], 1),
      ...wording(splitIdentifier(word), WEIGHTS.parts),
      ...synonymsOf(words.slice(index)).flatMap((phrase) => wording(phrase, WEIGHTS.synonym)),
    ];
    return [own, joined ? wording([joined], WEIGHTS.joined) : []];
  });
  const distinct = new Map(concepts.map((concept) => [JSON.stringify(concept[0]?.terms), concept]));
  return [...distinct.values()].filter((concept) => concept.length > 0);
}

function literalsOf(text: string, vocabulary: Vocabulary): string[] {
  const quoted = [...text.matchAll(/"([^"]+)"/g)]
    .map(([, phrase]) => phrase!)
    .filter((phrase) => /\S\s+\S/.test(phrase));
  const punctuated = text
    .split(/[\s"()]+/, MAX_WORDS)
    .filter((chunk) => [...INDEXED_CHARACTERS].some((mark) => chunk.includes(mark)));
  return [...quoted, ...punctuated]
    .filter((literal) => splitWords(literal).some((word) => vocabulary.has(word)))
    .slice(0, MAX_LITERALS);
}

export function parseQuery(text: string, vocabulary: Vocabulary): Query {
  const start = text.slice(0, MAX_CHARACTERS);
  const typed = splitWords(start).slice(0, MAX_WORDS);
  const resolved = typed.map((word, index) =>
    resolve(word, index === typed.length - 1 && start.endsWith(word), vocabulary),
  );
  // "serviceloader" is the same query as "service loader". Typed as ServiceLoader, it is the class.
  const separate = resolved.flatMap(({ word }, index) => {
    const parts = splitIdentifier(word);
    return parts.length === 2 && /^[A-Z]?[a-z]+$/.test(typed[index]!) ? parts : splitCompound(word);
  });
  // A query that only spells an exception's name, as "no class def found" does, asks for that exception.
  const exception = separate.length > 2 ? vocabulary.exception(separate.join('')) : undefined;
  const words = exception ? [exception] : separate;
  // Every page is about Java, though few say so.
  const telling = words.filter((word) => word.toLowerCase() !== 'java');
  const meant = words.filter((word) => !isStopWord(word));
  const literals = literalsOf(start, vocabulary);
  return {
    intent: intentOf(start),
    exception,
    foreign: meant.filter((word) => !isKnown(word, vocabulary)).length / (meant.length || 1),
    concepts: conceptsOf(telling.length > 0 ? telling : words, vocabulary),
    words,
    sequence: stemsOf(words.join(' ')),
    literals,
    isExact: literals[0] === start.replaceAll('"', '').trim(),
    corrections: resolved.flatMap(({ word, corrected }, index) =>
      corrected ? { from: typed[index]!, to: word } : [],
    ),
  };
}
