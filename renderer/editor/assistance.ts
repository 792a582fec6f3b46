// Completion, types on hover and go to definition, for any editor whose text the host can analyse.
import {
  autocompletion,
  closeCompletion,
  type CompletionContext,
  type CompletionResult,
  currentCompletions,
  selectedCompletionIndex,
  snippet,
} from '@codemirror/autocomplete';
import type { Diagnostic as EditorDiagnostic } from '@codemirror/lint';
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import type { assist, Fragment, Problem } from '../../main/host/protocol/assist.ts';
import { service } from '../host/host.svelte.ts';
import { doc, type ModelSource } from '../state/document.svelte.ts';
import { openPath } from '../state/files.ts';
import { fileName } from '../state/paths.ts';
import { workbench } from '../state/workbench.svelte.ts';
import { toast } from '../ui/notices.svelte.ts';
import { highlightedSpans } from './language.ts';

export const assistHost = service<typeof assist>('assist');

/** What an editor's text is to the host: a model, or a fragment within one. */
export type Subject = (text: string) => { model: ModelSource; fragment?: Fragment };

const placeIn = (subject: Subject, state: EditorState, offset: number) => ({
  ...subject(state.doc.toString()),
  offset,
});

/** Help that cannot be had, as while the host restarts, is no reason to interrupt typing. */
const nothing = (): null => null;

async function completions(subject: Subject, context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/([\p{L}_$][\p{L}\p{N}_$]*|[^.\d]\.|\w\.|->|::|#)$/u)) return null;
  const found = await assistHost.complete(placeIn(subject, context.state, context.pos)).catch(nothing);
  if (!found) return null;
  const options = found.options.map(({ label, kind, detail, apply }, rank) => ({
    label,
    detail,
    type: kind,
    sortText: String(rank).padStart(5, '0'),
    // The bracket is closed, and the cursor waits inside.
    apply: apply?.endsWith('(') ? snippet(`${apply}#{})`) : apply,
  }));
  return { from: found.from, options, validFor: /^[\p{L}\p{N}_$]*$/u };
}

function codeElement(code: string): HTMLElement {
  const element = document.createElement('div');
  element.className = 'code-hover';
  for (const { text, style } of highlightedSpans(code)) {
    element.append(Object.assign(document.createElement('span'), { textContent: text, className: style }));
  }
  return element;
}

async function typeTooltip(subject: Subject, view: EditorView, offset: number): Promise<Tooltip | null> {
  const hover = await assistHost.hover(placeIn(subject, view.state, offset)).catch(nothing);
  return hover && { pos: hover.start, end: hover.end, above: true, create: () => ({ dom: codeElement(hover.text) }) };
}

export function selectRange(view: EditorView, start: number, end: number): void {
  const [anchor, head] = [start, end].map((offset) => Math.min(offset, view.state.doc.length));
  view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
}

export const offerFile = (path: string): void =>
  toast(`It is in ${fileName(path)}, which this model imports.`, {
    action: { label: 'Open it', run: () => openPath(path) },
  });

async function goToDefinition(subject: Subject, view: EditorView, offset: number): Promise<void> {
  const place = placeIn(subject, view.state, offset);
  const definition = await assistHost.definition(place).catch(nothing);
  if (!definition) return;
  if (place.model.text !== doc.text && definition.file)
    return toast('It is declared in an earlier version of the model.');
  if (definition.file && definition.file !== doc.model.path) return offerFile(definition.file);
  if (definition.file && place.fragment) return workbench.reveal(definition);
  selectRange(view, definition.start, definition.end);
  view.focus();
}

/** Enter after a word that is whole does what it does without the list, unless the user has moved in the list. */
function leaveFinishedWord(view: EditorView): false {
  const { state } = view;
  const { head } = state.selection.main;
  const [word] = /[\p{L}\p{N}_$]*$/u.exec(state.sliceDoc(state.doc.lineAt(head).from, head)) ?? [];
  if (selectedCompletionIndex(state) === 0 && currentCompletions(state).some(({ label }) => label === word))
    closeCompletion(view);
  return false;
}

export function assistance(subject: Subject): Extension {
  const goTo = (view: EditorView, offset: number | null): boolean => {
    if (offset !== null) void goToDefinition(subject, view, offset);
    return offset !== null;
  };
  return [
    Prec.highest(keymap.of([{ key: 'Enter', run: leaveFinishedWord }])),
    autocompletion({ override: [(context) => completions(subject, context)], icons: false }),
    hoverTooltip((view, offset) => typeTooltip(subject, view, offset), { hideOnChange: true }),
    keymap.of([{ key: 'F12', run: (view) => goTo(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goTo(view, view.posAtCoords(event)),
    }),
  ];
}

/** Problems as underlines, kept within a text of the given length. */
export const underlines = (problems: readonly Problem[], length: number): EditorDiagnostic[] =>
  problems.map(({ start, end, severity, message }) => ({
    from: Math.min(start, length),
    to: Math.min(end, length),
    severity,
    message,
  }));
