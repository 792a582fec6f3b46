<!-- @component A call with arguments of the user's choice. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import type { Blank, ClassEntry } from '../../engine/tools/animate/catalogue.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import { entriesOf, firstValue, namesOf, optionsOf } from './blanks.ts';
  import FormDialog from './FormDialog.svelte';
  import type { Session } from './session.svelte.ts';
  import ValueField from './ValueField.svelte';

  interface Props {
    session: Session;
    /** Those with operations; one of them has an object. */
    classes: readonly ClassEntry[];
    object?: string;
    operation?: string;
    onclose: () => void;
  }

  let { session, classes, object, operation, onclose }: Props = $props();

  const typed = new SvelteMap<Blank, string>();

  const objects = $derived(session.player.state?.objects ?? []);
  const receivers = $derived(
    namesOf(
      objects,
      classes.map(({ name }) => name),
    ),
  );
  const receiver = $derived(object ?? receivers[0]);
  const className = $derived(objects.find(({ name }) => name === receiver)?.className);
  const { operations } = $derived(classes.find(({ name }) => name === className) ?? classes[0]);
  const { name, parameters } = $derived(operations.find((each) => each.name === operation) ?? operations[0]);
  const textFor = (blank: Blank): string => typed.get(blank) ?? firstValue(blank, objects);

  async function submit(): Promise<void> {
    await session.edit('Call', {
      kind: 'call',
      object: receiver,
      operation: name,
      values: entriesOf(parameters, textFor),
    });
    onclose();
  }
</script>

<FormDialog
  title="Call an operation"
  action="Call"
  fields={parameters.map((blank) => blank.name)}
  {submit}
  oncancel={onclose}
>
  {#snippet children(errorOf)}
    <Field label="Object">
      <Select value={receiver} options={optionsOf(receivers)} onchange={(chosen) => (object = chosen)} />
    </Field>
    <Field label="Operation">
      <Select
        value={name}
        options={optionsOf(operations.map((each) => each.name))}
        onchange={(chosen) => (operation = chosen)}
      />
    </Field>
    {#each parameters as blank (blank)}
      <ValueField
        {blank}
        {objects}
        value={textFor(blank)}
        error={errorOf(blank.name)}
        onchange={(text) => typed.set(blank, text)}
      />
    {/each}
  {/snippet}
</FormDialog>
