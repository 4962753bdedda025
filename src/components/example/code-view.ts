import { markup, type Markup } from '../browser/markup.ts';
import { splitAtOptions } from '../../common/text.ts';
import { MASK_PATTERN, MASKS } from '../../examples/masks.ts';

/** Numbered source lines. Each ends in its line break, so that copying them gives the file. */
export function sourceLines(
  lines: readonly (Markup | string)[],
  first = 1,
  marked: readonly number[] = [],
): Markup {
  const rows = lines.map((line, index) => {
    const number = first + index;
    return markup`<span data-line="${number}"${marked.includes(number) && markup` data-marked`}>${line}\n</span>`;
  });
  return markup`<pre><code>${rows}</code></pre>`;
}

/** A line of output, with each mask explained where it stands. */
export function outputLine(line: string): Markup {
  const pieces = (line === '[JDK FRAMES]' ? `\t${line}` : line).split(MASK_PATTERN);
  return markup`${pieces.map((piece, index) =>
    index % 2 ? markup`<abbr title="${MASKS[piece as keyof typeof MASKS]}">${piece}</abbr>` : piece,
  )}\n`;
}

/** Whether lines are padded to line up, as in a table, or drawn as a tree, or pointed at by a caret. */
export function hasColumns(output: readonly string[]): boolean {
  const aligned = output.filter((line) => /\S {2,}\S|^[| ]*[+\\]- /.test(line));
  return aligned.length > 1 || output.some((line) => /^ +\^$/.test(line));
}

export function outputBlock(output: readonly string[], exit = 0): Markup {
  if (output.length === 0 && exit === 0) return markup``;
  const status = exit !== 0 && markup`<span class="exit">[exit ${exit}]</span>`;
  const columns = hasColumns(output) && markup` data-columns tabindex="0"`;
  return markup`<pre class="output"${columns}><samp>${output.map(outputLine)}${status}</samp></pre>`;
}

export function commandCode(command: string): Markup {
  const parts = splitAtOptions(command).map((part, index) =>
    index % 2 ? markup`<span class="option">${part}</span>` : part,
  );
  return markup`<pre class="command"><code>${parts}</code></pre>`;
}

export function commandLine(command: string): Markup {
  return commandCode(`${command}\n`);
}

export interface Tab {
  label: string;
  content: Markup;
}

function tabButton(panelId: string, label: string, isSelected: boolean): Markup {
  const state = markup`aria-selected="${String(isSelected)}" tabindex="${isSelected ? 0 : -1}"`;
  return markup`<button type="button" role="tab" aria-controls="${panelId}" ${state}>${label}</button>`;
}

/** Files as tabs. Without scripts, and on paper, they stand one below the other. */
export function fileTabs(id: string, tabs: readonly Tab[], action?: Markup): Markup {
  const isTabbed = tabs.length > 1;
  const panelId = (index: number): string => `${id}-file-${index}`;
  const buttons = tabs.map(({ label }, index) => tabButton(panelId(index), label, index === 0));
  const panels = tabs.map(({ label, content }, index) => {
    const role = markup`role="${isTabbed ? 'tabpanel' : 'group'}" aria-label="${label}"`;
    const inactive = index > 0 && markup` data-inactive`;
    const name = markup`<p class="file-name" data-pagefind-ignore>${label}</p>`;
    return markup`<div class="file" id="${panelId(index)}" ${role}${inactive}>${name}${content}</div>`;
  });
  const names = isTabbed
    ? markup`<div role="tablist" aria-label="Files">${buttons}</div>`
    : markup`<p>${tabs[0]?.label}</p>`;
  const bar = markup`<div class="file-bar needs-js" data-pagefind-ignore>${names}${action}</div>`;
  return markup`<div class="files" data-copy-scope>${bar}${panels}</div>`;
}
