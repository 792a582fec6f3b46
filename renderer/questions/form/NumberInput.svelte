<!-- @component A number that may be left out. What is not a valid one is marked, and gives way to the old on leaving. -->
<script lang="ts">
  import TextInput from '../../ui/TextInput.svelte';
  import { numberIn } from './typed-number.ts';

  interface Props {
    label: string;
    value: number | undefined;
    placeholder?: string;
    least?: number;
    fractional?: boolean;
    disabled?: boolean;
    onchange: (value: number | undefined) => void;
  }

  let { value, least = 1, fractional = false, onchange, ...input }: Props = $props();

  /** Set while the user types, so that `1.` is not rewritten as `1`. */
  let typed = $state<string>();

  const isValid = (number: number | undefined) =>
    number === undefined || (number >= least && (fractional ? Number.isFinite(number) : Number.isSafeInteger(number)));

  function type(text: string): void {
    typed = text;
    if (isValid(numberIn(text))) onchange(numberIn(text));
  }
</script>

<TextInput
  {...input}
  class="numeric"
  inputmode={fractional ? 'decimal' : 'numeric'}
  invalid={typed !== undefined && !isValid(numberIn(typed))}
  bind:value={() => typed ?? String(value ?? ''), (text = '') => type(text)}
  onblur={() => (typed = undefined)}
/>
