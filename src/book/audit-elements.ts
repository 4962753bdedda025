import { suggest } from '../common/suggest.ts';
import { UserError } from '../common/user-error.ts';
import type { Example } from '../examples/example.ts';
import { selectExcerpt, selectTraced } from '../examples/excerpt.ts';
import { checkExercise, solutionId } from '../examples/exercise.ts';
import { isInside, type Element } from './elements.ts';
import { choiceOutput, predictedStep, rightPrediction } from './prediction.ts';
import { PROPS, type ComponentName, type PropsOf } from './props.ts';

export interface PageContext {
  elements: readonly Element[];
  errorIds: readonly string[];
  /** Gives an example whose record is fresh, and notes that this page shows it. */
  show: (id: string) => Example;
}

type Rule<Name extends ComponentName> = (props: PropsOf<Name>, element: Element, page: PageContext) => void;

const SHOWS_EXAMPLE = ['Example', 'Timeline'];

function auditQuiz(props: PropsOf<'Quiz'>, element: Element, { elements, show }: PageContext): void {
  if (elements.find((other) => other.name === 'Quiz' && other.props.id === props.id) !== element) {
    throw new UserError(
      `Two quizzes are called "${props.id}".`,
      'Answers are saved under the id; rename one.',
    );
  }
  const choices = elements
    .filter(({ name, parent }) => name === 'Choice' && parent === element)
    .map((c) => c.props);
  const labels = choices.map(({ text, output }) => (props.example ? output : text));
  if (choices.length < 2 || labels.includes(undefined) || new Set(labels).size < labels.length) {
    const prop = props.example ? 'output' : 'text';
    throw new UserError('This quiz lacks distinct choices.', `Give it two or more <Choice ${prop}="...">.`);
  }
  const marked = choices.filter(({ correct }) => correct).length;
  if (!props.example) {
    if (marked !== 1)
      throw new UserError(`This quiz has ${marked} right choices.`, 'Mark exactly one as correct.');
    return;
  }
  if (marked > 0) throw new UserError('The transcript decides which output is right.', 'Remove "correct".');
  const example = show(props.example);
  const answer = rightPrediction(example, predictedStep(example, props.step));
  if (!labels.some((label) => choiceOutput(String(label)) === answer)) {
    throw new UserError(
      `What "${example.id}" prints is not among the choices.`,
      `Add <Choice output="${answer.replaceAll('\n', '\\n').replaceAll('"', '&quot;')}">.`,
    );
  }
}

const RULES: { [Name in ComponentName]?: Rule<Name> } = {
  Example(props, _, { show, errorIds }) {
    selectExcerpt(show(props.id), props);
    const unknown = props.error?.split(' ').find((id) => !errorIds.includes(id));
    if (unknown !== undefined) {
      throw new UserError(
        `No error page is called "${unknown}".`,
        suggest(unknown, errorIds, 'See /errors/.'),
      );
    }
  },
  Timeline: ({ id, step }, _, { show }) => selectTraced(show(id), step),
  Exercise: ({ id }, _, { show }) => checkExercise(show(id), show(solutionId(id))),
  Myth({ example }, _, { elements }) {
    if (!elements.some(({ name, props }) => SHOWS_EXAMPLE.includes(name) && props.id === example)) {
      throw new UserError(
        `This myth's proof, "${example}", is not on the page.`,
        `Add <Example id="${example}" />.`,
      );
    }
  },
  Quiz: auditQuiz,
};

function requireImport({ name }: Element, { elements }: PageContext): void {
  const isComponent = /^(?!Fragment$)[A-Z]\w*$/.test(name);
  const declares = ({ name: kind, props }: Element): boolean =>
    kind === '#script' && String(props.source).split(/\W+/).includes(name);
  if (!isComponent || elements.some(declares)) return;
  throw new UserError(
    `<${name}> is not imported.`,
    Object.hasOwn(PROPS, name)
      ? `Add: import { ${name} } from '~/components';`
      : suggest(name, Object.keys(PROPS), 'The components are listed in docs/authoring.md.'),
  );
}

/** Throws a UserError if the element would show something that was not verified. */
export function auditElement(element: Element, page: PageContext): void {
  if (['pre', 'Code'].includes(element.name) && !isInside(element, 'NotRun')) {
    throw new UserError(
      'This code block does not come from an example, and is not marked "not run".',
      'Show it with <Example>, or wrap it in <NotRun reason="...">.',
    );
  }
  requireImport(element, page);
  if (!Object.hasOwn(PROPS, element.name)) return;
  const name = element.name as ComponentName;
  const { data, error } = PROPS[name].safeParse(element.props);
  if (error) {
    throw new UserError(
      `<${name}>: ${error.issues.map((issue) => [...issue.path, issue.message].join(': ')).join('; ')}`,
      `Its props are ${Object.keys(PROPS[name].shape).join(', ')}.`,
    );
  }
  (RULES[name] as Rule<typeof name> | undefined)?.(data, element, page);
}
