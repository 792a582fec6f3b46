<!-- @component The values to try for types, attributes and parameters, as `--domain` gives them. -->
<script lang="ts">
  import type { CodeContext } from '../../../main/host/protocol/assist.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import { described } from '../../state/outline.svelte.ts';
  import Select from '../../ui/Select.svelte';
  import EntryList from './EntryList.svelte';
  import { choicesAmong, domainKeys, sidesOf } from './model-choices.ts';

  interface Props {
    domains: readonly string[] | undefined;
    context: CodeContext;
    /** Each change is an edit of the document. */
    undoesDocument?: boolean;
    onchange: (domains: string[] | undefined) => void;
  }

  let { domains, context, undoesDocument = false, onchange }: Props = $props();
</script>

<EntryList
  label="Values to try"
  noun="values"
  hint="Clew takes arguments from the preconditions. Where they leave a value open it guesses, and says so."
  entries={domains}
  fresh={'Integer=Set{1..3}'}
  {onchange}
>
  {#snippet row(entry, set, number)}
    {@const [key, value] = sidesOf(entry)}
    <div>
      <Select
        label="What takes values {number}"
        value={key}
        options={choicesAmong(domainKeys(described.outline), key)}
        onchange={(chosen) => set(`${chosen}=${value}`)}
      />
      <CodeInput
        label="Values of {key}"
        placeholder={'Set{1..3}'}
        {undoesDocument}
        {value}
        {context}
        onChange={(text) => set(`${key}=${text}`)}
      />
    </div>
  {/snippet}
</EntryList>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    min-width: 0;
  }
</style>
