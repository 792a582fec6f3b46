<!-- @component The values that calls and random walks try for parameters, and for what a contract leaves open. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { CallList } from '../../main/host/protocol/animate.ts';
  import DomainList from '../questions/form/DomainList.svelte';
  import { doc } from '../state/document.svelte.ts';
  import FormDialog from './FormDialog.svelte';
  import { animateHost, type Session } from './session.svelte.ts';

  let { session, inUse, onclose }: { session: Session; inUse: CallList['domains']; onclose: () => void } = $props();

  const picked = untrack(() => inUse.flatMap(({ key, values, chosen }) => (chosen ? `${key}=${values}` : [])));
  let domains = $state.raw<readonly string[] | undefined>(untrack(() => [...doc.domains, ...picked]));

  async function submit(): Promise<void> {
    // What Clew picked and the user left alone goes on following the model and the state.
    const given = (domains ?? []).filter((entry) => !picked.includes(entry));
    // The host refuses values that do not fit.
    await animateHost.calls({ ...session.requirePlace(), domains: given });
    doc.edit('Change the values to try', { domains: given });
    onclose();
  }
</script>

<FormDialog title="Arguments of the calls" action="Apply" {submit} oncancel={onclose}>
  <DomainList {domains} context={{ snapshot: session.player.trace?.start }} onchange={(given) => (domains = given)} />
</FormDialog>
