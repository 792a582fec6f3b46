<!-- @component A dialog that stays open, and shows why, if the host refuses what was entered. -->
<script lang="ts" module>
  /** What the host said of the field of that name. */
  export type ErrorOf = (field: string) => string | undefined;
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { HostError } from '../host/host.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import Spinner from '../ui/Spinner.svelte';

  interface Props {
    title: string;
    action: string;
    /** Those that show their own errors. */
    fields?: readonly string[];
    width?: number;
    /** Closes the dialog itself if it succeeds. */
    submit: () => Promise<void>;
    oncancel: () => void;
    children: Snippet<[ErrorOf]>;
  }

  let { title, action, fields = [], width, submit, oncancel, children }: Props = $props();

  let error = $state.raw<unknown>();
  let isBusy = $state(false);

  const fault = $derived(error instanceof HostError ? error.diagnostics.at(0) : undefined);
  const errorOf: ErrorOf = (field) => (fault?.file === field ? fault.message : undefined);

  async function onsubmit(): Promise<void> {
    if (isBusy) return;
    [isBusy, error] = [true, undefined];
    await submit().catch((thrown: unknown) => (error = thrown));
    isBusy = false;
  }
</script>

<Dialog {title} {width} {onsubmit} onclose={oncancel}>
  {@render children(errorOf)}
  {#if error && !(fault && fields.includes(fault.file))}
    <p role="alert">{fault && !fault.lineText ? fault.message : messageOf(error)}</p>
  {/if}
  {#snippet footer()}
    {#if isBusy}<Spinner />{/if}
    <Button variant="ghost" onclick={oncancel}>Cancel</Button>
    <Button type="submit" variant="primary">{action}</Button>
  {/snippet}
</Dialog>

<style>
  p {
    color: var(--fails);
  }
</style>
