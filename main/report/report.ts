// A session as one HTML page that needs no other file, and holds no script.
import { counted } from '../../engine/language/values/counts.ts';
import { toneOf, verdictLabel } from '../../engine/questions/common/comparison-wording.ts';
import type { AnswerTrace, VerdictTable, World } from '../../engine/questions/common/kind.ts';
import { Replayer } from '../../engine/tools/animate/replayer.ts';
import { showState } from '../../engine/tools/animate/show-state.ts';
import { showTrace } from '../../engine/tools/animate/show-trace.ts';
import { outlineOf } from '../../engine/tools/edit/describe.ts';
import type { GraphPicture } from '../../engine/tools/graph-view/picture.ts';
import { describeChanges, markChanges } from '../../engine/tools/view/marks.ts';
import { TraceCursor } from '../../engine/tools/view/moments.ts';
import { sequenceSvg } from '../../engine/tools/view/sequence-svg.ts';
import type { SessionDetail } from '../sessions/detail.ts';
import { worldOf } from '../store/stored-session.ts';
import { classDiagram, objectDiagram, stateGraph } from './diagrams.ts';
import { whyItFailed } from './explanation.ts';
import { html, Markup } from './html.ts';
import { styleSheet } from './style.ts';
import { truthTable } from './truth-table.ts';

/** Later traces are listed as text. */
const mostDrawnTraces = 10;
const mostDrawnSteps = 200;

const code = (text: string) => html`<code>${text}</code>`;

function table(title: string, rows: readonly (readonly [string, string | Markup])[]): Markup | false {
  const written = rows.map(([label, value]) =>
    value === ''
      ? html`<tr>
          <td colspan="2">${label}</td>
        </tr>`
      : html`<tr>
          <th scope="row">${label}</th>
          <td>${value}</td>
        </tr>`,
  );
  return (
    rows.length > 0 &&
    html`<h2>${title}</h2>
      <table>
        ${written}
      </table>`
  );
}

function verdictTable({ title, heads, rows }: VerdictTable): Markup {
  const lines = rows.map(({ head, cells }) => {
    const written = cells.map(
      ({ verdict, text, trace }) =>
        html`<td class="${verdict}"><strong>${text}</strong>${trace !== undefined && ` (trace ${trace + 1})`}</td>`,
    );
    return html`<tr>
      <th scope="row">${head}</th>
      ${written}
    </tr>`;
  });
  return html`<h2>${title}</h2>
    <figure tabindex="0">
      <table>
        <tr>
          ${heads.map((head) => html`<th scope="col">${head}</th>`)}
        </tr>
        ${lines}
      </table>
    </figure>`;
}

const listedTrace = ({ steps }: AnswerTrace) => code(steps.map(({ text }) => text).join('; ') || 'The start state');

async function drawnTrace(session: SessionDetail, world: World, trace: AnswerTrace, index: number): Promise<Markup> {
  const { steps, loopStart, rows = [] } = trace;
  const heading = html`<h3>Trace ${index + 1}: ${counted(steps.length, 'step')}</h3>`;
  if (steps.length > mostDrawnSteps)
    return html`${heading}
      <p>${listedTrace(trace)}</p>`;
  const start =
    trace.start === undefined ? world.start.clone() : worldOf({ ...session.inputs, start: trace.start }).start;
  const shown = showTrace(start, steps, session.ignore);
  const cursor = new TraceCursor(shown);
  const states = [shown.start, ...shown.steps.map((_, step) => cursor.stateAt({ step: step + 1 }))];
  const items = shown.steps.map(({ text, failure }, step) => {
    const changes = describeChanges(markChanges(states[step + 1], states[step]));
    return html`<li>
      ${code(text)} ${step === loopStart && html`<span class="muted">(from here the steps repeat for ever)</span>`}
      <ul>
        ${changes.map((change) => html`<li>${change}</li>`)}
      </ul>
      ${failure && html`<p class="fails"><strong>Fails:</strong> ${failure.message}</p>`}
    </li>`;
  });
  const failing = shown.steps.find(({ failure }) => failure);
  const failure =
    failing && new Replayer(start, session.ignore).failureOf(steps.slice(0, shown.steps.length - 1), failing);
  const last = failing ? 'The state at the failure' : 'The last state';
  const hasOwnStart = trace.start !== undefined && steps.length > 0;
  return html`${heading}
    ${
      hasOwnStart &&
      html`<p class="muted">It starts from this state:</p>
        ${await objectDiagram(markChanges(shown.start))}`
    }
    ${
      steps.length > 0 &&
      html`<ol>
          ${items}
        </ol>
        <figure tabindex="0">${new Markup(sequenceSvg(shown, { loopStart }))}</figure>`
    }
    ${loopStart === steps.length && html`<p>The last state stays for ever.</p>`} ${rows.length > 0 && truthTable(rows)}
    <p class="muted">${steps.length > 0 ? `${last}, with what differs from the start in bold:` : 'The state:'}</p>
    ${await objectDiagram(markChanges(states[states.length - 1], shown.start))} ${whyItFailed(failure?.reasons ?? [])}`;
}

