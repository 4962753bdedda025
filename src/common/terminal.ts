import { resolve } from 'node:path';
import picocolors from 'picocolors';
import { IS_CHECKOUT } from './paths.ts';

/** How this user calls Loadbook, for the commands that messages suggest. */
export const CLI = IS_CHECKOUT ? 'npm run -s cli --' : 'loadbook';

export const colors = picocolors.createColors(
  Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

export type Progress = (message: string) => void;

/** Progress goes to standard error, so that standard output stays fit for a pipe. */
export function showProgress(message: string): void {
  console.error(`${message} ...`);
}

/** `npm run` moves to the project's root. A path still means what it meant where the user typed it. */
export function userPath(path: string): string {
  const movedByNpm = process.env.npm_lifecycle_event === 'cli';
  return resolve((movedByNpm && process.env.INIT_CWD) || '.', path);
}
