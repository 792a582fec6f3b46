<!-- @component The buttons and the slider that move a player along its trace. -->
<script lang="ts">
  import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
  import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { forksOf } from '../../../engine/tools/view/branches.ts';
  import { shorten } from '../../../engine/tools/view/text-width.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu, type MenuItem } from '../../ui/menu.ts';
  import { playSpeed, type TracePlayer } from '../playback/player.svelte.ts';
  import { exportScript, saveTrace } from './trace-files.ts';

  let { player, actions = [] }: { player: TracePlayer; actions?: readonly MenuItem[] } = $props();

  const { step } = $derived(player.moment);
  const { paths, active } = $derived(player.branches);
  const isEmpty = $derived(player.length === 0);
  const position = $derived(`Step ${step.toLocaleString('en')} of ${player.length.toLocaleString('en')}`);

  function branchItems(): MenuItem[] {
    const forks = new Map(forksOf(player.branches).map((fork) => [fork.path, fork]));
    return paths.map(({ length }, index) => {
      const fork = forks.get(index);
      const difference = fork ? `, from step ${fork.at + 1}: ${shorten(fork.label, 90)}` : '';
      return {
        label: `Branch ${index + 1}: ${length} ${length === 1 ? 'step' : 'steps'}${difference}`,
        checked: index === active,
        run: () => fork && player.switchBranch(index, fork.at + 1),
      };
    });
  }

  const speedItem = (speed: number): MenuItem => ({
    label: speed === 1 ? '1 step a second' : `${speed} steps a second`,
    checked: playSpeed.value === speed,
    run: () => (playSpeed.value = speed),
  });

  const moreItems = (): MenuItem[] => [
    { label: 'Export as script', run: () => exportScript(player) },
    { label: 'Save trace…', disabled: isEmpty, run: () => saveTrace(player) },
    { label: 'Speed', items: [0.5, 1, 2, 5, 20].map(speedItem) },
    ...actions,
  ];
</script>

<div class="transport" role="group" aria-label="Playback">
  <IconButton icon={ChevronFirst} label="Go to the start" disabled={isEmpty} onclick={() => player.goTo({ step: 0 })} />
  <IconButton
    icon={ChevronLeft}
    label="Previous step"
    disabled={isEmpty}
    onclick={() => player.move('backward', 'step')}
  />
  <IconButton
    icon={player.isPlaying ? Pause : Play}
    label={player.isPlaying ? 'Pause' : 'Play'}
    disabled={isEmpty}
    onclick={() => player.togglePlaying()}
  />
  <IconButton icon={ChevronRight} label="Next step" disabled={isEmpty} onclick={() => player.move('forward', 'step')} />
  <IconButton
    icon={ChevronLast}
    label="Go to the end"
    disabled={isEmpty}
    onclick={() => player.goTo({ step: player.length })}
  />
  <span class="rule"></span>
  <IconButton
    icon={ArrowDownToDot}
    label="Step into calls"
    disabled={isEmpty}
    onclick={() => player.move('forward', 'event')}
  />
  <IconButton
    icon={ArrowUpFromDot}
    label="Step back through calls"
    disabled={isEmpty}
    onclick={() => player.move('backward', 'event')}
  />
  <input
    type="range"
    aria-label="Position in the trace"
    aria-valuetext={position}
    min="0"
    max={player.length}
    value={step}
    disabled={isEmpty}
    oninput={(event) => player.goTo({ step: event.currentTarget.valueAsNumber })}
  />
  <span class="position numeric muted truncate">{position}</span>
  {#if paths.length > 1}
    <Button
      small
      variant="ghost"
      icon={GitBranch}
      aria-haspopup="menu"
      onclick={(event) => showMenu(event, branchItems(), 'Branches')}
    >
      Branch {active + 1} of {paths.length}
    </Button>
  {/if}
  <IconButton
    icon={Ellipsis}
    label="More about the trace"
    aria-haspopup="menu"
    onclick={(event) => showMenu(event, moreItems())}
  />
</div>

<style>
  .transport {
    display: flex;
    flex: none;
    align-items: center;
    height: var(--header-height);
    padding: 0 6px;
  }
  .rule {
    height: 16px;
    margin: 0 var(--space-1);
    border-left: 1px solid var(--border);
  }
  input {
    flex: 1;
    min-width: 32px;
    height: var(--control-height);
    margin: 0 var(--space-2);
  }
  .position {
    margin: 0 var(--space-2) 0 var(--space-1);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
</style>
