// A short run of a system that an automaton accepts.
import type { Pace } from '../explicit/state-graph.ts';
import { Automaton } from './automaton.ts';
import { acceptingComponent, type Component, tasksIn } from './components.ts';
import type { Formula } from './formula.ts';
import { type Arc, Product } from './product.ts';
import { isAtom, subformulas } from './structure.ts';
import type { System } from './system.ts';

/** Edges of the system. Without a cycle, the prefix decides the formula however the run goes on. */
export interface Lasso {
  readonly start: number;
  readonly prefix: readonly number[];
  readonly cycle?: readonly number[];
}

/** A shortest way within the component that ends with an arc that is wanted. */
async function wayTo(
  product: Product,
  component: Component,
  start: number,
  isWanted: (arc: Arc) => boolean,
  pace: Pace,
): Promise<Arc[]> {
  const reachedBy = new Map<number, Arc | undefined>([[start, undefined]]);
  for (const node of reachedBy.keys()) {
    await pace();
    for (const arc of product.arcsFrom(node)) {
      if (!component.has(arc.to)) continue;
      if (isWanted(arc)) {
        const way: Arc[] = [];
        for (let step: Arc | undefined = arc; step; step = reachedBy.get(step.from)) way.push(step);
        return way.reverse();
      }
      if (!reachedBy.has(arc.to)) reachedBy.set(arc.to, arc);
    }
  }
  throw new Error('An accepting component has no accepting cycle.');
}

/** Goes to the nearest arc that settles something outstanding, until nothing is, and then back. */
async function cycleIn(product: Product, component: Component, pace: Pace): Promise<number[]> {
  const { system, states } = product;
  const { entry } = component;
  const isStrong = (task: number): boolean => system.tasks[task].strength === 'strong';
  const starved = tasksIn(system, states[entry]);
  const taken = new Set<number>();
  const taskOn = (edge: number): number => system.labels[system.edgeLabels[edge]].task;
  const fedBy = ({ edge, to }: Arc): number[] => {
    const able = starved.size > 0 ? tasksIn(system, states[to]) : starved;
    return [...starved].filter((task) => task === taskOn(edge) || !(isStrong(task) || able.has(task)));
  };
  const edges: number[] = [];
  let postponed = product.automaton.untils;
  let at = entry;
  do {
    const isSettled = postponed === 0 && starved.size === 0;
    const isWanted = (arc: Arc): boolean =>
      isSettled ? arc.to === entry : (postponed & ~arc.postponed) !== 0 || fedBy(arc).length > 0;
    for (const arc of await wayTo(product, component, at, isWanted, pace)) {
      edges.push(arc.edge);
      postponed &= arc.postponed;
      for (const task of fedBy(arc)) starved.delete(task);
      taken.add(taskOn(arc.edge));
      at = arc.to;
      for (const task of tasksIn(system, states[at])) if (isStrong(task) && !taken.has(task)) starved.add(task);
    }
  } while (at !== entry || postponed !== 0 || starved.size > 0);
  return edges;
}

/** The same run, written with no repetition. */
function tightened(prefix: number[], cycle: number[]): Omit<Lasso, 'start'> {
  const repeatsEvery = (period: number): boolean =>
    cycle.length % period === 0 && cycle.every((edge, index) => edge === cycle[index % period]);
  let period = 1;
  while (!repeatsEvery(period)) period++;
  cycle.length = period;
  while (prefix.length > 0 && prefix.at(-1) === cycle.at(-1)) {
    cycle.unshift(...cycle.splice(-1));
    prefix.pop();
  }
  return { prefix, cycle };
}

const productOf = (system: System, formula: Formula, wanted: boolean): Product =>
  new Product(system, new Automaton(formula, wanted), subformulas(formula).filter(isAtom));

/** Whether the formula holds on some run. Any beginning of a run can go on fairly, so one that settles it is enough. */
export async function canHold(system: System, formula: Formula, pace: Pace): Promise<boolean> {
  const product = productOf(system, formula, true);
  await product.build(pace);
  return product.firstSatisfied >= 0 || (await acceptingComponent(product, pace)) !== undefined;
}

/** A fair run on which the formula does not hold; only its beginning, if that settles it. */
export async function findViolation(system: System, formula: Formula, pace: Pace): Promise<Lasso | undefined> {
  const product = productOf(system, formula, false);
  await product.build(pace);
  const end = product.firstSatisfied;
  if (end >= 0) return { start: product.startOf(end), prefix: product.edgesTo(end) };
  const component = await acceptingComponent(product, pace);
  return (
    component && {
      start: product.startOf(component.entry),
      ...tightened(product.edgesTo(component.entry), await cycleIn(product, component, pace)),
    }
  );
}
