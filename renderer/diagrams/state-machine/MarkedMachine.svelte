<!-- @component A state machine with the state that an object is in, and the transitions that it can take. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
  import type { MachineMarks } from '../../../main/host/protocol/states.ts';
  import { showMenu } from '../../ui/menu.ts';
  import Canvas from '../canvas/Canvas.svelte';
  import { Viewport } from '../canvas/viewport.svelte.ts';
  import { FigureCells } from '../object-diagram/figure-cells.ts';
  import { markParts, partAt } from './figures.ts';
  import { MachinePicture } from './picture.svelte.ts';

  interface Props extends Omit<MachineMarks, 'isComplete'> {
    current: string;
    ontake?: (step: TraceStep) => void;
    children?: Snippet;
  }

  let { owner, machine, firings, current, ontake, children }: Props = $props();

  const MOST_OFFERED = 30;

  const cells = new FigureCells();
  const viewport = new Viewport();
  const picture = new MachinePicture(() => ({ owner, machine }));
  let frame: HTMLElement;
  let canvas: Canvas;

  $effect(() => {
    cells.show(picture.drawing.figures, undefined);
    if (viewport.isFitted) canvas.fit();
  });
  $effect(() => {
    void picture.drawing;
    const enabled = firings.map(({ transition }) => transition);
    const marks = [markParts(frame, 'm-current', [current], []), markParts(frame, 'm-enabled', [], enabled)];
    return () => marks.forEach((remove) => remove());
  });

  /** A click on a line means all transitions that share it. */
  function take(event: MouseEvent): void {
    const target = event.target as Element;
    const label = target.closest('.m-transition');
    const labels = label ? [label] : [...(target.closest('.m-arrow')?.querySelectorAll('.m-transition') ?? [])];
    const meant = labels.map((each) => partAt(each).transition);
    const steps = firings.filter(({ transition }) => meant.includes(transition)).map(({ step }) => step);
    if (!ontake || steps.length === 0) return;
    if (steps.length === 1) return ontake(steps[0]);
    const items = steps.slice(0, MOST_OFFERED).map((step) => ({
      label: step.effect ? `${step.text}: ${step.effect}` : step.text,
      run: () => ontake(step),
    }));
    const more = { label: `${steps.length - MOST_OFFERED} more are among the calls`, disabled: true };
    void showMenu({ x: event.x, y: event.y }, steps.length > MOST_OFFERED ? [...items, more] : items, 'Calls');
  }
</script>

<div bind:this={frame} role="presentation" onclick={take}>
  <Canvas
    bind:this={canvas}
    graph={cells.graph}
    {viewport}
    label="State machine {owner}::{machine.name}"
    exportName={machine.name}
    options={{ interactive: false }}
  >
    {@render children?.()}
  </Canvas>
</div>

<style>
  div {
    display: contents;
  }
</style>
