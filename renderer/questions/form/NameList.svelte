<!-- @component A repeatable option whose entries are names from the model. -->
<script lang="ts">
  import Select from '../../ui/Select.svelte';
  import EntryList from './EntryList.svelte';
  import { choicesAmong } from './model-choices.ts';

  interface Props {
    label: string;
    noun: string;
    hint: string;
    names: readonly string[];
    entries: readonly string[] | undefined;
    onchange: (entries: string[] | undefined) => void;
  }

  let { names, ...list }: Props = $props();
</script>

<EntryList {...list} fresh={names.find((name) => !list.entries?.includes(name))}>
  {#snippet row(entry, onchange, number)}
    <Select label="{list.label} {number}" value={entry} options={choicesAmong(names, entry)} {onchange} />
  {/snippet}
</EntryList>
