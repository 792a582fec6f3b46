<script lang="ts">
  import type { ElementRef } from '../../../engine/tools/edit/element.ts';
  import EditField from './EditField.svelte';

  let { target, name, label = 'Name' }: { target: ElementRef; name: string; label?: string } = $props();
</script>

<EditField {target} {label} value={name} action={(name) => ({ kind: 'rename', target, name })} />
