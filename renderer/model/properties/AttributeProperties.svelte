<script lang="ts">
  import type { RefOf } from '../../../engine/tools/edit/element.ts';
  import type { AttributeOutline, Outline } from '../../../engine/tools/edit/outline.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { editOrTell } from '../editing/editing.ts';
  import { typeChoices } from '../editing/elements.ts';
  import EditField from './EditField.svelte';
  import Fields from './Fields.svelte';
  import NameField from './NameField.svelte';

  let { outline, target, shown }: { outline: Outline; target: RefOf<'attribute'>; shown: AttributeOutline } = $props();

  const CLAUSES = [
    { value: 'init', label: 'Initial value' },
    { value: 'derive', label: 'Derived value' },
  ] as const;

  const isDerived = $derived(shown.derive !== undefined);
  const written = $derived((shown.derive ?? shown.init)?.text ?? '');
  let clause = $derived<'init' | 'derive'>(isDerived ? 'derive' : 'init');
  let expression = $derived(written);

  function write(): void {
    const isSame = expression.trim() === written && (written === '' || isDerived === (clause === 'derive'));
    if (!isSame) void editOrTell({ kind: 'setValue', target, clause, expression });
  }
</script>

<Fields>
  <NameField {target} name={shown.name} />
  <EditField
    label="Type"
    value={shown.type}
    choices={typeChoices(outline)}
    action={(type) => ({ kind: 'setSignature', target, signature: `${shown.name} : ${type}` })}
  />
  <Segmented bind:value={clause} options={CLAUSES} label="Kind of value" onchange={write} />
  <CodeInput
    bind:value={expression}
    label={clause === 'init' ? 'Initial value' : 'Derived value'}
    placeholder={clause === 'init' ? 'OCL for a new object; none unless given' : 'OCL that computes it'}
    context={{ self: target.owner }}
    onSubmit={write}
    onBlur={write}
    onCancel={() => (expression = written)}
  />
</Fields>
