<!-- @component A new link of any association, with an object and the qualifiers for each end. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import type { AssociationEntry, Blank } from '../../engine/tools/animate/catalogue.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import { entriesOf, firstValue, namesOf, optionsOf } from './blanks.ts';
  import FormDialog from './FormDialog.svelte';
  import type { Session } from './session.svelte.ts';
  import ValueField from './ValueField.svelte';

  interface Props {
    session: Session;
    associations: readonly AssociationEntry[];
    /** Objects to start with, each at the first end that it fits. */
    preferred?: readonly string[];
    onclose: () => void;
  }

  type End = AssociationEntry['ends'][number];

  let { session, associations, preferred = [], onclose }: Props = $props();

  let chosen = $derived(associations[0]);
  const entered = new SvelteMap<End | Blank, string>();

  const objects = $derived(session.player.state?.objects ?? []);
  const ends = $derived.by(() => {
    const left = [...preferred];
    return chosen.ends.map((end) => {
      const names = namesOf(objects, end.classes);
      const index = left.findIndex((name) => names.includes(name));
      const offered = index < 0 ? names.at(0) : left.splice(index, 1)[0];
      return { end, names, object: entered.get(end) ?? offered };
    });
  });
  const textFor = (blank: Blank): string => entered.get(blank) ?? firstValue(blank, objects);

  async function submit(): Promise<void> {
    const given = ends.map(({ end, object }) => {
      if (object === undefined) throw new Error(`Create an object of ${end.classes[0]} first.`);
      return { object, qualifiers: entriesOf(end.qualifiers, textFor) };
    });
    await session.edit('Create link', { kind: 'link', association: chosen.name, ends: given });
    onclose();
  }
</script>

<FormDialog
  title="New link"
  action="Link"
  fields={chosen.ends.flatMap(({ qualifiers }) => qualifiers.map(({ name }) => name))}
  {submit}
  oncancel={onclose}
>
  {#snippet children(errorOf)}
    <Field label="Association">
      <Select bind:value={chosen} options={associations.map((entry) => ({ value: entry, label: entry.name }))} />
    </Field>
    {#each ends as { end, names, object } (end)}
      <Field label={end.role}>
        <Select value={object ?? ''} options={optionsOf(names)} onchange={(name) => entered.set(end, name)} />
      </Field>
      {#each end.qualifiers as blank (blank)}
        <ValueField
          {blank}
          {objects}
          value={textFor(blank)}
          error={errorOf(blank.name)}
          onchange={(text) => entered.set(blank, text)}
        />
      {/each}
    {/each}
  {/snippet}
</FormDialog>
