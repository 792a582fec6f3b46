<script lang="ts">
  import type { RefOf } from '../../../engine/tools/edit/element.ts';
  import type { OperationOutline } from '../../../engine/tools/edit/outline.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { editOrTell } from '../editing/editing.ts';
  import CodeField from './CodeField.svelte';
  import OperationFrame from './OperationFrame.svelte';

  let { target, operation }: { target: RefOf<'operation'>; operation: OperationOutline } = $props();

  const forms = [
    { value: 'statements', label: 'Changes the state' },
    { value: 'query', label: 'Query' },
  ] as const;

  const statements = $derived(operation.body ?? operation.switchedOffBody);
  const code = $derived(operation.query ?? statements);
  let chosen = $state<'statements' | 'query'>('statements');
  const form = $derived(operation.query ? 'query' : statements || !operation.resultType ? 'statements' : chosen);
</script>

<Section title="Body" padded>
  {#if statements}
    <Checkbox
      label="Run this body"
      checked={operation.body !== undefined}
      onchange={(isOn) => editOrTell({ kind: 'switchBody', target, isOn })}
    />
  {/if}
  {#if !code && operation.resultType}<Segmented label="Kind of body" options={forms} bind:value={chosen} />{/if}
  <CodeField
    {target}
    field="body"
    text={code?.text ?? ''}
    label="Body of {operation.name}"
    language={form === 'query' ? 'expression' : 'statement'}
    placeholder={form === 'query' ? 'The OCL expression that it returns' : 'SOIL statements, separated by ;'}
    context={{ self: target.owner, operation: target.name, part: form === 'query' ? 'pre' : 'body' }}
    action={(text) => ({ kind: 'setBody', target, form, text })}
  />
  {#if !operation.body && form === 'statements'}<OperationFrame owner={target.owner} name={target.name} />{/if}
</Section>
