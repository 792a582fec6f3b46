<!-- @component Chooses among the views and the state machines, and offers what can be done to a view. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import Select from '../../ui/Select.svelte';
  import { VIEW_ACTIONS } from '../diagram/view-actions.ts';
  import { machines } from '../editing/shown-machine.svelte.ts';
  import { views } from '../layout/views.svelte.ts';

  const MACHINE = 'machine:';

  const options = $derived([
    ...views.all.map(({ name, title }) => ({ value: name, label: title })),
    ...machines.all.map(({ title }) => ({ value: MACHINE + title, label: `State machine ${title}` })),
  ]);

  function show(value: string): void {
    if (value.startsWith(MACHINE)) return machines.show(value.slice(MACHINE.length));
    machines.show();
    views.show(value);
  }

  const items = () => VIEW_ACTIONS.map(({ label, applies, run }) => ({ label, disabled: !applies(), run }));
</script>

<div>
  {#if options.length > 1}
    <Select
      label="Diagram shown"
      value={machines.shown ? MACHINE + machines.shown.title : views.shown.name}
      {options}
      onchange={show}
    />
  {/if}
  {#if !machines.shown}
    <IconButton icon={Layers} label="Views" aria-haspopup="menu" onclick={(e) => showMenu(e, items(), 'Views')} />
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
    max-width: min(300px, 24vw);
  }
</style>
