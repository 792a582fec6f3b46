<!-- @component The model's text. It keeps no history of its own: each edit is a step in the document's. -->
<script lang="ts">
  import { indentWithTab } from '@codemirror/commands';
  import { lintKeymap, setDiagnostics } from '@codemirror/lint';
  import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
  import { EditorState } from '@codemirror/state';
  import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
  import { untrack } from 'svelte';
  import { checked } from '../state/checked.svelte.ts';
  import { doc } from '../state/document.svelte.ts';
  import { assistance, selectRange, underlines } from './assistance.ts';
  import { folding } from './folding.ts';
  import { codeSetup, showText } from './setup.ts';

  interface Props {
    /** Hears of the moves that the user makes, not of those by `reveal`. */
    onCursor: (offset: number) => void;
    /** F2. */
    onRename: (offset: number) => void;
  }

  let { onCursor, onRename }: Props = $props();

  const SEARCH_PHRASES = {
    next: 'Next',
    previous: 'Previous',
    all: 'Select all',
    'match case': 'Match case',
    regexp: 'Regex',
    'by word': 'Whole word',
    replace: 'Replace',
    'replace all': 'Replace all',
  };

  const view = new EditorView({
    doc: untrack(() => doc.text),
    extensions: [
      codeSetup((text) => doc.edit('Typing', { text }, { merge: 'typing' })),
      assistance((text) => ({ model: { ...doc.model, text } })),
      lineNumbers(),
      folding,
      highlightActiveLine(),
      highlightActiveLineGutter(),
      highlightSelectionMatches({ minSelectionLength: 2 }),
      search({ top: true }),
      EditorState.phrases.of(SEARCH_PHRASES),
      keymap.of([{ key: 'F2', run: ({ state }) => (onRename(state.selection.main.head), true) }]),
      keymap.of([...searchKeymap, ...lintKeymap, indentWithTab]),
      EditorView.contentAttributes.of({
        'aria-label': 'Model text',
        'aria-description': 'Tab indents. To leave, press Escape and then Tab.',
      }),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some((one) => one.isUserEvent('select'))) onCursor(state.selection.main.head);
      }),
    ],
  });

  /** Selects a part of the text and scrolls to it. */
  export const reveal = (start: number, end: number): void => selectRange(view, start, end);

  export const focus = (): void => view.focus();

  $effect(() => showText(view, doc.text, view.hasFocus));

  $effect(() => {
    // Until the host has caught up, the old underlines move along with the text.
    if (checked.text !== doc.text) return;
    const own = checked.diagnostics.filter(({ file }) => file === doc.model.path);
    view.dispatch(setDiagnostics(view.state, underlines(own, view.state.doc.length)));
  });

  function attach(parent: HTMLElement): () => void {
    parent.append(view.dom);
    return () => view.destroy();
  }
</script>

<div {@attach attach}></div>

<style>
  div {
    flex: 1;
    min-width: 0;
    height: 100%;
    min-height: 0;
    background: var(--bg);
  }
  div > :global(.cm-editor) {
    height: 100%;
  }
  div :global(.cm-editor .cm-content) {
    padding: var(--space-2) 0 var(--space-6);
  }
</style>
