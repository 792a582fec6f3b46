<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    value?: string;
    /** Its accessible name, where it is not inside a Field. */
    label?: string;
    mono?: boolean;
    invalid?: boolean;
    element?: HTMLInputElement;
  }

  let { value = $bindable(), element = $bindable(), label, mono, invalid, ...rest }: Props = $props();
</script>

<input
  bind:this={element}
  bind:value
  aria-label={label}
  aria-invalid={invalid}
  autocomplete="off"
  spellcheck="false"
  {...rest}
  class={['control', { mono }, rest.class]}
/>
