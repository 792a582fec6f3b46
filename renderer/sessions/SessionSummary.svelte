<script lang="ts">
  import { counted } from '../../engine/language/values/counts.ts';
  import { formatBytes, toneOf, verdictLabel } from '../../engine/questions/common/comparison-wording.ts';
  import type { SessionDetail } from '../../main/sessions/detail.ts';
  import CodeText from '../editor/CodeText.svelte';
  import Badge from '../ui/Badge.svelte';
  import { canChange, type Subject } from './actions.ts';
  import Banner from './Banner.svelte';
  import { formatMoment } from './format.ts';
  import SessionNote from './SessionNote.svelte';
  import Sheet from './Sheet.svelte';
  import VerdictTable from './VerdictTable.svelte';

  interface Props extends Subject {
    detail: SessionDetail;
    onshow: (trace: number) => void;
  }

  let { view, path, session, detail, onshow }: Props = $props();
</script>

<Sheet>
  {#if session.running}
    {@const { states = 0, found = 0 } = (view.resumed === session.name && view.resume.progress) || session}
    <Banner tone="inconclusive" label="Running" headline="Searching…">
      <p class="muted numeric">{counted(states, 'state')} and {counted(found, 'solution')} so far.</p>
    </Banner>
  {:else}
    <Banner tone={toneOf(session)} label={verdictLabel(session)} headline={session.summary}>
      {#each detail.sentences as sentence, index (index)}<p class="muted">{sentence}</p>{/each}
    </Banner>
  {/if}
  {#if session.modelChanged}
    <p class="changed">
      <Badge tone="warning" label="Warning" />
      The model has changed since. All that is shown here is about the model as it was.
    </p>
  {/if}
  {#if detail.table}<VerdictTable table={detail.table} {onshow} />{/if}
  <div class="columns">
    <section class="part" aria-label="Question">
      <h3>Question</h3>
      <table class="facts asked">
        <tbody>
          {#if session.origin.question}<tr><th scope="row">Saved as</th><td>{session.origin.question}</td></tr>{/if}
          {#if session.origin.snapshot}<tr><th scope="row">Start state</th><td>{session.origin.snapshot}</td></tr>{/if}
          {#each detail.asked as { label, code }, index (index)}
            <tr>
              {#if code}
                <th scope="row">{label}</th>
                <td><CodeText text={code} /></td>
              {:else}
                <td colspan="2">{label}</td>
              {/if}
            </tr>
          {/each}
          <tr><th scope="row">Begun</th><td>{formatMoment(session.created)}</td></tr>
          <tr><th scope="row">Size in the project</th><td>{formatBytes(session.bytes)}</td></tr>
        </tbody>
      </table>
    </section>
    {#if !session.running && detail.figures.length > 0}
      <section class="part" aria-label="Result">
        <h3>Result</h3>
        <table class="facts">
          <tbody>
            {#each detail.figures as { label, value } (label)}<tr>
                <th scope="row">{label}</th><td>{value}</td>
              </tr>{/each}
          </tbody>
        </table>
      </section>
    {/if}
  </div>
  <SessionNote {path} {session} readonly={!canChange({ view })} />
</Sheet>

<style>
  .asked th {
    width: 34%;
  }

  .changed {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--changed-soft);
  }
</style>
