<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Square from '@lucide/svelte/icons/square';
  import { counted } from '../../engine/language/values/counts.ts';
  import { toneOf, verdictLabel } from '../../engine/questions/common/comparison-wording.ts';
  import type { Rerun } from '../../main/sessions/rerun.ts';
  import { workbench } from '../state/workbench.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Panel from '../ui/Panel.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import Sheet from './Sheet.svelte';
  import type { SessionsView } from './view.svelte.ts';

  let { view }: { view: SessionsView } = $props();

  const { rerun } = $derived(view);
  const answers = $derived(rerun.isRunning ? (rerun.progress?.done ?? []) : view.reruns);
  const changes = $derived(answers.filter(({ changed }) => changed).length);
</script>

{#snippet badge(verdict: Rerun['verdict'], caveats?: Rerun['caveats'])}
  <Badge tone={toneOf({ verdict, caveats })}>{verdictLabel({ verdict, caveats })}</Badge>
{/snippet}

<Panel title="All saved questions">
  {#snippet actions()}
    {#if rerun.isRunning}<Button small icon={Square} onclick={() => rerun.stop()}>Stop</Button>{/if}
  {/snippet}
  <Sheet>
    <h3 class="headline" aria-live="polite">
      {#if rerun.isRunning}
        <Spinner /> Asking ‘{rerun.progress?.current ?? '…'}’
      {:else if view.unfinished !== undefined}
        Stopped before the end: {answers.length} of {counted(view.unfinished, 'question')} begun; {counted(
          changes,
          'verdict',
        )} changed so far
      {:else}
        {counted(answers.length, 'question')} asked; {changes === 0 ? 'no verdict' : counted(changes, 'verdict')} changed
      {/if}
    </h3>
    <table class="facts centred" aria-label="Verdicts">
      <thead>
        <tr>
          <th scope="col">Question</th>
          <th scope="col" class="verdicts">Verdict</th>
          <th scope="col" class="links"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each answers as { name, verdict, caveats, summary, previous, changed, sessionId }, index (index)}
          {@const session = view.withId(sessionId)?.name}
          {@const earlier = view.withId(previous?.sessionId)?.name}
          <tr>
            <td>
              <p class="name">{name}</p>
              <p class="muted">{summary}</p>
            </td>
            <td>
              <p class="row">
                {#if changed && previous}
                  {@render badge(previous.verdict)}
                  <ArrowRight size={14} /><span class="visually-hidden">changed to</span>
                {/if}
                {@render badge(verdict, caveats)}
                {#if !changed}<span class="muted">
                    {!previous ? 'first run' : previous.verdict === verdict ? 'as before' : 'cut short this time'}
                  </span>{/if}
              </p>
            </td>
            <td>
              <p class="row">
                {#if session === undefined}
                  <Button small onclick={() => workbench.openQuestion(name)}>Show in Verify</Button>
                {:else}
                  <Button small onclick={() => view.show({ kind: 'session', name: session })}>Open</Button>
                  {#if earlier !== undefined}
                    <Button small onclick={() => view.compare(earlier, session)}>Compare</Button>
                  {/if}
                {/if}
              </p>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Sheet>
</Panel>

<style>
  .headline,
  .row {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .headline {
    font-size: var(--text-xl);
  }
  .name {
    font-weight: 550;
  }
  .verdicts {
    width: 290px;
  }
  .links {
    width: 150px;
  }
</style>
