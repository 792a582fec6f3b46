<script lang="ts" module>
  export interface TextRequest {
    title: string;
    label: string;
    action: string;
    value?: string;
    /** Gives what is wrong with the text, if anything. */
    validate?: (text: string) => string | undefined;
  }
</script>

<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Field from './Field.svelte';
  import TextInput from './TextInput.svelte';

  let {
    title,
    label,
    action,
    value = '',
    validate,
    onclose,
  }: TextRequest & { onclose: (text?: string) => void } = $props();

  const text = $derived(value.trim());
  const error = $derived(text ? validate?.(text) : undefined);
</script>

<Dialog {title} {onclose} onsubmit={() => onclose(text)}>
  <Field {label} {error}><TextInput bind:value invalid={Boolean(error)} /></Field>
  {#snippet footer()}
    <Button variant="ghost" onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!text || Boolean(error)}>{action}</Button>
  {/snippet}
</Dialog>
