<!-- @component A field over a piece of text in the diagram. It is made anew for each piece. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import { keyOf } from '../../../engine/tools/edit/element.ts';
  import { clamp } from '../../diagrams/canvas/geometry.ts';
  import { textWidth } from '../../diagrams/canvas/measure.ts';
  import { writeBeforeSaving } from '../../state/drafts.svelte.ts';
  import { described } from '../../state/outline.svelte.ts';
  import { toast } from '../../ui/notices.svelte.ts';
  import { edit as editModel } from '../editing/editing.ts';
  import { byName } from '../editing/elements.ts';
  import { selection } from '../editing/selection.svelte.ts';
  import type { DiagramEditor, InlineEdit } from './editor.svelte.ts';
  import { rectOfSpot } from './spots.ts';

  let props: { editor: DiagramEditor; edit: InlineEdit } = $props();

  const { editor, edit } = untrack(() => ({ ...props }));
  const { ref, part, isNew, typed = '' } = edit;
  const isBlank = 'name' in ref && ref.name === '';
  const original =
    (ref.kind === 'end' && part === 'multiplicity'
      ? byName(described.outline?.associations, ref.owner)?.ends[ref.index].multiplicity
      : selection.entries.get(keyOf(ref))?.text) ?? '';
  const label = ref.kind === 'end' ? part : part === 'row' ? ref.kind : `${ref.kind} name`;
  const placeholder = { attribute: 'name : Type', operation: 'name(parameter : Type)', literal: 'literal' }[label];

  let input: HTMLInputElement;
  let value = $state(typed.trim() || original);
  let error = $state<string>();
  let isDone = false;

  const place = $derived.by(() => {
    const rect = rectOfSpot(editor.picture.drawing, edit);
    if (!rect) return undefined;
    const { scale, width: room } = editor.viewport;
    const { x, y, width, height } = editor.viewport.toPixels(rect);
    const fontScale = Math.max(scale, 1);
    const needed = (textWidth(value || placeholder || '', part === 'title' ? 'title' : 'text') + 28) * fontScale;
    const wide = Math.min(Math.max(width, needed), room);
    const high = Math.max(height, 22 * fontScale);
    const left = part === 'row' ? x : x + (width - wide) / 2;
    return { left: clamp(left, 0, room - wide), top: y + (height - high) / 2, wide, high, fontScale };
  });

  function actionFor(text: string): EditAction {
    if (ref.kind === 'end' && part === 'multiplicity') return { kind: 'setEnd', target: ref, multiplicity: text };
    if (ref.kind === 'literal' && isBlank) return { kind: 'addLiteral', owner: ref.owner, name: text };
    if (ref.kind !== 'attribute' && ref.kind !== 'operation') return { kind: 'rename', target: ref, name: text };
    if (!isBlank) return { kind: 'setSignature', target: ref, signature: text };
    return { kind: ref.kind === 'attribute' ? 'addAttribute' : 'addOperation', owner: ref.owner, signature: text };
  }

  function close(): void {
    isDone = true;
    if (editor.inline !== edit) return;
    if (document.activeElement === input) editor.surface?.focus();
    editor.stopEditing();
  }

  /** A new enumeration leads on to its first literal, and that to the next. */
  function goOn(name: string): void {
    const [first] = byName(described.outline?.enumerations, name)?.literals ?? [];
    if (ref.kind === 'literal') editor.addRow(ref, 'attribute');
    if (ref.kind === 'enumeration')
      editor.editText({ ref: { kind: 'literal', owner: name, name: first }, part: 'row', isNew });
  }

  /** The field is blank again at once, so that a fast typist loses nothing of the next row. */
  async function addRow(text: string): Promise<void> {
    value = '';
    const result = await editModel(actionFor(text));
    if (result.ok) return;
    if (value === '' && !isDone) [value, error] = [text, result.message];
    else toast(`'${text}' was not added. ${result.message}`);
  }

  async function submit(byKey: boolean): Promise<void> {
    if (isDone) return;
    const text = value.trim();
    if (text === '') return close();
    if (isBlank && byKey) return addRow(text);
    isDone = true;
    const result = text === original ? undefined : await editModel(actionFor(text));
    const hasFocus = document.activeElement === input;
    if (result?.ok === false && hasFocus) return void ([error, isDone] = [result.message, false]);
    if (result?.ok === false) toast(result.message);
    close();
    if (byKey && hasFocus && isNew) goOn(text);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') void submit(true);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }

  writeBeforeSaving({ isChanged: () => ![original, ''].includes(value.trim()), write: () => submit(false) });

  onMount(() => {
    input.focus({ preventScroll: true });
    if (typed.trim()) input.setSelectionRange(value.length, value.length);
    else input.select();
    if (typed.endsWith('\n')) void submit(true);
  });
</script>

<div style:left="{place?.left}px" style:top="{place?.top}px" style:width="{place?.wide}px">
  <input
    bind:this={input}
    bind:value
    class={part}
    style:height="{place?.high}px"
    style:font-size="{(part === 'title' ? 13 : 12) * (place?.fontScale ?? 1)}px"
    aria-label="{isBlank ? 'New' : 'Edit'} {label}"
    aria-invalid={error !== undefined}
    autocomplete="off"
    spellcheck="false"
    {placeholder}
    {onkeydown}
    oninput={() => (error = undefined)}
    onblur={() => document.hasFocus() && setTimeout(() => submit(false))}
  />
  {#if error}<p role="alert">{error}</p>{/if}
</div>

<style>
  div {
    position: absolute;
    z-index: 2;
  }

  input {
    display: block;
    width: 100%;
    padding: 0 9px;
    border: 1px solid var(--accent-text);
    border-radius: var(--radius-sm);
    outline: 1px solid var(--accent-text);
    outline-offset: 0;
    background: var(--bg-input);
    box-shadow: var(--shadow-sm);
    text-align: center;
  }

  input[aria-invalid='true'] {
    border-color: var(--fails);
    outline-color: var(--fails);
  }

  .row {
    text-align: left;
  }

  .title {
    font-weight: 600;
  }

  p {
    width: max-content;
    max-width: 280px;
    margin-top: var(--space-1);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--fails-soft);
    box-shadow: var(--shadow-sm);
    color: var(--fails);
    font-size: var(--text-sm);
  }
</style>