async function traceSections(session: SessionDetail, world: World): Promise<Markup | false> {
  const { traces } = session;
  const drawn = traces.slice(0, mostDrawnTraces).map((trace, index) => drawnTrace(session, world, trace, index));
  const listed = traces.slice(mostDrawnTraces).map((trace) => html`<li>${listedTrace(trace)}</li>`);
  return (
    traces.length > 0 &&
    html`<h2>Traces</h2>
      ${await Promise.all(drawn)}
      ${
        listed.length > 0 &&
        html`<h3>${counted(listed.length, 'more trace')}</h3>
          <ol start="${mostDrawnTraces + 1}">
            ${listed}
          </ol>`
      }`
  );
}

/** A question to the solver starts from nothing, which is not worth a heading. */
async function startSection({ inputs }: SessionDetail, world: World): Promise<Markup | false> {
  const start = showState(world.start);
  return (
    start.objects.length > 0 &&
    html`<h2>Start state</h2>
      ${await objectDiagram(markChanges(start))}
      <details>
        <summary>As a script</summary>
        <pre>${inputs.start}</pre>
      </details>`
  );
}

export async function reportOf(session: SessionDetail, graph?: GraphPicture): Promise<string> {
  const { name, summary, note, created, inputs, sentences, asked, figures } = session;
  const world = worldOf(inputs);
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${name}</title>
        ${new Markup(`<style>${styleSheet}</style>`)}
      </head>
      <body>
        <main>
          <h1>${name}</h1>
          <p class="muted">
            A Clew session of the model ${world.model.name}, begun ${created.slice(0, 16).replace('T', ' ')} UTC.
            ${session.modelChanged && "The project's model is no longer this one."}
          </p>
          <div class="verdict ${toneOf(session)}">
            <p><strong>${verdictLabel(session)}.</strong> ${summary}</p>
            ${sentences.map((text) => html`<p>${text}</p>`)}
          </div>
          ${note !== '' && html`<p class="note">${note}</p>`} ${session.table && verdictTable(session.table)}
          ${table(
            'Question',
            asked.map((bound) => [bound.label, bound.code ? code(bound.code) : '']),
          )}
          ${table(
            'Result',
            figures.map(({ label, value }) => [label, value]),
          )}
          ${await startSection(session, world)} ${await traceSections(session, world)}
          ${
            graph &&
            html`<h2>State graph</h2>
              <p class="muted">
                Each state is described by how it differs from the
                start.${graph.path.length > 1 && ' The first trace is in bold.'}
              </p>
              ${await stateGraph(graph)}`
          }
          <h2>Model</h2>
          ${await classDiagram(outlineOf(world.model))}
          ${[inputs.model, ...inputs.model.imports].map(
            ({ path, text }) =>
              html`<h3>${path}</h3>
                <pre>${text}</pre>`,
          )}
        </main>
      </body>
    </html> `;
  return page.text;
}
