<!-- @component The field that narrows an object diagram, by name or by OCL, and how much of the state is drawn. -->
<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import CodeInput from '../../editor/CodeInput.svelte';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import { mostDrawn } from './narrow.ts';
  import type { Narrowing } from './narrowing.svelte.ts';

  let { player, narrowing }: { player: TracePlayer; narrowing: Narrowing } = $props();

  const { focus, total, visible, part, error } = $derived(narrowing);
  const usesOcl = $derived(focus.request.by === 'ocl');
  const counted = (count = 0) => count.toLocaleString('en');
</script>

<div class="field" class:usesOcl>
  {#if usesOcl}
    <div class="code">
      <CodeInput
        autofocus
        label="Objects to draw"
        placeholder="An OCL expression, then Enter"
        problems="underline"
        model={player.placeAt()?.model}
        context={{ snapshot: player.trace?.start, allowPre: true }}
        onSubmit={(text) => focus.ask('ocl', text)}
      />
    </div>
  {:else}
    <TextInput
      type="search"
      label="Find objects"
      placeholder="Find objects"
      value={focus.request.text}
      oninput={({ currentTarget }) => focus.ask('name', currentTarget.value)}
    />
  {/if}
  <IconButton
    icon={Braces}
    label="Select with OCL"
    pressed={usesOcl}
    onclick={() => focus.ask(usesOcl ? 'name' : 'ocl')}
  />
</div>
{#if error}
  <p role="alert">{error}</p>
{:else if part !== undefined || narrowing.lacksLines}
  <p role="status">
    <span class="numeric">
      {counted(visible?.objects.length)} of {counted(total)} objects{narrowing.lacksLines
        ? `, and the first ${counted(mostDrawn.lines)} lines`
        : ''}
    </span>
    {#if part === 'first'}
      <Button small variant="ghost" onclick={() => focus.ask('all')}>
        Draw {total > mostDrawn.objects ? counted(mostDrawn.objects) : 'all'}
      </Button>
    {/if}
  </p>
{/if}

<style>
  .field {
    display: flex;
    gap: 2px;
    width: 192px;
    max-width: 100%;
    border-radius: var(--radius);
    background: var(--bg-canvas);
  }

  .usesOcl {
    width: 480px;
  }

  .code {
    flex: 1;
    min-width: 0;
  }

  p {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--control-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--bg-canvas);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }

  [role='alert'] {
    background: var(--fails-soft);
    color: var(--fails);
  }
</style>
