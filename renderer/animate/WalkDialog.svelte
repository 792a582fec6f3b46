<script lang="ts">
  import { onDestroy } from 'svelte';
  import { doc } from '../state/document.svelte.ts';
  import Field from '../ui/Field.svelte';
  import { toast } from '../ui/notices.svelte.ts';
  import { preference } from '../ui/preferences.svelte.ts';
  import TextInput from '../ui/TextInput.svelte';
  import FormDialog from './FormDialog.svelte';
  import { animateHost, type Session } from './session.svelte.ts';

  let { session, onclose }: { session: Session; onclose: () => void } = $props();

  const usualLength = preference('animate.walk', 10);
  let length = $state(String(usualLength.value));
  let seed = $state(String(Math.floor(Math.random() * 10_000)));

  const closing = new AbortController();

  onDestroy(() => closing.abort());

  async function submit(): Promise<void> {
    const request = { ...session.requirePlace(), domains: doc.domains, steps: Number(length), seed: Number(seed) };
    const steps = await animateHost.walk(request, { signal: closing.signal });
    if (closing.signal.aborted) return;
    if (steps.length === 0) throw new Error('No call is enabled in this state.');
    if (steps.length < request.steps) toast(`The walk ended after step ${steps.length}, at an error or a dead end.`);
    usualLength.value = request.steps;
    session.take('Random walk', steps);
    onclose();
  }
</script>

<FormDialog title="Random walk" action="Walk" width={360} {submit} oncancel={onclose}>
  <Field label="Steps" hint="Each is one of the enabled calls, all equally likely.">
    <TextInput type="number" min="1" max="10000" required bind:value={length} />
  </Field>
  <Field label="Seed" hint="The same seed gives the same walk.">
    <TextInput type="number" min="0" max="2147483647" required bind:value={seed} />
  </Field>
</FormDialog>
