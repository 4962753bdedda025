import type { Jar } from '../jar.ts';
import type { SpelledMember } from '../tables/symbols.ts';
import type { Loaded } from './class-path.ts';

/** Each problem, and the id of the error page for it. */
export const PAGES = {
  'missing-method': 'no-such-method-error',
  'missing-field': 'no-such-field-error',
  'missing-class': 'missing-at-run-time',
  'absent-package': 'missing-at-run-time',
  'other-namespace': 'javax-to-jakarta',
  'changed-kind': 'incompatible-class-change',
  'changed-supertype': 'verify-error',
  'no-access': 'illegal-access-error',
  unimplemented: 'abstract-method-error',
  circular: 'class-circularity',
  'too-new': 'class-version-too-new',
  'jdk-lacks-method': 'no-such-method-error',
  'jdk-lacks-field': 'no-such-field-error',
  'jdk-lacks-class': 'missing-at-run-time',
  'jdk-removed-class': 'removed-from-jdk',
  'jdk-internal': 'package-not-exported',
  'wrong-name': 'wrong-name',
  'prohibited-package': 'prohibited-package',
  'sealed-package': 'sealing-violation',
  duplicate: 'duplicate-class-in-jars',
  'identical-duplicate': 'duplicate-class-in-jars',
  unreadable: 'corrupt-class-file',
  'missing-path': 'class-not-on-class-path',
  'unknown-order': 'duplicate-class-in-jars',
} as const;

export type Problem = keyof typeof PAGES;

/** Why a broken link is a note and not a fault. */
export type Excuse =
  | 'optional'
  | 'unreached'
  | 'guarded'
  | 'uncalled'
  | 'as-released'
  | 'rare'
  | 'internal'
  | 'harmless'
  | 'ignored';

/** What is wrong with a class or member, whoever refers to it. */
export interface Flaw {
  problem: Problem;
  /** The class's internal name, and the member if one is meant. */
  owner: string;
  name?: string;
  descriptor?: string;
  /** Completes "the class or member ...": "is an interface now". */
  detail?: string;
  /** The jar whose copy is used, or which should have had one. */
  holder?: Jar;
  /** A later jar, whose copy loses. For a missing member, that copy has it. */
  shadowed?: Jar;
}

export interface BrokenLink extends Flaw {
  caller?: Jar;
  /** The class and the method that make the reference. */
  from?: Loaded;
  method?: SpelledMember;
  /** The class that has to be in use for this to matter. */
  subject?: Loaded;
  /** For an unimplemented method, the type that declares it. `owner` is the class that lacks it. */
  declaredBy?: Loaded;
  excuse?: Excuse;
}

/** The two jars that do not fit: the one that expects, and the one that falls short. The JDK is undefined. */
export function pairOf({
  caller,
  holder,
  shadowed,
  declaredBy,
}: BrokenLink): [Jar | undefined, Jar | undefined] {
  if (declaredBy) return [declaredBy.jar, holder];
  return caller ? [caller, holder] : [holder, shadowed];
}
