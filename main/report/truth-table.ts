import type { TraceRow } from '../../engine/execution/runtime/step.ts';
import { html, type Markup } from './html.ts';

function cellOf(value: string | boolean): Markup {
  if (typeof value === 'string') return html`<td>${value}</td>`;
  return html`<td class="${value ? 'holds' : 'fails'}"><strong>${String(value)}</strong></td>`;
}

/** The value of each subformula in the start state and after each step. */
export function truthTable(rows: readonly TraceRow[]): Markup {
  const steps = rows[0].values.map((_, step) => html`<th scope="col">${step || 'Start'}</th>`);
  const lines = rows.map(
    ({ label, values }) =>
      html`<tr>
        <th scope="row"><code>${label}</code></th>
        ${values.map(cellOf)}
      </tr>`,
  );
  return html`<figure tabindex="0">
    <table>
      <tr>
        <th scope="col">After step</th>
        ${steps}
      </tr>
      ${lines}
    </table>
  </figure>`;
}
