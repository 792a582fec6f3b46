<script lang="ts">
  import { untrack } from 'svelte';
  import type { Limits } from '../../engine/checkers/common/verdict.ts';
  import type { Question } from '../../engine/checkers/explicit/data/question.ts';
  import { counted, formatCount } from '../../engine/language/values/counts.ts';
  import { kindNamed } from '../../engine/questions/kinds.ts';
  import type { SessionSummary } from '../../main/store/session.ts';
  import { numberIn } from '../questions/form/typed-number.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import TextInput from '../ui/TextInput.svelte';

  interface Props {
    session: SessionSummary;
    /** The number of steps to the farthest state so far. */
    depth?: number;
    onclose: (limits?: Question) => void;
  }

  let { session, depth = 0, onclose }: Props = $props();

  const fields = $state<{ key: keyof Limits; label: string; text: string }[]>([
    { key: 'maxStates', label: 'States, at most', text: '' },
    { key: 'depth', label: 'Steps, at most', text: '' },
    { key: 'timeout', label: 'Seconds, at most', text: '' },
    { key: 'maxMemory', label: 'Memory in MB, at most', text: '' },
  ]);
  let findsAll = $state(untrack(() => session.stoppedBy === 'solutions'));

  const reached = $derived<Limits>({ maxStates: session.states, depth });

  function errorIn({ key, text }: (typeof fields)[number]): string | undefined {
    const [limit, least] = [numberIn(text), reached[key] ?? 0];
    if (limit === undefined) return undefined;
    if (!Number.isSafeInteger(limit) || limit < 1) return 'Give a whole number, or nothing.';
    const isPassed = key === 'depth' && session.stoppedBy !== 'depth' ? limit < least : limit <= least;
    return isPassed ? `The search has reached ${formatCount(least)} already. Give more.` : undefined;
  }

  function submit(): void {
    if (fields.some(errorIn)) return;
    const limits = fields.filter(({ text }) => text.trim()).map(({ key, text }) => [key, numberIn(text)]);
    onclose({ ...Object.fromEntries(limits), ...(findsAll && { solutions: 'all' }) });
  }
</script>

<Dialog title="Resume ‘{session.name}’" onclose={() => onclose()} onsubmit={submit}>
  <p class="muted">The search goes on from its {counted(session.states ?? 0, 'state')}, without its old limits.</p>
  <div class="limits">
    {#each fields as field (field.key)}
      <Field label={field.label} error={errorIn(field)}>
        <TextInput
          bind:value={field.text}
          inputmode="numeric"
          placeholder={field.key === 'maxMemory' ? 'Automatic' : 'No limit'}
          invalid={errorIn(field) !== undefined}
        />
      </Field>
    {/each}
  </div>
  {#if 'solutions' in (kindNamed(session.kind)?.options ?? {})}<Checkbox
      bind:checked={findsAll}
      label="Find all solutions"
    />{/if}
  {#snippet footer()}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary">Resume</Button>
  {/snippet}
</Dialog>

<style>
  .limits {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
