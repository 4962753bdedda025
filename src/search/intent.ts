/** What a query is after, going by its form. */
export type Intent = 'trouble' | 'basics' | 'howTo' | 'topic';

const FAILURE = /error|exception|\b(fail|crash|throw|problem)/i;
const LACK = /n['’]t\b|\b(not?|can(no)?t|unable|missing|invalid|unsupported|illegal|wrong|null)\b/i;
const BASICS = /^\s*(what(['’]?s| is| are)|how does)\b/i;
const COMPARISON = /\b(differences?|vs|versus)\b/i;
const QUESTION = /\b(how|what|when|where|which|can|is it)\b/i;

export function intentOf(text: string): Intent {
  if (FAILURE.test(text) || LACK.test(text)) return 'trouble';
  if (COMPARISON.test(text)) return 'howTo';
  if (BASICS.test(text)) return 'basics';
  return QUESTION.test(text) ? 'howTo' : 'topic';
}
