// What the abstract model allows. The compiled path confirms most steps; the runtime has the word on the others.
import { valuesHeldIn } from '../../execution/domains/default-domain.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { planTarget } from '../../execution/steps/target.ts';
import { stringType } from '../../language/model/types.ts';
import { partsOf, type Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import { type Place, Walker } from '../explicit/walker.ts';
import { doubtedOperations, stepMaking, whyNoStep } from './abstract-step.ts';
import { type Change, changedCells } from './change.ts';
import type { Mapping } from './mapping.ts';

export type Judgement =
  | { readonly call: string }
  | { readonly call?: undefined; readonly reasons: readonly string[]; readonly doubted: readonly string[] };

/** Domains of the values that a call which makes the change is likely to take: those that it writes, or adds. */
function likelyDomains(change: Change, args: readonly Value[]): string[] {
  const values = changedCells(change).flatMap(({ object, field }) => {
    const [old, next] = [change.before.read(object, field), change.after.read(object, field)];
    return typeof old === 'number' && typeof next === 'number' ? [next, next - old, old - next] : [next];
  });
  values.push(...args);
  for (const value of values) values.push(...partsOf(value));
  const strings = [
    ...values.filter((value) => typeof value === 'string'),
    ...valuesHeldIn([change.before], stringType),
  ];
  return Object.entries({ Integer: values.filter(Number.isSafeInteger), String: strings }).flatMap(([type, items]) =>
    items.length > 0 ? `${type}=${valueAsOcl(collectionOf('Set', items))}` : [],
  );
}

export class AbstractModel {
  private readonly mapping: Mapping;
  private readonly detailed: Plan;
  private made?: Walker;

  constructor(mapping: Mapping, detailed: Plan) {
    this.mapping = mapping;
    this.detailed = detailed;
  }

  /** Nothing for a state that is not valid. */
  placeOf(image: Snapshot): Place | undefined {
    if (!this.made) {
      const plan = planSteps(this.mapping.abstract, image, {});
      this.made = new Walker(plan, planTarget(plan));
    }
    const place = this.made.placeOf(image);
    return this.made.isValid(place) ? place : undefined;
  }

  keyOf(place: Place): string {
    return this.made?.keyOf(place) ?? '';
  }

  /** The keys of states that one step leads to. Where arguments are guessed, there may be more. */
  successorsOf(place: Place): Set<string> {
    return new Set(this.made?.waysFrom(place).flatMap(({ words }) => (words ? this.keyOf(words) : [])));
  }

  /** `args` are those of the detailed call. */
  judge(change: Change, args: readonly Value[]): Judgement {
    const { abstract, translation } = this.mapping;
    const creations = this.detailed.creations.flatMap((each) => {
      const created = translation.classOf(each.class);
      return created && !created.association ? `${created.name}=1` : [];
    });
    const target = { kind: 'goalState', script: snapshotScript(change.after) } as const;
    const planWith = (domains: readonly string[]): Plan =>
      planSteps(abstract, change.before, { creations, domains, target });
    const shared = this.sharedDomains(change.before);
    const plan = planWith(shared);
    // Any call that makes the change will do, wherever its arguments come from.
    const call =
      stepMaking(plan, change) ??
      stepMaking(planWith(likelyDomains(change, args)), change) ??
      (shared.length > 0 ? stepMaking(planWith([]), change) : undefined);
    return call ? { call } : { reasons: whyNoStep(plan, change), doubted: doubtedOperations(plan, change) };
  }

  /** The question's domains that mean something in the abstract model too. */
  private sharedDomains(image: Snapshot): string[] {
    return (this.detailed.options.domains ?? []).filter((domain) => {
      try {
        planSteps(this.mapping.abstract, image, { domains: [domain] });
        return true;
      } catch (error) {
        if (error instanceof InputError) return false;
        throw error;
      }
    });
  }
}
