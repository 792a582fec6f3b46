<!-- @component One value: chosen from a list where its type has few, else typed as OCL. Empty text is `null`. -->
<script lang="ts">
  import type { Blank } from '../../engine/tools/animate/catalogue.ts';
  import type { ShownObject } from '../../engine/tools/view/shown.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { choicesFor, optionsOf } from './blanks.ts';

  interface Props {
    blank: Blank;
    objects: readonly ShownObject[];
    value: string;
    /** What leaving it empty means. */
    empty?: string;
    error?: string;
    onchange: (text: string) => void;
  }

  let { blank, objects, value, empty = 'null', error, onchange }: Props = $props();

  const choices = $derived(choicesFor(blank, objects));
</script>

<Field label="{blank.name} : {blank.type}" {error}>
  {#if choices}
    <Select {value} options={[{ value: '', label: empty }, ...optionsOf(choices)]} {onchange} />
  {:else}
    <TextInput
      mono
      {value}
      placeholder={empty}
      invalid={error !== undefined}
      oninput={(event) => onchange(event.currentTarget.value)}
    />
  {/if}
</Field>
