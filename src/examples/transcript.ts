import { normalizeText, splitLines } from '../common/text.ts';
import { UserError } from '../common/user-error.ts';

/** What one command printed, standard output and error merged, and how it ended. */
export interface Outcome {
  command: string;
  output: string[];
  exit: number;
}

export interface Step extends Outcome {
  /** The transcript line that holds the command. */
  line: number;
}

const EXIT_LINE = /^\[exit\b(.*)\]$/;
const COMMAND_LINE = /^\$( |$)/;
const SHELL_STATE = /^(cd|export|unset|pushd|popd)(\s[^;&|]*)?$|^\w+=\S*$/;

/** True for a line that the parser would not read back as output. */
export function isTranscriptSyntax(line: string): boolean {
  return COMMAND_LINE.test(line) || EXIT_LINE.test(line);
}

export function parseTranscript(text: string, file: string): Step[] {
  const steps: Step[] = [];
  for (const [index, content] of splitLines(normalizeText(text)).entries()) {
    const line = index + 1;
    const refuse = (fault: string, hint: string): UserError =>
      new UserError(`${file}:${line}: ${fault}`, hint);
    const step = steps.at(-1);
    const status = EXIT_LINE.exec(content)?.[1];
    if (COMMAND_LINE.test(content)) {
      const command = content.slice(2).trim();
      if (command === '')
        throw refuse('the command is empty.', 'Write a command after "$ ", or delete the line.');
      if (SHELL_STATE.test(command)) {
        throw refuse(
          `"${command}" would have no effect, because each command gets a shell of its own.`,
          'Put it on the line that needs it: (cd out && java Main), or NAME=value java Main.',
        );
      }
      steps.push({ command, output: [], exit: 0, line });
    } else if (!step) {
      throw refuse('text comes before the first command.', 'Start the file with "$ " and a command.');
    } else if (step.exit !== 0) {
      throw refuse('output follows the exit status.', 'Make [exit N] the last line under its command.');
    } else if (status === undefined) {
      step.output.push(content);
    } else if (/^ [1-9]\d*$/.test(status) && Number(status) <= 255) {
      step.exit = Number(status);
    } else {
      throw refuse(
        `${content} is not an exit status.`,
        'Write [exit N] with N from 1 to 255, and no line for 0.',
      );
    }
  }
  if (steps.length === 0) {
    throw new UserError(`${file}:1: there is no command.`, 'Start the file with "$ " and a command.');
  }
  return steps;
}

/** The lines that stand under a command. */
export function resultLines({ output, exit }: Outcome): string[] {
  return exit === 0 ? output : [...output, `[exit ${exit}]`];
}

export function formatTranscript(outcomes: readonly Outcome[]): string {
  return outcomes.flatMap((outcome) => [`$ ${outcome.command}`, ...resultLines(outcome)]).join('\n') + '\n';
}
