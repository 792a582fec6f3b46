<!-- @component Draws nothing. It tells the other workspaces which state the animator is in, also while it is hidden. -->
<script lang="ts">
  import { tracesHost } from '../diagrams/playback/replay.ts';
  import { checked } from '../state/checked.svelte.ts';
  import { pauseQueriesUnless, query } from '../state/query.svelte.ts';
  import { workbench } from '../state/workbench.svelte.ts';
  import type { Session } from './session.svelte.ts';

  let { session }: { session: Session } = $props();

  /** Each edit of the model replays the steps, which must not hold up typing. */
  const mostStepsFollowed = 200;

  pauseQueriesUnless(() => workbench.workspace === 'animate' || session.player.settled <= mostStepsFollowed);

  const script = query(tracesHost.snapshot, () => {
    const { trace, settled } = session.player;
    if (!trace || !checked.good || (settled === 0 && !session.visit)) return undefined;
    return { model: checked.good, trace: { ...trace, steps: trace.steps.slice(0, settled) } };
  });

  $effect(() => void (workbench.animatedScript = script.value));
</script>
