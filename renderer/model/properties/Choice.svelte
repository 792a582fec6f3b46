<!-- @component One of a few values of the model. It goes back if the edit is refused. -->
<script lang="ts" generics="Value extends string">
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import Field from '../../ui/Field.svelte';
  import Select from '../../ui/Select.svelte';
  import { editOrTell } from '../editing/editing.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string }[];
    action: (value: Value) => EditAction;
  }

  let { label, value, options, action }: Props = $props();

  let shown = $derived(value);

  async function onchange(wanted: Value): Promise<void> {
    await editOrTell(action(wanted));
    shown = value;
  }
</script>

<Field {label}><Select bind:value={shown} {options} {onchange} /></Field>
