<!-- @component The keyboard's way to draw a line: it asks which classes to join. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Select from '../../ui/Select.svelte';
  import type { Tool } from './tools.ts';

  interface Props {
    tool: Tool;
    classes: readonly string[];
    /** The classes to offer first. */
    selected: readonly string[];
    onclose: (chosen?: readonly string[]) => void;
  }

  let { tool, classes, selected, onclose }: Props = $props();

  const ROLES: Partial<Record<Tool['id'], string[]>> = {
    aggregation: ['Whole', 'Part'],
    composition: ['Whole', 'Part'],
    generalisation: ['Class', 'Parent'],
  };
  const labels = $derived(ROLES[tool.id] ?? ['First class', 'Second class', 'Third class']);
  const chosen = $state(
    untrack(() => tool.steps.map((_, index) => [...new Set([...selected, ...classes])][index] ?? classes[0])),
  );
</script>

<Dialog title="Add {tool.label.toLowerCase()}" width={360} {onclose} onsubmit={() => onclose([...chosen])}>
  {#each chosen.keys() as index (index)}
    <Field label={labels[index]}>
      <Select bind:value={chosen[index]} options={classes.map((name) => ({ value: name, label: name }))} />
    </Field>
  {/each}
  {#snippet footer()}
    <Button variant="ghost" onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary">Add</Button>
  {/snippet}
</Dialog>
