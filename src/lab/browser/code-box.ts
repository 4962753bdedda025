import { java } from '@codemirror/lang-java';
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import type { SourceFile } from '../../examples/source-file.ts';
import type { Problem } from '../protocol.ts';

const colors = HighlightStyle.define([
  { tag: [tags.keyword, tags.standard(tags.typeName)], color: 'var(--astro-code-token-keyword)' },
  { tag: [tags.string, tags.character], color: 'var(--astro-code-token-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--astro-code-token-constant)' },
  { tag: tags.function(tags.variableName), color: 'var(--astro-code-token-function)' },
  { tag: tags.comment, color: 'var(--astro-code-token-comment)', fontStyle: 'italic' },
]);

const theme = EditorView.theme({
  '&': { color: 'var(--astro-code-foreground)', fontSize: 'var(--sl-text-xs)' },
  // An outline would pass under the gutter.
  '&.cm-focused': { outline: 'none' },
  '&.cm-focused::after': { content: "''", position: 'absolute', inset: 0, border: '2px solid var(--accent)' },
  '.cm-foldGutter': { display: 'none !important' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5rem', paddingRight: '0.4rem' },
  '.cm-line': { paddingRight: '1rem' },
  '.cm-scroller': { fontFamily: 'var(--__sl-font-mono)', lineHeight: '1.55' },
  '.cm-cursor': { borderLeftColor: 'var(--sl-color-white)' },
  '.cm-gutters, .cm-panels, .cm-tooltip': {
    background: 'var(--surface-sunk)',
    color: 'var(--muted)',
    borderColor: 'var(--line)',
  },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '.cm-selectionBackground': { background: 'color-mix(in srgb, var(--accent) 28%, transparent) !important' },
});

interface Handlers {
  onChange: (text: string) => void;
  onRun: () => void;
}

/** One file in CodeMirror. Tab is left alone, so the keyboard can always move on. */
export class CodeBox {
  readonly #view: EditorView;

  constructor(parent: Element, { path, text }: SourceFile, { onChange, onRun }: Handlers) {
    const run = (): boolean => (onRun(), true);
    this.#view = new EditorView({
      parent,
      doc: text,
      extensions: [
        Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
        basicSetup,
        // Java's grammar is near enough to colour Groovy and C.
        /\.(java|groovy|c|h)$/.test(path) ? java() : [],
        indentUnit.of('    '),
        syntaxHighlighting(colors),
        theme,
        EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.text)),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  showProblems(problems: readonly Problem[]): void {
    const diagnostics = problems.map(({ line, severity, message }) => {
      const { from, to, text } = this.#line(line);
      return { from: from + text.length - text.trimStart().length, to, severity, message };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  goTo(line: number): void {
    this.#view.dispatch({ selection: { anchor: this.#line(line).to }, scrollIntoView: true });
    this.#view.focus();
  }

  #line(number: number): { from: number; to: number; text: string } {
    const { doc } = this.#view.state;
    return doc.line(Math.max(1, Math.min(number, doc.lines)));
  }
}
