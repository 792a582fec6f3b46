<!-- @component What a search looks for, and whether finding it is good or bad news. -->
<script lang="ts">
  import { expectationOf, type Question } from '../../../engine/checkers/explicit/data/question.ts';
  import type { Target } from '../../../engine/execution/steps/step-options.ts';
  import { targetOf } from '../../../engine/questions/search/wording.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import { doc } from '../../state/document.svelte.ts';
  import { findNamed } from '../../state/named.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import { withCreations } from '../form/model-choices.ts';
  import SnapshotField from '../form/SnapshotField.svelte';

  let { options, change, context }: FormProps<Question> = $props();

  const choices = [
    { value: 'goal', label: 'A state that meets a goal' },
    { value: 'goalState', label: 'A state equal to a snapshot' },
    { value: 'any', label: 'Any error' },
    { value: 'inv', label: 'A broken invariant or multiplicity' },
    { value: 'post', label: 'A broken postcondition' },
    { value: 'runtime', label: 'A failure inside a body' },
    { value: 'pre', label: 'A call that a precondition refuses' },
    { value: 'deadlock', label: 'A deadlock' },
  ] as const;

  const expectations = [
    { value: 'found', label: 'It can happen' },
    { value: 'none', label: 'It never happens' },
  ] as const;

  const target = $derived(targetOf(options));
  /** A look at another choice does not lose the goal. */
  let lastGoal = '';

  const wantedState = (label: string | undefined): Target & { kind: 'goalState' } => ({
    kind: 'goalState',
    label,
    script: findNamed(doc.snapshots, label)?.script ?? '',
  });

  function targetFor(choice: (typeof choices)[number]['value']): Target {
    if (target.kind === 'goal') lastGoal = target.ocl;
    if (choice === 'goal') return { kind: 'goal', ocl: lastGoal };
    if (choice === 'goalState') return wantedState(doc.snapshots.at(-1)?.name);
    return choice === 'deadlock' ? { kind: 'deadlock' } : { kind: 'error', error: choice };
  }
</script>

<FieldGroup label="Look for">
  <Select
    label="Look for"
    options={choices.map((choice) => ({
      ...choice,
      disabled: choice.value === 'goalState' && doc.snapshots.length === 0,
    }))}
    value={target.kind === 'error' ? target.error : target.kind}
    onchange={(choice) => change({ target: targetFor(choice), expect: undefined })}
  />
  {#if target.kind === 'goal'}
    <CodeInput
      label="Goal"
      placeholder="The goal, in OCL"
      undoesDocument
      value={target.ocl}
      context={{ ...withCreations(context, options), expected: 'Boolean' }}
      onChange={(ocl) => change({ target: { kind: 'goal', ocl } })}
    />
  {/if}
</FieldGroup>

{#if target.kind === 'goalState'}
  <SnapshotField
    label="Wanted state"
    name={target.label}
    onchange={(label) => change({ target: { ...target, ...wantedState(label) } })}
  />
  <Checkbox
    label="Any objects like these will do"
    checked={target.anyNames === true}
    onchange={(anyNames) => change({ target: { ...target, anyNames: anyNames || undefined } })}
  />
{/if}

<FieldGroup label="Expect">
  <Segmented
    label="Expect"
    options={expectations}
    value={expectationOf(options)}
    onchange={(expect) => change({ expect })}
  />
</FieldGroup>
