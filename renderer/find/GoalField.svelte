<script lang="ts">
  import type { FindOptions } from '../../engine/solve/question.ts';
  import CodeInput from '../editor/CodeInput.svelte';
  import FieldGroup from '../verify/form/FieldGroup.svelte';
  import type { FormProps } from '../verify/kind.ts';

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
