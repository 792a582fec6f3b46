// Why a step failed, as a tree that opens and closes without a script.
import type { Explanation } from '../../engine/execution/runtime/explain.ts';
import type { Reason } from '../../engine/execution/runtime/failure.ts';
import { html, type Markup } from './html.ts';

const mostReasons = 3;

function treeOf(node: Explanation, isDecisive: boolean): Markup {
  const { binding, text, value, now, error, children, omitted } = node;
  const look = error || value === 'false' ? 'fails' : value === 'true' ? 'holds' : '';
  const line = html`${binding && html`<code class="muted">${binding}:</code>`} <code>${text}</code>
    <span class="muted">${now === undefined ? 'is' : 'was'}</span>
    <span class="${look}"
      ><strong><code>${error ?? value}</code></strong></span
    >
    ${now !== undefined && html`<span class="muted">and is now</span> <strong><code>${now}</code></strong>`}`;
  if (children.length === 0) return html`<div class="leaf">${line}</div>`;
  return html`<details ${isDecisive && 'open'}>
    <summary>${line}</summary>
    ${children.map((child) => treeOf(child, isDecisive && child.decides))}
    ${omitted !== undefined && omitted > 0 && html`<div class="leaf muted">${omitted} more are left out.</div>`}
  </details>`;
}

export function whyItFailed(reasons: readonly Reason[]): Markup | false {
  const trees = reasons.flatMap(({ explanation }) => explanation ?? []).slice(0, mostReasons);
  return (
    trees.length > 0 &&
    html`<h4>Why did it fail?</h4>
      ${trees.map((tree) => html`<div class="why">${treeOf(tree, true)}</div>`)}`
  );
}
