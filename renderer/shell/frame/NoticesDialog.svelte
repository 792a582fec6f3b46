<script lang="ts">
  import Dialog from '../../ui/Dialog.svelte';
  import TextPreview from '../exchange/TextPreview.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const title = 'Licences of the libraries';

  async function readNotices(): Promise<string> {
    const response = await fetch('NOTICES.txt');
    if (!response.ok) throw new Error(response.statusText);
    return response.text();
  }
</script>

<Dialog {title} width={800} {onclose}>
  <div>
    {#await readNotices() then text}
      <TextPreview {text} label={title} />
    {:catch}
      <p role="alert">NOTICES.txt cannot be read.</p>
    {/await}
  </div>
</Dialog>

<style>
  div {
    height: 60vh;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
