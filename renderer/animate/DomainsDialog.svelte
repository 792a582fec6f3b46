<!-- @component The values that the list of calls and a random walk try for parameters. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { CallList } from '../../main/host/protocol/animate.ts';
  import DomainList from '../verify/form/DomainList.svelte';
  import FormDialog from './FormDialog.svelte';
  import { animateHost, type Session } from './session.svelte.ts';

  let { session, inUse, onclose }: { session: Session; inUse: CallList['domains']; onclose: () => void } = $props();

  let domains = $state.raw<readonly string[] | undefined>(
    untrack(() => session.domains ?? inUse.map(({ key, values }) => `${key}=${values}`)),
  );

  async function submit(): Promise<void> {
    // The host refuses values that do not fit.
    await animateHost.calls({ ...session.requirePlace(), domains });
    session.domains = domains;
    onclose();
  }
</script>

<FormDialog title="Arguments of the calls" action="Apply" {submit} oncancel={onclose}>
  <DomainList {domains} context={{ snapshot: session.player.trace?.start }} onchange={(given) => (domains = given)} />
</FormDialog>
