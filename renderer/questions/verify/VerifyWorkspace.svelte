<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import { timelineHeight } from '../../diagrams/timeline/pane-height.ts';
  import Timeline from '../../diagrams/timeline/Timeline.svelte';
  import { checked } from '../../state/checked.svelte.ts';
  import { offerCommands } from '../../state/commands.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { offerForExport } from '../../state/in-view.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import WorkspaceLayout from '../../ui/WorkspaceLayout.svelte';
  import SelectedState from '../answer/SelectedState.svelte';
  import AnswerPane from './AnswerPane.svelte';
  import { verifyCommands } from './commands.ts';
  import { Desk } from './desk.svelte.ts';
  import QuestionPane from './QuestionPane.svelte';

  const desk = new Desk();
  const player = new TracePlayer();
  const answered = $derived(desk.run?.answer && !desk.later ? desk.run : undefined);

  offerCommands(() => verifyCommands(desk));
  offerForExport('verify', () => ({ trace: player.trace, question: desk.question }));
  onDestroy(() => desk.running?.stop());
  $effect(() => desk.kept.watch());

  $effect(() => {
    const request = workbench.questionRequest;
    if (!request) return;
    desk.selectedName = request.name;
    if (request.run) untrack(() => void desk.start());
  });

  // An answer is replayed in the model that gave it. Until there is one, the start state is shown.
  $effect(() => {
    if (!answered && workbench.workspace !== 'verify') return;
    const source = answered ? answered.request.model : checked.good;
    const trace = answered ? answered.trace : { start: desk.startScript, steps: [], ignore: doc.ignored };
    const { loopStart, rows } = answered?.chosen ?? {};
    untrack(() => (source ? player.open(trace, { source, loopStart, rows }) : player.close()));
  });
</script>

{#snippet left()}<QuestionPane {desk} />{/snippet}
{#snippet right()}<SelectedState {player} />{/snippet}

<WorkspaceLayout
  id="verify"
  {...desk.isWide ? {} : { left, right }}
  sizes={{ left: 304, right: 350, bottom: timelineHeight(player) }}
>
  {#snippet bottom()}<Timeline
      {player}
      hint={answered
        ? 'Choose a trace or a state in the answer to play it here.'
        : 'Run the question, and its traces will play here.'}
    />{/snippet}
  <AnswerPane {desk} {player} />
</WorkspaceLayout>
