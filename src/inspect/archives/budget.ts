import { UserError } from '../../common/user-error.ts';
import { Damage } from '../damage.ts';
import { LIMITS, megabytes, OVER_LIMIT_HINT } from '../limits.ts';
import { printable } from '../report/names.ts';
import type { Entry } from './input.ts';

export function checkEntrySize({ size }: Entry): void {
  if (size <= LIMITS.entryBytes) return;
  throw new Damage(`It unpacks to ${megabytes(size)}, over the limit of ${megabytes(LIMITS.entryBytes)}.`);
}

/** Adds up what the inputs declare, and refuses them as soon as that is too much. */
export class Budget {
  classes = 0;
  #bytes = 0;
  #nestedBytes = 0;

  addClass(label: string, entry: Entry): void {
    this.addFile(label, entry);
    if (++this.classes <= LIMITS.classes) return;
    const limit = LIMITS.classes.toLocaleString('en-US');
    throw new UserError(
      `With ${printable(label)}, the class path is over the limit of ${limit} classes.`,
      OVER_LIMIT_HINT,
    );
  }

  addFile(label: string, { size }: Entry): void {
    // A file over its own limit is named and never unpacked.
    if (size <= LIMITS.entryBytes) this.#bytes += size;
    if (this.#bytes <= LIMITS.classBytes) return;
    const limit = megabytes(LIMITS.classBytes);
    throw new UserError(
      `With ${printable(label)}, the classes unpack to more than the limit of ${limit}.`,
      OVER_LIMIT_HINT,
    );
  }

  addNested({ size, isPacked }: Entry, depth: number): void {
    if (depth > LIMITS.nesting) throw new Damage(`It is nested more than ${LIMITS.nesting} archives deep.`);
    if (!isPacked) return;
    if (this.#nestedBytes + size > LIMITS.nestedBytes) {
      throw new Damage(
        `With it, the nested jars unpack to more than the limit of ${megabytes(LIMITS.nestedBytes)}.`,
      );
    }
    this.#nestedBytes += size;
  }
}
