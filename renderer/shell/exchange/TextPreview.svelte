<!-- @component A long text to read and copy from. Only the lines in view are drawn. -->
<script lang="ts">
  import { defaultKeymap } from '@codemirror/commands';
  import { EditorState } from '@codemirror/state';
  import { EditorView, keymap, lineNumbers } from '@codemirror/view';

  /** `from` is the offset to show first. */
  let { text, label, from = 0 }: { text: string; label: string; from?: number } = $props();

  function show(parent: HTMLElement) {
    const view = new EditorView({
      parent,
      doc: text,
      selection: { anchor: from },
      scrollTo: EditorView.scrollIntoView(from, { y: 'start' }),
      extensions: [
        EditorState.readOnly.of(true),
        lineNumbers(),
        keymap.of(defaultKeymap),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      ],
    });
    return () => view.destroy();
  }
</script>

<div {@attach show}></div>

<style>
  div {
    height: 100%;
    font-size: var(--text-sm);
  }
  div :global(.cm-editor) {
    height: 100%;
    outline: none;
  }
  div :global(.cm-editor .cm-scroller) {
    font-family: var(--font-mono);
    line-height: 1.55;
  }
  div :global(.cm-editor .cm-content) {
    caret-color: var(--text);
  }
  div :global(.cm-editor .cm-gutters) {
    padding: 0 var(--space-2);
    border: none;
    background: var(--bg-input);
    color: var(--text-muted);
  }
</style>
