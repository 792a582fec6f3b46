<!-- @component A state machine, with the transitions that the tests take. -->
<script lang="ts">
  import type { CoveredGoal, CoveredMachine } from '../../../engine/checkers/cover/data.ts';
  import { layoutGraph } from '../../diagrams/canvas/layout.ts';
  import { ellipsis, loadFonts, textWidth } from '../../diagrams/canvas/measure.ts';
  import Spinner from '../../ui/Spinner.svelte';

  let { machine, goals }: { machine: CoveredMachine; goals: readonly CoveredGoal[] } = $props();

  const id = $props.id();
  const margin = 8;
  const endings = { covered: ' ✓', uncovered: ' (not reached)', impossible: ' (impossible)', untested: '' };

  async function drawing({ states, transitions }: CoveredMachine) {
    await loadFonts();
    const arrows = transitions.map(({ source, target, label, goal }, index) => {
      const status = goal === undefined ? ('untested' as const) : goals[goal].status;
      const text = ellipsis(label, 220, 'label') + endings[status];
      return {
        id: String(index),
        source,
        target,
        status,
        text,
        labels: [{ width: textWidth(text, 'label'), height: 14 }],
      };
    });
    const sizeOf = (name: string) => ({ width: textWidth(name) + 32, height: 30 });
    const { nodes, edges } = await layoutGraph({
      nodes: states.map(({ name, kind }) => ({
        id: name,
        ...(kind === 'initial' ? { width: 14, height: 14 } : sizeOf(name)),
      })),
      edges: arrows,
      options: { 'elk.layered.spacing.nodeNodeBetweenLayers': '10', 'elk.layered.spacing.edgeNodeBetweenLayers': '12' },
    });
    const routes = arrows.map((arrow) => ({
      ...arrow,
      points: [],
      ...edges.get(arrow.id),
      label: edges.get(arrow.id)?.labels.at(0),
    }));
    const boxes = [
      ...nodes.values(),
      ...routes.flatMap(({ label, points }) => [
        ...(label ? [label] : []),
        ...points.map((point) => ({ ...point, width: 0, height: 0 })),
      ]),
    ];
    const [x, y] = [Math.min(...boxes.map((box) => box.x)) - margin, Math.min(...boxes.map((box) => box.y)) - margin];
    const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
    return { nodes, routes, x, y, width, height };
  }
</script>

{#await drawing(machine)}
  <Spinner />
{:then { nodes, routes, x, y, width, height }}
  <svg viewBox="{x} {y} {width} {height}" {width} role="group" aria-label="Coverage of {machine.name}">
    <marker {id} viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
      <path d="M0 0L8 4L0 8z" fill="context-stroke" />
    </marker>
    {#each routes as { id: key, points, label, status, text } (key)}
      <g class={status}>
        <polyline points={points.map((point) => `${point.x},${point.y}`).join(' ')} marker-end="url(#{id})" />
        {#if label}<text x={label.x} y={label.y + 11}>{text}</text>{/if}
      </g>
    {/each}
    {#each machine.states as { name, kind } (name)}
      {@const box = nodes.get(name)}
      {#if box}
        <rect {...box} rx="8" class={kind} />
        {#if kind !== 'initial'}<text class="state" x={box.x + box.width / 2} y={box.y + 19}>{name}</text>{/if}
      {/if}
    {/each}
  </svg>
{/await}

<style>
  svg {
    max-width: 100%;
    margin-inline: auto;
    color: var(--line);
  }
  .covered {
    color: var(--holds);
  }
  .uncovered {
    color: var(--changed);
    stroke-dasharray: 5 3;
  }
  .impossible {
    color: var(--fails);
    stroke-dasharray: 2 3;
  }
  polyline,
  rect {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }
  rect {
    fill: var(--bg-raised);
  }
  .initial {
    fill: currentColor;
  }
  .final {
    stroke-width: 3;
  }
  text {
    fill: currentColor;
    font-size: var(--text-xs);
  }
  .state {
    fill: var(--text);
    font-size: var(--text-sm);
    text-anchor: middle;
  }
</style>
