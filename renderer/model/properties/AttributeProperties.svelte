<script lang="ts">
  import type { RefOf } from '../../../engine/tools/edit/element.ts';
  import type { AttributeOutline, Outline } from '../../../engine/tools/edit/outline.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { FieldDraft } from '../constraints/field-draft.svelte.ts';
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
  const value = new FieldDraft(() => ({
    target,
    field: 'value',
    written,
    action: (expression) => ({ kind: 'setValue', target, clause, expression }),
  }));

  function switchClause(): void {
    if (value.text !== written) void value.write();
    else if (written !== '') void editOrTell({ kind: 'setValue', target, clause, expression: written });
  }
</script>

<Fields>
  <NameField {target} name={shown.name} />
  <EditField
    {target}
    label="Type"
    value={shown.type}
    choices={typeChoices(outline)}
    action={(type) => ({ kind: 'setSignature', target, signature: `${shown.name} : ${type}` })}
  />
  <Segmented bind:value={clause} options={CLAUSES} label="Kind of value" onchange={switchClause} />
  <CodeInput
    bind:value={value.text}
    undoesDocument
    problems={value.refusal ? 'underline' : 'message'}
    label={clause === 'init' ? 'Initial value' : 'Derived value'}
    placeholder={clause === 'init' ? 'OCL for a new object; none unless given' : 'OCL that computes it'}
    context={{ self: target.owner }}
    onSubmit={() => value.write()}
    onBlur={() => value.leave()}
    onCancel={() => value.discard()}
  />
  {#if value.refusal}<p role="alert">Not written to the model: {value.refusal}</p>{/if}
</Fields>

<style>
  p {
    color: var(--fails);
    font-size: var(--text-sm);
  }
</style>
