<!-- @component How many objects each class may have. -->
<script lang="ts">
  import type { SolveOptions } from '../../../engine/checkers/solver/data/question.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import EntryList from '../form/EntryList.svelte';
  import { choicesAmong, sidesOf } from '../form/model-choices.ts';
  import NumberInput from '../form/NumberInput.svelte';

  let { options, change, label = 'Scope' }: Omit<FormProps<SolveOptions>, 'context'> & { label?: string } = $props();

  const classes = $derived(
    described.outline?.classes.filter(({ nature }) => nature === 'class').map(({ name }) => name) ?? [],
  );
  const unbounded = $derived(classes.find((name) => !options.scopes?.some((entry) => sidesOf(entry)[0] === name)));
</script>

<EntryList
  {label}
  noun="class to the scope"
  hint="Up to three objects of each class."
  entries={options.scopes}
  fresh={unbounded && `${unbounded}=0..4`}
  onchange={(scopes) => change({ scopes })}
>
  {#snippet row(entry, set, number)}
    {@const [name, counts] = sidesOf(entry)}
    {@const [least, most = least] = counts.split('..').map(Number)}
    <Select
      label="Class in the scope {number}"
      value={name}
      options={choicesAmong(classes, name)}
      onchange={(chosen) => set(`${chosen}=${counts}`)}
    />
    <div class="counts">
      <NumberInput
        label="Fewest objects of {name}"
        least={0}
        value={least}
        onchange={(count = 0) => set(`${name}=${count}..${Math.max(count, most)}`)}
      />
      <span class="muted">to</span>
      <NumberInput
        label="Most objects of {name}"
        least={0}
        value={most}
        onchange={(count = least) => set(`${name}=${least}..${count}`)}
      />
    </div>
  {/snippet}
</EntryList>

<Checkbox
  label="Attributes may be undefined"
  checked={options.allowUndefined === true}
  onchange={(isOn) => change({ allowUndefined: isOn || undefined })}
/>

<style>
  .counts {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    gap: var(--space-1);
  }
</style>
