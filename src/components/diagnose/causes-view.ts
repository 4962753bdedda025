import { markup, type Markup } from '../browser/markup.ts';
import { describeCauses, NOT_RUN, NOTHING_FOUND, type ShownCause } from '../../diagnose/advise/describe.ts';
import type { Cause } from '../../diagnose/diagnose.ts';
import { withBase } from '../../book/site/address.ts';
import { commandCode } from '../example/code-view.ts';

function commandView(command: string): Markup {
  const copy = markup`<button type="button" class="quiet" data-copy="code" aria-live="polite">Copy</button>`;
  return markup`<div class="terminal suggestion" data-copy-scope>${commandCode(command)}${copy}</div>`;
}

function causeView(cause: ShownCause): Markup {
  const { heading, url, title, summary, evidence, facts, next, command, commandNotRun, host, tellApart } =
    cause;
  const lines = evidence.map(
    ({ line, text }) => markup`<pre><span class="at">line ${line}</span> <samp>${text}</samp></pre>`,
  );
  const rows = facts.map(({ label, value }) => markup`<dt>${label}</dt><dd>${value}</dd>`);
  return markup`<article class="cause frame" data-cause="${cause.id}">
<p class="label">${heading}</p>
<h2><a href="${withBase(url)}">${title}</a></h2>
<p>${summary}</p>
${lines.length > 0 && markup`<div class="terminal">${lines}</div>`}
${rows.length > 0 && markup`<dl>${rows}</dl>`}
${tellApart && markup`<p><strong>How to tell.</strong> ${tellApart}</p>`}
<p><strong>Next step.</strong> ${next}</p>
${command && commandView(command)}
${commandNotRun && markup`<p class="untried" data-not-run><strong class="label">Not run</strong> ${NOT_RUN}</p>`}
${host && markup`<p><a href="${withBase(host.url)}">Class loading in ${host.name}</a></p>`}
</article>`;
}

export function causesView(causes: readonly Cause[]): Markup {
  if (causes.length > 0) return markup`${describeCauses(causes).map(causeView)}`;
  return markup`<p>If part of the error is missing, paste all of it, with its “Caused by” lines.
You can also look through the <a href="${withBase('/errors/')}">error index</a>.</p>`;
}

export function summarize(causes: readonly Cause[]): string {
  const failures = new Set(causes.map(({ failure }) => failure)).size;
  if (failures === 0) return NOTHING_FOUND;
  if (failures > 1) return `Found ${failures} separate failures.`;
  return causes[0]!.certain
    ? 'Found the cause.'
    : 'The text alone does not settle it. The likeliest cause is first.';
}
