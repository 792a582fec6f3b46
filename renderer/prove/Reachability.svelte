<!-- @component The offer to search for a state that the solver gave. -->
<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import type { Snippet } from 'svelte';
  import { searchFor } from '../solve/actions.ts';
  import StateBar from '../solve/StateBar.svelte';
  import Button from '../ui/Button.svelte';

  let { script, ignore, children }: { script: string; ignore?: readonly string[]; children?: Snippet } = $props();
</script>

<StateBar>
  {@render children?.()}
  <p class="muted">If no calls lead to this state, an invariant that rules it out is missing.</p>
  {#snippet actions()}
    <Button small icon={Route} onclick={() => searchFor(script, ignore)}>Search for this state</Button>
  {/snippet}
</StateBar>
