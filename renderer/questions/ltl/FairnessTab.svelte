<!-- @component Why the counterexample is fair, for each operation on each object. -->
<script lang="ts">
  import type { TemporalQuestion, TemporalResult } from '../../../engine/checkers/temporal/question.ts';
  import { fairnessText } from '../../../engine/questions/ltl/wording.ts';
  import CodeText from '../../editor/CodeText.svelte';
  import Badge from '../../ui/Badge.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import OnCounterexample from './OnCounterexample.svelte';

  let { result, run, player }: ViewProps<TemporalQuestion, TemporalResult> = $props();

  const reasons = $derived(result.fairness ?? []);
  let selected = $state(-1);
</script>

<OnCounterexample {result} {run}>
  <VirtualList
    items={reasons}
    label="Why the run is fair"
    rowHeight={28}
    {selected}
    onselect={(reason) => {
      selected = reasons.indexOf(reason);
      player.goTo({ step: reason.step ?? result.prefix.length });
    }}
  >
    {#snippet row(reason)}
      <span class="strength">
        <Badge tone={reason.strength === 'strong' ? 'accent' : 'neutral'}>{reason.strength}</Badge>
      </span>
      <span class="truncate"><CodeText text={reason.task} /> {fairnessText(reason, result)}.</span>
    {/snippet}
  </VirtualList>
</OnCounterexample>

<style>
  .strength {
    display: flex;
    flex: none;
    width: 48px;
  }
</style>
