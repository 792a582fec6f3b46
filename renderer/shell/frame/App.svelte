<!-- @component The root: nothing is shown until the preferences and the first document are there. -->
<script lang="ts">
  import { theme } from '../../state/theme.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { messageOf } from '../../ui/notices.svelte.ts';
  import Frame from './Frame.svelte';
  import { start } from './startup.ts';

  const started = start();

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.isDark ? 'dark' : 'light';
  });
</script>

<div>
  {#await started then examples}
    <Frame {examples} />
  {:catch error}
    <EmptyState title="Clew could not start" hint={messageOf(error)} />
  {/await}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
