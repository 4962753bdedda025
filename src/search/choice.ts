/** Which of the ranked pages are shown, and whether they are answers. */
import type { Cause } from '../diagnose/diagnose.ts';
import type { Card } from './lexicon.ts';
import type { Query } from './query.ts';
import type { Ranked, Ranking } from './ranking.ts';
import type { Signals } from './signals.ts';

/** A page with less than this share of the best page's chance is left out. */
const FAINTEST = 0.001;
const NEAREST_PAGES = 3;
const UNDER_DIAGNOSIS = { pages: 2, chance: 0.02 };

/** From this chance on, search says that no page answers. It is set so that few answers are disowned. */
const MOST_DOUBT = 0.65;
/** A query this short looks up a term, and any page that has the term will do. */
const TERM_CONCEPTS = 2;
/** A "what is" or a "how do I" this short is a basic question. */
const BASIC_CONCEPTS = 4;

export interface Choice {
  card: Card;
  signals?: Signals;
  cause?: Cause;
}

export interface Shortlist {
  chosen: Choice[];
  isAnswered: boolean;
}

function hasTerm({ body, literal }: Signals, { concepts, foreign, intent }: Query): boolean {
  const isTerm = concepts.length <= TERM_CONCEPTS && intent !== 'howTo' && foreign === 0;
  return body >= 1 && (isTerm || literal > 0);
}

/** A basic question wants a lesson or a question first, even where more people need the error's page. */
function teachingFirst(pages: Ranked[], { intent, concepts }: Query): Ranked[] {
  const isBasic = (intent === 'basics' || intent === 'howTo') && concepts.length <= BASIC_CONCEPTS;
  if (!isBasic || pages[0]?.card.kind !== 'errors') return pages;
  const teaching = pages
    .slice(0, NEAREST_PAGES)
    .find(({ card }) => card.kind === 'learn' || card.kind === 'questions');
  return teaching ? [teaching, ...pages.filter((page) => page !== teaching)] : pages;
}

/** For a typed query: the pages that come close to the best, or the nearest few if the best is no answer. */
export function chooseForQuestion({ pages, doubt }: Ranking, query: Query): Shortlist {
  const [best] = pages;
  const isAnswered = best !== undefined && (doubt < MOST_DOUBT || hasTerm(best.signals, query));
  const chosen = pages.filter(
    ({ chance }, place) => place < NEAREST_PAGES || (isAnswered && chance >= FAINTEST * best.chance),
  );
  return { chosen: teachingFirst(chosen, query), isAnswered };
}

/** For a pasted error: its causes, and then only likely pages. A log has words of everything, so those keep to the topic. */
export function chooseForError({ pages }: Ranking, diagnosed: readonly Choice[], isLog: boolean): Shortlist {
  const cards = diagnosed.map(({ card }) => card);
  const related = pages
    .filter(({ card, chance }) => !cards.includes(card) && chance >= UNDER_DIAGNOSIS.chance)
    .slice(0, UNDER_DIAGNOSIS.pages)
    .filter(({ card }) => !isLog || cards.some(({ topic }) => topic === card.topic));
  return { chosen: [...diagnosed, ...related], isAnswered: true };
}
