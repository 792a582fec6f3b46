<!-- @component A long text to read and copy from. Only the lines in view are drawn. -->
<script lang="ts">
  import { defaultKeymap } from '@codemirror/commands';
  import { EditorState } from '@codemirror/state';
  import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';

  interface Props {
    text: string;
    label: string;
    /** The offset to show first. */
    from?: number;
    /** With it, the lines from `from` to here are marked. */
    to?: number;
  }

  let { text, label, from = 0, to }: Props = $props();

  const mostMarkedLines = 200;

  function marks({ doc }: EditorState) {
    const first = doc.lineAt(from).number;
    const count = to === undefined ? 0 : Math.min(doc.lineAt(to).number - first + 1, mostMarkedLines);
    const mark = Decoration.line({ class: 'marked' });
    return Decoration.set(Array.from({ length: count }, (_, index) => mark.range(doc.line(first + index).from)));
  }

  function show(parent: HTMLElement) {
    const view = new EditorView({
      parent,
      doc: text,
      selection: { anchor: from },
      scrollTo: EditorView.scrollIntoView(from, { y: 'start', yMargin: to === undefined ? 5 : 60 }),
      extensions: [
        EditorState.readOnly.of(true),
        lineNumbers(),
        EditorView.decorations.compute([], marks),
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
  div :global(.cm-editor .marked) {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  div :global(.cm-editor .cm-gutters) {
    padding: 0 var(--space-2);
    border: none;
    background: var(--bg-input);
    color: var(--text-muted);
  }
</style>
