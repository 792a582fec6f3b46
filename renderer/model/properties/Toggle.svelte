<!-- @component A yes or no of the model. It goes back if the edit is refused. -->
<script lang="ts">
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { editOrTell } from '../editing/editing.ts';

  let { label, value, action }: { label: string; value: boolean; action: (value: boolean) => EditAction } = $props();

  let checked = $derived(value);

  async function onchange(wanted: boolean): Promise<void> {
    await editOrTell(action(wanted));
    checked = value;
  }
</script>

<Checkbox bind:checked {label} {onchange} />
