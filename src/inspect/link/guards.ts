import type { Reference } from '../tables/references.ts';
import type { SpelledMember } from '../tables/symbols.ts';
import { type Flaw, PAGES } from './broken-link.ts';

const ANY = ['Throwable', 'Error', 'LinkageError'];
const CHANGED = 'IncompatibleClassChangeError';

/** The errors below LinkageError that a `catch` could name, by the page of the error. */
const ERRORS: Record<string, string[]> = {
  'no-such-method-error': ['NoSuchMethodError', CHANGED],
  'no-such-field-error': ['NoSuchFieldError', CHANGED],
  'illegal-access-error': ['IllegalAccessError', CHANGED],
  'package-not-exported': ['IllegalAccessError', CHANGED],
  'abstract-method-error': ['AbstractMethodError', CHANGED],
  'incompatible-class-change': ['InstantiationError', CHANGED],
};

/** Whether the method catches the error that this reference would throw. */
export function isGuarded(method: SpelledMember, reference: Reference, { problem }: Flaw): boolean {
  const caught = method.guarded?.get(reference);
  // The verifier rejects the whole class, before any `try` begins.
  if (!caught || problem === 'changed-supertype') return false;
  const errors = [...ANY, ...(ERRORS[PAGES[problem]] ?? ['NoClassDefFoundError'])];
  return errors.some((error) => caught.includes(`java/lang/${error}`));
}

/** `catch (Throwable t)` has many other uses, so it is weaker evidence that a broken link is expected. */
export function namesLinkageError({ guarded }: SpelledMember): boolean {
  return [...(guarded?.values() ?? [])].flat().some((type) => !/\/(Throwable|Error)$/.test(type));
}
