<script lang="ts">
  import { description, version } from '../../../package.json';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { showDialog } from '../../ui/dialogs.ts';
  import NoticesDialog from './NoticesDialog.svelte';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Clew {version}" {onclose}>
  <p>{description}.</p>
  <p class="muted">
    It follows <cite>Tracing Properties of UML and OCL Models with Maude</cite> by Durán, Gogolla and Roldán (2011), and reads
    the model files of USE.
  </p>
  <p class="muted">Clew is under the MIT licence.</p>
  {#snippet footer()}
    <Button onclick={() => showDialog(NoticesDialog, {})}>Licences of the libraries…</Button>
  {/snippet}
</Dialog>
