<!-- @component A trace in the timeline, under the model that its session had. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { AnswerTrace } from '../../engine/questions/common/kind.ts';
  import type { SessionDetail } from '../../main/sessions/detail.ts';
  import StatePanel from '../diagrams/explanation/StatePanel.svelte';
  import { TracePlayer } from '../diagrams/playback/player.svelte.ts';
  import { timelineHeight } from '../diagrams/timeline/pane-height.ts';
  import Timeline from '../diagrams/timeline/Timeline.svelte';
  import TraceView from '../diagrams/timeline/TraceView.svelte';
  import Split from '../ui/Split.svelte';

  let { detail, trace }: { detail: SessionDetail; trace: AnswerTrace } = $props();

  const player = new TracePlayer();

  $effect(() => {
    const { inputs, ignore } = detail;
    const { steps, start = inputs.start, loopStart, rows } = trace;
    untrack(() => player.open({ start, steps, ignore }, { source: inputs.model, loopStart, rows }));
  });
</script>

{#snippet timeline()}<Timeline {player} />{/snippet}
{#snippet state()}<StatePanel {player} />{/snippet}

<Split id="sessions.timeline" side="bottom" size={timelineHeight(player)} pane={timeline}>
  <Split id="sessions.state" side="right" size={280} pane={state}><TraceView {player} /></Split>
</Split>
