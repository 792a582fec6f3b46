<!-- @component Whether a pattern is asked once, or of each object of a class; and what that object is called. -->
<script lang="ts">
  import { isName } from '../../../engine/language/syntax/names.ts';
  import type { Filling } from '../../../engine/questions/ltl/patterns.ts';
  import type { Outline } from '../../../engine/tools/edit/outline.ts';
  import Select from '../../ui/Select.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import FieldGroup from '../form/FieldGroup.svelte';
  import { choicesAmong } from '../form/model-choices.ts';

  interface Props {
    each: Filling['each'];
    outline: Outline | null | undefined;
    onchange: (each: Filling['each']) => void;
  }

  let { each, outline, onchange }: Props = $props();

  const classes = $derived(outline?.classes.flatMap(({ name, nature }) => (nature === 'class' ? name : [])) ?? []);
  const choices = $derived(
    choicesAmong(['', ...classes], each?.className ?? '').map(({ value }) => ({
      value,
      label: value ? `Each ${value}` : 'The model as a whole',
    })),
  );

  function choose(className: string): void {
    const initial = className.charAt(0).toLowerCase();
    onchange(className ? { className, variable: each?.variable ?? (isName(initial) ? initial : 'x') } : undefined);
  }
</script>

<div class:named={each}>
  <FieldGroup label="About">
    <Select label="About" options={choices} value={each?.className ?? ''} onchange={choose} />
  </FieldGroup>
  {#if each}
    <FieldGroup label="Called">
      <TextInput
        label="Called"
        mono
        value={each.variable}
        invalid={!isName(each.variable)}
        oninput={({ currentTarget }) => onchange({ ...each, variable: currentTarget.value.replace(/\s/g, '') })}
      />
    </FieldGroup>
  {/if}
</div>

<style>
  .named {
    display: grid;
    grid-template-columns: 1fr 80px;
    gap: var(--space-2);
  }
</style>
