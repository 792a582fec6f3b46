<!-- @component The values of an object, new or not. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import type { Blank, ClassEntry } from '../../engine/tools/animate/catalogue.ts';
  import type { ShownObject } from '../../engine/tools/view/shown.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { entriesOf, textOf } from './blanks.ts';
  import FormDialog from './FormDialog.svelte';
  import type { Session } from './session.svelte.ts';
  import ValueField from './ValueField.svelte';

  interface Props {
    session: Session;
    /** Those that it may be of. */
    classes: readonly ClassEntry[];
    object?: ShownObject;
    /** Called as soon as a new object has been made, before it is drawn. */
    oncreate?: (name: string) => void;
    onclose: () => void;
  }

  let { session, classes, object, oncreate, onclose }: Props = $props();

  let chosen = $derived(classes[0]);
  let name = $state('');
  const typed = new SvelteMap<Blank, string>();

  const textFor = (blank: Blank): string => typed.get(blank) ?? textOf(object, blank);
  const changed = $derived(chosen.attributes.filter((blank) => textFor(blank) !== textOf(object, blank)));
  const fields = $derived(['object name', ...chosen.attributes.map((blank) => blank.name)]);

  async function submit(): Promise<void> {
    const values = entriesOf(changed, textFor);
    if (!object) {
      const created = await session.edit('Create object', {
        kind: 'create',
        className: chosen.name,
        name: name.trim() || undefined,
        values,
      });
      if (created !== undefined) oncreate?.(created);
    } else if (values.length > 0)
      await session.edit(`Edit ${object.name}`, { kind: 'set', object: object.name, values });
    onclose();
  }
</script>

<FormDialog
  title={object ? `${object.name} : ${object.className}` : 'New object'}
  action={object ? 'Apply' : 'Create'}
  {fields}
  {submit}
  oncancel={onclose}
>
  {#snippet children(errorOf)}
    {#if !object}
      <Field label="Name" error={errorOf('object name')}>
        <TextInput mono bind:value={name} placeholder="Optional: {chosen.name}1, {chosen.name}2, …" />
      </Field>
      <Field label="Class">
        <Select bind:value={chosen} options={classes.map((entry) => ({ value: entry, label: entry.name }))} />
      </Field>
    {:else if chosen.attributes.length === 0}
      <p class="muted">{chosen.name} has no attributes to set.</p>
    {/if}
    {#each chosen.attributes as blank (blank)}
      <ValueField
        {blank}
        objects={session.player.state?.objects ?? []}
        value={textFor(blank)}
        empty={object ? 'null' : 'initial value'}
        error={errorOf(blank.name)}
        onchange={(text) => typed.set(blank, text)}
      />
    {/each}
  {/snippet}
</FormDialog>
