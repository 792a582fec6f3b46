<!-- @component The offer to search for a state that the solver gave. -->
<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import Route from '@lucide/svelte/icons/route';
  import type { Snippet } from 'svelte';
  import { doc } from '../../state/document.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Select from '../../ui/Select.svelte';
  import { searchFor } from '../solver/actions.ts';
  import StateBar from '../solver/StateBar.svelte';

  interface Props {
    script: string;
    ignore?: readonly string[];
    /** Offered beside the search, with the name of the snapshot to start from. */
    findLemmas?: (start: string) => void;
    children?: Snippet;
  }

  let { script, ignore, findLemmas, children }: Props = $props();

  // The state itself, kept by an earlier search, is no start to reach it from.
  const starts = $derived(doc.snapshots.filter((snapshot) => snapshot.script !== script).map(({ name }) => name));
  let chosen = $state<string>();
  const start = $derived([chosen, workbench.snapshot?.name, ...starts].find((name) => name && starts.includes(name)));
</script>

<StateBar>
  {@render children?.()}
  <p class="muted">If no calls lead to this state, an invariant that rules it out is missing.</p>
  {#snippet actions()}
    {#if start === undefined}
      <p class="muted">To search for it, first make a start state in Animate.</p>
    {:else}
      <div class="start">
        <Select
          label="Start the search from"
          options={starts.map((name) => ({ value: name, label: `From ${name}` }))}
          value={start}
          onchange={(name) => (chosen = name)}
        />
      </div>
      <Button small icon={Route} onclick={() => searchFor(script, start, ignore)}>Search for this state</Button>
      {#if findLemmas}<Button small icon={Lightbulb} onclick={() => findLemmas(start)}>Find lemmas</Button>{/if}
    {/if}
  {/snippet}
</StateBar>

<style>
  .start {
    flex: none;
    max-width: 200px;
  }
</style>
