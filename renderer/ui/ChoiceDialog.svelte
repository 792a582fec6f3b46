<script lang="ts" module>
  export interface Choice {
    title: string;
    message: string;
    /** Listed under the message. */
    details?: readonly string[];
    answers: readonly string[];
    /** The last answer destroys something. */
    danger?: boolean;
    /** It may open while the user types, so no answer has the focus: a space or Enter would give it unread. */
    interrupts?: boolean;
  }
</script>

<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';

  let {
    title,
    message,
    details,
    answers,
    danger,
    interrupts,
    onclose,
  }: Choice & { onclose: (answer?: string) => void } = $props();
</script>

<Dialog {title} width={answers.length > 2 ? 520 : 440} {onclose} onsubmit={() => onclose(answers.at(-1))}>
  <p tabindex="-1" data-autofocus={interrupts ? '' : undefined}>{message}</p>
  {#if details?.length}
    <ul class="muted">
      {#each details as detail, index (index)}<li>{detail}</li>{/each}
    </ul>
  {/if}
  {#snippet footer()}
    <Button variant="ghost" onclick={() => onclose()}>Cancel</Button>
    {#each answers.slice(0, -1) as answer (answer)}
      <Button onclick={() => onclose(answer)}>{answer}</Button>
    {/each}
    <Button type="submit" variant={danger ? 'danger' : 'primary'}>{answers.at(-1)}</Button>
  {/snippet}
</Dialog>

<style>
  p {
    outline: none;
  }
  ul {
    padding-left: var(--space-4);
    list-style: disc;
  }
</style>
