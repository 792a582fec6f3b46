<!-- @component A field for OCL or SOIL, checked against the document's model while it is typed. -->
<script lang="ts">
  import { completionStatus } from '@codemirror/autocomplete';
  import { history as undoHistory, historyKeymap, insertNewlineAndIndent } from '@codemirror/commands';
  import { setDiagnostics } from '@codemirror/lint';
  import { Compartment, Prec } from '@codemirror/state';
  import { EditorView, keymap, placeholder as placeholderText } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { CodeContext, CodeLanguage } from '../../main/host/protocol/assist.ts';
  import { checked } from '../state/checked.svelte.ts';
  import { doc, type ModelSource } from '../state/document.svelte.ts';
  import { query } from '../state/query.svelte.ts';
  import { assistance, assistHost, underlines } from './assistance.ts';
  import { codeSetup, showText } from './setup.ts';
  import { wrapping } from './wrapping.ts';

  interface Props {
    value?: string;
    /** Its accessible name. */
    label: string;
    language?: CodeLanguage;
    context?: CodeContext;
    /** The document's unless given. */
    model?: ModelSource;
    placeholder?: string;
    /** Enter starts a new line, and Ctrl+Enter submits. Otherwise Enter submits, and Shift+Enter starts a line. */
    multiline?: boolean;
    /** How mistakes are shown: `message` also writes the first below the field. */
    problems?: 'message' | 'underline' | 'none';
    /** For a draft in the document: Undo is the document's and not the field's own. */
    undoesDocument?: boolean;
    autofocus?: boolean;
    /** Earlier entries, oldest first, which Up and Down bring back. */
    history?: readonly string[];
    onChange?: (text: string) => void;
    onSubmit?: (text: string) => void;
    onBlur?: (text: string) => void;
    /** Escape. */
    onCancel?: () => void;
  }

  let {
    value = $bindable(''),
    label,
    language = 'expression',
    context = {},
    model: givenModel,
    placeholder = '',
    multiline = false,
    problems = 'message',
    undoesDocument = false,
    autofocus = false,
    history = [],
    onChange,
    onSubmit,
    onBlur,
    onCancel,
  }: Props = $props();

  const pauseMilliseconds = 400;
  const messageId = $props.id();
  const described = new Compartment();
  /** How many entries back the one in the field is, and what was being typed before going back. */
  let recalled = { back: 0, draft: '' };

  /** While a name is being chosen from the list, it is no news that the text is unfinished. */
  let isCompleting = $state(false);

  // A snapshot can only be built in a model without errors.
  const model = $derived(givenModel ?? (context.snapshot === undefined ? doc.model : (checked.good ?? doc.model)));
  const subject = (text: string) => ({ model, fragment: { text, language, context } });

  function onEdit(text: string): void {
    value = text;
    recalled.back = 0;
    onChange?.(text);
  }

  function submit(): boolean {
    recalled.back = 0;
    onSubmit?.(value);
    return onSubmit !== undefined;
  }

  function recall(by: 1 | -1): boolean {
    const { doc: text, selection } = view.state;
    const isAtEdge = text.lineAt(selection.main.head).number === (by > 0 ? 1 : text.lines);
    const back = recalled.back + by;
    if (!isAtEdge || back < 0 || back > history.length) return false;
    recalled = { back, draft: recalled.back === 0 ? value : recalled.draft };
    value = back === 0 ? recalled.draft : history[history.length - back];
    showText(view, value);
    view.dispatch({ selection: { anchor: view.state.doc.length } });
    onChange?.(value);
    return true;
  }

  const keys = keymap.of([
    { key: 'Enter', run: () => !multiline && (submit() || true), shift: insertNewlineAndIndent },
    { key: 'Mod-Enter', run: () => multiline && submit() },
    { key: 'Escape', run: () => (onCancel?.(), onCancel !== undefined) },
    { key: 'ArrowUp', run: () => recall(1) },
    { key: 'ArrowDown', run: () => recall(-1) },
    ...historyKeymap.map(({ run, ...binding }) => ({
      ...binding,
      preventDefault: false,
      run: (target: EditorView) => !undoesDocument && (run?.(target), true),
    })),
  ]);

  const view = untrack(
    () =>
      new EditorView({
        doc: value,
        extensions: [
          Prec.high(keys),
          codeSetup(onEdit),
          assistance(subject),
          undoHistory(),
          described.of([]),
          wrapping,
          EditorView.updateListener.of(({ state }) => (isCompleting = completionStatus(state) === 'active')),
          EditorView.domEventObservers({ blur: () => void queueMicrotask(() => onBlur?.(value)) }),
        ],
      }),
  );

  export const focus = (): void => view.focus();

  // While the model's own text is being typed, its errors come first: a panel full of fields waits for a pause.
  let restingModel = $state.raw(untrack(() => model));
  let lastAsked: ReturnType<typeof subject> | undefined;

  $effect(() => {
    const changed = model;
    const timer = setTimeout(() => (restingModel = changed), pauseMilliseconds);
    return () => clearTimeout(timer);
  });

  const found = query(
    async (asked: ReturnType<typeof subject>) => ({ text: asked.fragment.text, all: await assistHost.problems(asked) }),
    () => {
      if (problems === 'none' || !value.trim()) return undefined;
      return model === restingModel ? (lastAsked = subject(value)) : lastAsked;
    },
  );
  const firstError = $derived(found.value?.all.find(({ severity }) => severity === 'error'));
  const message = $derived(problems === 'message' ? (firstError ?? found.value?.all.at(0)) : undefined);

  $effect(() => showText(view, value));

  $effect(() => {
    if (found.value && found.value.text !== value) return;
    view.dispatch(setDiagnostics(view.state, underlines(found.value?.all ?? [], view.state.doc.length)));
  });

  $effect(() => {
    const attributes = EditorView.contentAttributes.of({
      'aria-label': label,
      'aria-invalid': String(firstError !== undefined),
      ...(message && { 'aria-describedby': messageId }),
    });
    view.dispatch({ effects: described.reconfigure([attributes, placeholder ? placeholderText(placeholder) : []]) });
  });

  function attach(parent: HTMLElement): () => void {
    parent.append(view.dom);
    if (untrack(() => autofocus)) view.focus();
    return () => view.destroy();
  }
</script>

<div class="input">
  <div class="control" class:invalid={message && firstError} {@attach attach}></div>
  {#if message}<p id={messageId} class={[message.severity, { waiting: isCompleting }]}>{message.message}</p>{/if}
</div>

<style>
  .input {
    flex: 1 1 auto;
    min-width: 0;
  }
  .control {
    padding: 0;
  }
  .invalid:not(:focus-within) {
    border-color: var(--fails);
  }
  .control :global(.cm-editor) {
    max-height: 320px;
  }
  .control :global(.cm-editor .cm-content) {
    padding: 3.4px 2px;
  }
  .control :global(.cm-editor .cm-line) {
    padding: 0 6px 0 calc(6px + var(--hang, 0ch));
    text-indent: calc(-1 * var(--hang, 0ch));
  }
  p {
    margin-top: var(--space-1);
    color: var(--changed);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  .waiting {
    visibility: hidden;
  }
  .error {
    color: var(--fails);
  }
</style>
