<!-- @component The strip of tabs alone, as high as a panel's header. The caller shows the chosen content. -->
<script lang="ts" generics="Value">
  import type { ChoiceProps } from './choice.ts';
  import ChoiceGroup from './ChoiceGroup.svelte';

  let { value = $bindable(), ...rest }: ChoiceProps<Value> = $props();
</script>

<ChoiceGroup kind="tab" bind:value {...rest} />
