<!-- @component The script of a snapshot, to mend or to paste into. It answers with one that builds a state. -->
<script lang="ts">
  import type { NamedSnapshot } from '../../main/store/document-data.ts';
  import { tracesHost } from '../diagrams/playback/replay.ts';
  import { checked } from '../state/checked.svelte.ts';
  import FormDialog from './FormDialog.svelte';

  let { snapshot, onclose }: { snapshot: NamedSnapshot; onclose: (script?: string) => void } = $props();

  let script = $derived(snapshot.script);

  async function submit(): Promise<void> {
    if (checked.good) await tracesHost.snapshot({ model: checked.good, trace: { start: script, steps: [] } });
    onclose(script);
  }
</script>

<FormDialog title="Script of {snapshot.name}" action="Apply" width={640} {submit} oncancel={() => onclose()}>
  <textarea class="control mono" aria-label="Script" rows="18" spellcheck="false" wrap="off" bind:value={script}
  ></textarea>
</FormDialog>

<style>
  textarea {
    padding: var(--space-2);
    resize: vertical;
  }
</style>
