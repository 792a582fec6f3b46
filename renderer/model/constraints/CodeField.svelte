<!-- @component A piece of the model's code. An edit is written when the user submits it or leaves the field. -->
<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import type { CodeContext, CodeLanguage } from '../../../main/host/protocol/assist.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import CodeText from '../../editor/CodeText.svelte';
  import { edit } from '../editing/editing.ts';
  import { indentedLike, withoutIndent } from './constraint-text.ts';

  interface Props {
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

  let { text, action, ondone, autofocus = false, language = 'expression', ...input }: Props = $props();

  const written = $derived(withoutIndent(text));
  let draft = $derived(written);
  let refusal = $state<string>();
  /** Submitting and leaving may both ask to write the same code. */
  let attempted: string | undefined;
  /** A model may have hundreds of constraints: only those that have been in view get an editor. */
  let hasBeenSeen = $state(false);

  // A field for new code goes when it is done, and hands the focus back to the button that asked for it.
  const opener = document.activeElement;
  onDestroy(async () => {
    if (!autofocus) return;
    await tick();
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  });

  async function write(code: string): Promise<void> {
    if (code.trim() === written.trim()) return ondone?.();
    if (code === attempted) return;
    attempted = code;
    // New code, and statements that are yet to get their `begin` and `end`, are laid out by the edit.
    const isLaidOut = text === '' || (language === 'statement' && !/^\s*begin\b/.test(code));
    const outcome = await edit(action(isLaidOut ? code.trim() : indentedLike(text, code.trim())));
    refusal = outcome.ok ? undefined : outcome.message;
    if (outcome.ok) ondone?.();
  }

  function forgetAttempt(): void {
    refusal = attempted = undefined;
  }

  function cancel(): void {
    draft = written;
    forgetAttempt();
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
    bind:value={draft}
    undoesDocument={draft === written}
    multiline={language === 'statement'}
    problems={refusal ? 'underline' : 'message'}
    onChange={forgetAttempt}
    onSubmit={write}
    onBlur={write}
    onCancel={cancel}
  />
  {#if refusal}<p role="alert">Not written to the model: {refusal}</p>{/if}
{:else}
  <div class="control" {@attach watch}><CodeText text={written} wraps /></div>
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
