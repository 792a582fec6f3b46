<script lang="ts">
  import { doc } from '../../state/document.svelte.ts';
  import { findNamed } from '../../state/named.ts';
  import Select from '../../ui/Select.svelte';
  import FieldGroup from './FieldGroup.svelte';

  interface Props {
    label: string;
    name: string | undefined;
    /** What choosing none of the snapshots means, where that is a choice. */
    none?: string;
    onchange: (name: string | undefined) => void;
  }

  let { label, name, none, onchange }: Props = $props();

  const options = $derived([
    ...(none ? [{ value: '', label: none }] : []),
    ...doc.snapshots.map((snapshot) => ({ value: snapshot.name, label: snapshot.name })),
    ...(name === undefined || findNamed(doc.snapshots, name) ? [] : [{ value: name, label: `${name} (missing)` }]),
  ]);
</script>

<FieldGroup {label} hint={doc.snapshots.length === 0 ? 'Make snapshots in Animate.' : undefined}>
  <Select {label} {options} value={name ?? ''} onchange={(chosen) => onchange(chosen || undefined)} />
</FieldGroup>
