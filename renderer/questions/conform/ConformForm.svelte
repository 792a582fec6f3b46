<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { ConformQuestion } from '../../../engine/checkers/conform/data.ts';
  import { conformKind } from '../../../engine/questions/conform/kind.ts';
  import { fileName } from '../../state/paths.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import LimitFields from '../form/LimitFields.svelte';
  import MainFields from '../form/MainFields.svelte';
  import ValueFields from '../form/ValueFields.svelte';
  import { chooseLog } from './choose-log.ts';

  let { options, change, context }: FormProps<ConformQuestion> = $props();

  async function add(): Promise<void> {
    const log = await chooseLog();
    if (log !== undefined && !options.logs.includes(log)) change({ logs: [...options.logs, log] });
  }
</script>

<MainFields>
  <FieldGroup label="Logs" hint="Files of JSON lines, a call in each. Each log begins in the start state.">
    {#snippet action()}<IconButton small icon={Plus} label="Add a log" onclick={add} />{/snippet}
    {#each options.logs as log, index (index)}
      <div>
        <code class="truncate" title={log}>{fileName(log)}</code>
        <IconButton
          small
          icon={X}
          label="Remove {fileName(log)}"
          onclick={() => change({ logs: options.logs.toSpliced(index, 1) })}
        />
      </div>
    {/each}
  </FieldGroup>
</MainFields>
<ValueFields {options} {change} {context} />
<LimitFields table={conformKind.options} {options} {change} />

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-width: 0;
  }
</style>
