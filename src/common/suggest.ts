import { closest, distance } from 'fastest-levenshtein';

/** A "Did you mean" hint for a misspelled name, or the fallback when no known name is close. */
export function suggest(name: string, known: readonly string[], fallback: string): string {
  const nearest = known.length > 0 ? closest(name, known) : undefined;
  const isClose = nearest !== undefined && distance(name, nearest) <= Math.max(2, name.length / 3);
  return isClose ? `Did you mean "${nearest}"?` : fallback;
}
