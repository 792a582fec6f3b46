<!-- @component A session's note, saved at each pause in typing. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { SessionSummary } from '../../main/store/session.ts';
  import Field from '../ui/Field.svelte';
  import { attempt } from './actions.ts';
  import { sessionsHost } from './host.ts';

  let { path, session, readonly }: { path: string; session: SessionSummary; readonly: boolean } = $props();

  const pauseMilliseconds = 500;

  /** What has been typed. It stands in for the stored note, which lags behind. */
  let draft = $state<string>();
  let saveNow: (() => void) | undefined;

  function type(note: string): void {
    const request = { path, name: session.name, note: (draft = note) };
    const save = () => {
      if (saveNow !== save) return;
      saveNow = undefined;
      attempt(sessionsHost.note(request));
    };
    saveNow = save;
    setTimeout(save, pauseMilliseconds);
  }

  $effect(() => {
    if (session.note === untrack(() => draft)) draft = undefined;
  });
</script>

<Field label="Note">
  <textarea
    class="control"
    rows="3"
    placeholder="What this session shows, or why it was run"
    bind:value={() => draft ?? session.note, type}
    {readonly}
    onblur={() => saveNow?.()}></textarea>
</Field>

<style>
  textarea {
    padding: var(--space-2);
    resize: vertical;
  }
</style>
