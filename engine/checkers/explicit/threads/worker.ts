// What a worker thread does.
import { loadSnapshot } from '../../../execution/script/load-snapshot.ts';
import { planSteps } from '../../../execution/steps/plan.ts';
import { planTarget } from '../../../execution/steps/target.ts';
import type { Model } from '../../../language/model/model.ts';
import { objectRef } from '../../../language/model/value.ts';
import { storedClass } from '../data/encoding.ts';
import type { Channel, WorkerJob } from '../data/platform.ts';
import { Visited } from '../packed/visited.ts';
import { emptyTally, FrontierExpander } from '../space/frontier-expander.ts';
import { Space } from '../space/space.ts';
import { interchangeableObjects } from '../symmetry/groups.ts';
import { awaitChange, Control, type Order, type Report, work } from './round.ts';

/** Serves rounds until the thread is ended from outside. */
export function serveRounds(model: Model, job: WorkerJob, channel: Channel<Report, Order>): never {
  const { question, control } = job;
  const plan = planSteps(
    model,
    loadSnapshot(model, { path: 'start', text: job.startScript }),
    question,
    !job.derivesArguments,
  );
  const target = planTarget(plan, question.target);
  const space = new Space(plan, target, {
    groups: job.symmetry ? interchangeableObjects(plan, target, job.packing) : undefined,
    packing: job.packing,
    hasOtherStarts: job.hasOtherStarts,
    isSearched: true,
  });
  const visited = new Visited(space.width);
  const expander = new FrontierExpander(space, visited, job.keep);
  space.dictionary.isFollower = true;
  channel.post({ kind: 'ready' });
  for (;;) {
    const orders = Atomics.load(control, Control.orders);
    const order = channel.poll();
    if (!order) {
      awaitChange(control, Control.orders, orders, Infinity);
      continue;
    }
    for (const [className, name] of order.objects)
      space.dictionary.addObject(objectRef(storedClass(model, className), name));
    space.dictionary.addEntries(order.entries);
    if (order.visited) visited.adopt(order.visited);
    space.fit(visited.width);
    const abandoned = work(order.round, control, expander, visited);
    const { covered, unexplored } = space;
    channel.post({
      kind: 'done',
      tally: expander.tally,
      abandoned,
      covered: [...covered],
      unexplored: [...unexplored],
      ...space.effort(),
    });
    expander.tally = emptyTally();
    Atomics.add(control, Control.finished, 1);
    Atomics.notify(control, Control.finished);
  }
}
