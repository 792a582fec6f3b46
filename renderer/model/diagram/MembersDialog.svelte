<!-- @component Asks which classes and enumerations a view shows, and for a new view its name. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import { views } from '../layout/views.svelte.ts';

  interface Props {
    title: string;
    action: string;
    members: readonly string[];
    /** Gives what is wrong with a name. Without it, no name is asked for. */
    objectionTo?: (name: string) => string | undefined;
    onclose: (answer?: { title: string; members: string[] }) => void;
  }

  let { title, action, members, objectionTo, onclose }: Props = $props();

  // svelte-ignore state_referenced_locally
  const chosen = new SvelteSet(members);
  let name = $state('');
  let filter = $state('');

  const error = $derived(objectionTo?.(name.trim()));
  const isComplete = $derived(chosen.size > 0 && (!objectionTo || (name.trim() !== '' && !error)));
  const listed = $derived(
    [...views.relations.keys()].filter((each) => each.toLowerCase().includes(filter.trim().toLowerCase())).sort(),
  );

  function tick(names: readonly string[], isChosen: boolean): void {
    for (const each of names) chosen[isChosen ? 'add' : 'delete'](each);
  }
</script>

<Dialog {title} width={520} {onclose} onsubmit={() => onclose({ title: name.trim(), members: [...chosen] })}>
  {#if objectionTo}<Field label="Name" {error}><TextInput bind:value={name} invalid={Boolean(error)} /></Field>{/if}
  <div class="bar">
    <TextInput bind:value={filter} type="search" label="Filter classes" placeholder="Filter classes" />
    <Button variant="ghost" small onclick={() => tick(listed, true)}>All</Button>
    <Button variant="ghost" small onclick={() => tick(listed, false)}>None</Button>
  </div>
  <div class="names" role="group" aria-label="Classes and enumerations">
    {#each listed as each (each)}
      <Checkbox label={each} checked={chosen.has(each)} onchange={(isChosen) => tick([each], isChosen)} />
    {:else}
      <p class="muted">Nothing has such a name.</p>
    {/each}
  </div>
  {#snippet footer()}
    <span class="count muted">{chosen.size} of {views.relations.size} chosen</span>
    <Button variant="ghost" onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!isComplete}>{action}</Button>
  {/snippet}
</Dialog>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  .names {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-content: start;
    height: min(288px, 36vh);
    padding: var(--space-1) var(--space-2);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }

  .count {
    align-self: center;
    margin-right: auto;
  }
</style>
