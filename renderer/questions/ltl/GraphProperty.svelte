<!-- @component Checks a temporal property on the state graph that a session keeps. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Square from '@lucide/svelte/icons/square';
  import type { Progress } from '../../../engine/checkers/common/verdict.ts';
  import { counted } from '../../../engine/language/values/counts.ts';
  import { blankProperty } from '../../../engine/questions/ltl/options.ts';
  import type { GraphSource } from '../../../main/host/protocol/state-graph.ts';
  import type { GraphAnswer as Answer, temporal } from '../../../main/host/protocol/temporal.ts';
  import { HostError, service } from '../../host/host.svelte.ts';
  import { Job } from '../../state/job.svelte.ts';
  import { modelHost } from '../../state/outline.svelte.ts';
  import { query } from '../../state/query.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Split from '../../ui/Split.svelte';
  import RunError from '../answer/RunError.svelte';
  import { withCreations } from '../form/model-choices.ts';
  import { graphHost } from '../state-graph/graph-host.ts';
  import GraphAnswer from './GraphAnswer.svelte';
  import PropertyFields from './PropertyFields.svelte';

  let { source }: { source: GraphSource & { kind: 'session' } } = $props();

  const temporalHost = service<typeof temporal>('temporal');
  const origin = query(graphHost.origin, () => ({ source }));
  const outline = query(modelHost.outline, () => origin.value && { model: origin.value.model });
  const job = new Job<Progress>();
  const typed = $derived(workbench.form(`property ${source.project} ${source.name}`, blankProperty));
  const property = $derived(typed.value);
  let outcome = $state.raw<Answer | HostError>();

  async function check(): Promise<void> {
    if (job.isRunning) return;
    const { project, name } = source;
    outcome = await job
      .run((options) => temporalHost.check({ project, name, property }, options))
      .catch((error: unknown) => (error instanceof HostError ? error : new HostError(String(error))));
  }

  $effect(() => () => job.stop());
</script>

{#snippet form()}
  <section aria-label="Property">
    {#if origin.value}
      {@const { model, start, question } = origin.value}
      <PropertyFields
        {property}
        {model}
        outline={outline.value}
        context={withCreations({ snapshot: start }, question)}
        change={(changed) => (typed.value = { ...property, ...changed })}
        onSubmit={check}
      />
    {/if}
  </section>
  <footer>
    <Button
      variant={job.isRunning ? 'default' : 'primary'}
      icon={job.isRunning ? Square : Play}
      onclick={() => (job.isRunning ? job.stop() : check())}
    >
      {job.isRunning ? 'Stop' : 'Check'}
    </Button>
  </footer>
{/snippet}

<Split id="temporal.form" side="left" size={288} pane={form}>
  {#if origin.error}
    <EmptyState title="The graph cannot be read" hint={origin.error.message} />
  {:else if job.isRunning}
    <EmptyState
      icon={Repeat}
      title="Checking…"
      hint={job.progress && `${counted(job.progress.states, 'state')} so far.`}
    />
  {:else if outcome instanceof HostError}
    <RunError error={outcome} />
  {:else if outcome && origin.value}
    <GraphAnswer {source} origin={origin.value} {...outcome} />
  {:else}
    <EmptyState
      icon={Repeat}
      title="Ask what holds on every run"
      hint="Fill in a property on the left. It is checked on this session's states, under the model and the steps that the session had."
    />
  {/if}
</Split>

<style>
  section {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
  footer {
    display: grid;
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
