<script lang="ts">
  import { description, version } from '../../../package.json';
  import Dialog from '../../ui/Dialog.svelte';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Clew {version}" {onclose}>
  <p>{description}.</p>
  <p class="muted">
    It follows <cite>Tracing Properties of UML and OCL Models with Maude</cite> by Durán, Gogolla and Roldán (2011), and reads
    the model files of USE.
  </p>
  <p class="muted">MIT licence. The licences of the libraries inside it are in <code>dist/NOTICES.txt</code>.</p>
</Dialog>
