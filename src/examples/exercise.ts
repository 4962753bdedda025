import { UserError } from '../common/user-error.ts';
import { stepsOn, type Example } from './example.ts';
import { PINNED_JDKS } from './jdks.ts';
import { formatTranscript } from './transcript.ts';

/** An exercise is two examples with the same commands: the broken program, and this one. */
export function solutionId(exerciseId: string): string {
  return `${exerciseId}-solution`;
}

/** With both records fresh, this proves that the starting point fails and the solution passes. */
export function checkExercise(start: Example, solution: Example): void {
  const refuse = (fault: string, hint: string): UserError =>
    new UserError(`Exercise "${start.id}" ${fault}`, hint);
  const commandsOf = ({ steps }: Example): string => steps.map(({ command }) => command).join('\n');
  const pathsOf = ({ files }: Example): string => files.map(({ path }) => path).join('\n');
  if (commandsOf(start) !== commandsOf(solution) || pathsOf(start) !== pathsOf(solution)) {
    throw refuse(
      'and its solution differ in their commands or file names.',
      'A reader can change only what is in the files. Give both the same commands and files.',
    );
  }
  for (const jdk of PINNED_JDKS) {
    if (formatTranscript(stepsOn(start, jdk)) === formatTranscript(stepsOn(solution, jdk))) {
      throw refuse(
        `is already solved on JDK ${jdk}.`,
        'Break the starting point so that its output differs.',
      );
    }
    if (stepsOn(solution, jdk).some(({ exit }) => exit !== 0)) {
      throw refuse(
        `has a solution that fails on JDK ${jdk}.`,
        'Every command of a solution must exit with 0.',
      );
    }
  }
}
