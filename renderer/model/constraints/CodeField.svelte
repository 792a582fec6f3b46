<!-- @component A piece of the model's code. An edit is written when the user submits it or leaves the field. -->
<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import type { ElementRef } from '../../../engine/tools/edit/element.ts';
  import type { CodeContext, CodeLanguage } from '../../../main/host/protocol/assist.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import CodeText from '../../editor/CodeText.svelte';
  import { indentedLike, withoutIndent } from './constraint-text.ts';
  import { FieldDraft } from './field-draft.svelte.ts';

  interface Props {
    target: ElementRef;
    /** Which of the element's fields, in lower case. */
    field: string;
    text: string;
    label: string;
    context: CodeContext;
    language?: CodeLanguage;
    placeholder?: string;
    autofocus?: boolean;
    /** The edit that puts new code in the model. */
    action: (code: string) => EditAction;
    /** The user has finished, with or without a change. */
    ondone?: () => void;
  }

  let { target, field, text, action, ondone, autofocus = false, language = 'expression', ...input }: Props = $props();

  const written = $derived(withoutIndent(text));
  const draft = new FieldDraft(() => ({ target, field, written, action: (code) => action(laidOut(code.trim())) }));
  /** A model may have hundreds of constraints: only those that have been in view get an editor. */
  let hasBeenSeen = $state(false);

  // A field for new code goes when it is done, and hands the focus back to the button that asked for it.
  const opener = document.activeElement;
  onDestroy(async () => {
    if (!autofocus) return;
    await tick();
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  });

  /** New code, and statements that are yet to get their `begin` and `end`, are laid out by the edit. */
  const laidOut = (code: string): string =>
    text === '' || (language === 'statement' && !/^begin\b/.test(code)) ? code : indentedLike(text, code);

  async function finish(isWritten: Promise<boolean>): Promise<void> {
    if (await isWritten) ondone?.();
  }

  function cancel(): void {
    draft.discard();
    ondone?.();
  }

  function watch(element: HTMLElement): () => void {
    const observer = new IntersectionObserver((entries) => (hasBeenSeen = entries.some((one) => one.isIntersecting)));
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

{#if hasBeenSeen || autofocus}
  <CodeInput
    {...input}
    {language}
    {autofocus}
    bind:value={draft.text}
    undoesDocument
    multiline={language === 'statement'}
    problems={draft.refusal ? 'underline' : 'message'}
    onSubmit={() => finish(draft.write())}
    onBlur={() => finish(draft.leave())}
    onCancel={cancel}
  />
  {#if draft.refusal}<p role="alert">Not written to the model: {draft.refusal}</p>{/if}
{:else}
  <div class="control" {@attach watch}><CodeText text={draft.text} wraps /></div>
{/if}

<style>
  div {
    padding-block: var(--space-1);
    white-space: pre-wrap;
  }
  p {
    color: var(--fails);
    font-size: var(--text-sm);
  }
</style>
