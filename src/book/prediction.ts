import { UserError } from '../common/user-error.ts';
import { stepsOn, type Example } from '../examples/example.ts';
import { selectExcerpt } from '../examples/excerpt.ts';
import { PINNED_JDKS } from '../examples/jdks.ts';

/** The command that a predict-the-output question asks about: the one it names, or the last. */
export function predictedStep(example: Example, step: string | undefined): number {
  return selectExcerpt(example, { steps: step ?? String(example.steps.length) }).steps[0]!;
}

/** The right answer to such a question. Stack frames are left out: nobody should have to predict them. */
export function rightPrediction(example: Example, step: number): string {
  const isFrame = (line: string): boolean => /^\s+(at \S|\.\.\. \S+ more$)|^\s*\[JDK FRAMES\]$/.test(line);
  const outputs = PINNED_JDKS.map((jdk) => stepsOn(example, jdk)[step - 1]!.output);
  const [answer = '', ...others] = outputs.map((lines) => lines.filter((line) => !isFrame(line)).join('\n'));
  if (others.some((other) => other !== answer)) {
    throw new UserError(
      `Command ${step} of "${example.id}" prints something else on each JDK, so no choice is right.`,
      'Ask about a command that prints the same on all of them.',
    );
  }
  return answer;
}

/** In a prop, \n stands for a line break. */
export function choiceOutput(output: string): string {
  return output.replaceAll('\\n', '\n');
}
