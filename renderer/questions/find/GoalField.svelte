<script lang="ts">
  import type { FindOptions } from '../../../engine/checkers/solver/data/question.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';

  let {
    options,
    change,
    context,
    ...input
  }: FormProps<FindOptions> & { undoesDocument?: boolean; onSubmit?: () => void } = $props();
</script>

<FieldGroup label="Goal" hint="What must hold besides the constraints.">
  <CodeInput
    {...input}
    label="Goal"
    placeholder="Optional, in OCL"
    value={options.goal ?? ''}
    context={{ ...context, expected: 'Boolean' }}
    onChange={(goal) => change({ goal: goal || undefined })}
  />
</FieldGroup>
