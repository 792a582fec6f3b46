<script lang="ts">
  interface Props {
    checked?: boolean;
    label: string;
    hideLabel?: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), label, hideLabel = false, disabled, onchange }: Props = $props();
</script>

<label title={hideLabel ? label : undefined} class:muted={disabled}>
  <input type="checkbox" bind:checked {disabled} onchange={(event) => onchange?.(event.currentTarget.checked)} />
  <span class:visually-hidden={hideLabel}>{label}</span>
</label>

<style>
  label {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 24px;
  }
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    outline-offset: 1px;
  }
</style>
