<!-- @component A choice among a few options that are all in view. -->
<script lang="ts" generics="Value">
  import type { ChoiceProps } from './choice.ts';
  import ChoiceGroup from './ChoiceGroup.svelte';

  let { value = $bindable(), ...rest }: ChoiceProps<Value> = $props();
</script>

<ChoiceGroup kind="radio" bind:value {...rest} />
