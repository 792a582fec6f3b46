<script lang="ts">
  import { formatCount } from '../../../engine/language/values/counts.ts';
  import Spinner from '../../ui/Spinner.svelte';
  import type { Run } from '../answer/run.svelte.ts';

  let { run }: { run: Run } = $props();

  const figures = $derived.by(() => {
    if (!run.progress || run.progress.stage) return [];
    const { states, transitions, depth, found, seconds } = run.progress;
    const rate = seconds > 0 ? states / seconds : 0;
    return Object.entries({
      States: states,
      Transitions: transitions,
      'States a second': rate,
      Depth: depth,
      Found: found,
      Seconds: seconds,
    });
  });
</script>

<div class="progress" role="group" aria-label="Progress">
  <h2><Spinner />{run.isStopping ? 'Stopping…' : `Running ‘${run.request.question.name}’`}</h2>
  {#if run.progress?.stage}
    <p class="numeric">{run.progress.stage} · {Math.round(run.progress.seconds)} s</p>
  {:else if figures.length > 0}
    <dl>
      {#each figures as [label, value] (label)}
        <div>
          <dt class="muted">{label}</dt>
          <dd class="numeric">{formatCount(Math.round(value))}</dd>
        </div>
      {/each}
    </dl>
  {/if}
  <p class="muted">Stop at any time: what has been found by then is kept.</p>
</div>

<style>
  .progress {
    display: grid;
    justify-items: center;
    gap: var(--space-5);
    margin: auto;
    padding: var(--space-4);
    /* Most answers come at once, and should not be preceded by a flash. */
    animation: appear 0.15s 0.2s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  h2 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-lg);
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 156px));
    gap: var(--space-2);
  }
  dl div {
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-panel);
  }
  dt {
    font-size: var(--text-sm);
  }
  dd {
    font-size: var(--text-xl);
    font-weight: 600;
  }
</style>
