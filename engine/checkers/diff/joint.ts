// One unknown state, as two models see it. What only one of them has is free, and the other does not look at it.
import { violations } from '../../execution/runtime/constraints.ts';
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../execution/script/load-snapshot.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import type { Field } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { otherSide, type Side } from '../compare/comparison.ts';
import { separateFormulas } from '../solver/encode/constraints.ts';
import { SymState } from '../solver/encode/state.ts';
import { type Candidate, Problem, type Query } from '../solver/problem/problem.ts';
import { Readable } from '../solver/problem/reading.ts';
import type { Setting } from '../solver/problem/setting.ts';
import { UnknownState } from '../solver/problem/unknown-state.ts';
import { assume } from '../solver/smt/ledger.ts';
import type { Solver } from '../solver/smt/session.ts';
import { all, type Formula, iff, isNode, type Node, not, type Term, unknown } from '../solver/smt/terms.ts';
import { number, type Sym, truth } from '../solver/symbolic/value.ts';
import type { UntouchedCode } from './changes.ts';
import type { Pairing } from './pairing.ts';
import type { Difference } from './result.ts';
import { Translator } from './translate.ts';

/** The comparison from the side of one model, the own, which is asked what it allows beyond the other. */
export interface Outlook {
  readonly side: Side;
  readonly setting: Setting;
  readonly otherSetting: Setting;
  readonly pairing: Pairing;
  readonly untouched: UntouchedCode;
  /** Whether the models have something under one name that is not the same kind of thing. */
  readonly hasFalseFriends: boolean;
}

export type Finding = { readonly difference: Difference } | { readonly open: string };

function unknownsIn(terms: Iterable<Term>): Node[] {
  const seen = new Set([...terms].filter(isNode));
  for (const { args } of seen) for (const arg of args) if (isNode(arg)) seen.add(arg);
  return [...seen].filter(({ isUnknown, args }) => isUnknown && args.length === 0);
}

export class Joint {
  readonly outlook: Outlook;
  readonly problem: Problem;
  readonly translator: Translator;
  readonly other: SymState;
  readonly otherConstraints: ReadonlyMap<string, Formula>;
  readonly otherGaps: ReadonlyMap<string, readonly string[]>;
  /** The other model has words for all of the state. */
  readonly fits: Formula;
  /** Terms are numbered as they are made: these two bound the unknowns of the other model alone. */
  readonly #private: readonly [number, number];

  constructor(outlook: Outlook, solver: Solver) {
    const { setting, otherSetting, pairing } = outlook;
    this.outlook = outlook;
    this.problem = new Problem(setting, solver);
    this.translator = new Translator(pairing);
    const capacities = new Map(otherSetting.capacities);
    for (const [own, twin] of pairing.classes)
      if (capacities.has(twin)) capacities.set(twin, setting.capacities.get(own) ?? 0);
    const first = unknown('Bool').id;
    this.other = new UnknownState({ ...otherSetting, capacities, given: new Map() }).state;
    this.#private = [first, unknown('Bool').id];
    const ownExistence = new Map(this.other.objects);
    this.translator.copy(this.problem.state, this.other);
    for (const [object, exists] of ownExistence) assume(iff(exists, this.other.exists(object)));
    this.fits = all([...this.translator.misfits.values()].map(not));
    ({ formulas: this.otherConstraints, gaps: this.otherGaps } = separateFormulas(
      otherSetting.constraints,
      this.other,
    ));
  }

  get otherName(): Side {
    return otherSide(this.outlook.side);
  }

  /** What a formula reads, besides which objects there are. */
  reads(formula: Formula): { shared: boolean; unshared: boolean } {
    const [first, last] = this.#private;
    const existence = new Set(unknownsIn(this.problem.state.objects.values()));
    const ids = unknownsIn([formula]).flatMap((each) => (existence.has(each) ? [] : each.id));
    return { shared: ids.some((id) => id < first), unshared: ids.some((id) => first < id && id < last) };
  }

  /** What each model holds in a way of its own is free on both sides, and would differ for no reason. */
  #restsOnUnshared(condition: Formula): boolean {
    const { pairing, hasFalseFriends } = this.outlook;
    const { state } = this.problem;
    const isShared = (object: ObjectRef, { holds }: Field): boolean =>
      holds.kind === 'attribute'
        ? pairing.attributes.get(object.class)?.has(holds.attribute) === true
        : holds.kind !== 'machine' || pairing.machines.has(holds.machine);
    const values = [...state.cells].flatMap(([field, cells]) =>
      [...cells].flatMap(([object, value]) => (isShared(object, field) ? [] : value)),
    );
    const guards = state
      .associations()
      .flatMap((each) => (pairing.associations.has(each) ? [] : state.peekLinks(each).map(({ guard }) => guard)));
    const ownOnly = new Set(unknownsIn([...new Readable(new SymState(), values).terms(), ...guards]));
    for (const exists of unknownsIn(state.objects.values())) ownOnly.delete(exists);
    const [readsOwn, readsOther] = [
      unknownsIn([condition]).some((each) => ownOnly.has(each)),
      this.reads(condition).unshared,
    ];
    return hasFalseFriends ? readsOwn || readsOther : readsOwn && readsOther;
  }

  /** The last of the conditions is the one that tells the models apart. `confirm` is given the state of the other model too. */
  ask(
    subject: string,
    query: Omit<Query<Difference>, 'confirm'>,
    confirm: (candidate: Candidate, other: Snapshot) => Omit<Difference, 'snapshot'> | undefined,
  ): Finding[] {
    const { other, problem, outlook } = this;
    const { model } = outlook.otherSetting;
    if (this.#restsOnUnshared(query.conditions.at(-1) ?? false))
      return [{ open: `${subject} is not compared, as it reads what the models hold in different ways.` }];
    const links = other.associations().flatMap((association) => other.peekLinks(association));
    const held: Sym[] = [
      ...[...other.objects.values()].map((exists) => truth(exists)),
      ...[...other.cells.values()].flatMap((cells) => [...cells.values()]),
      ...links.flatMap((link) => [
        truth(link.guard),
        ...link.objects,
        ...link.qualifiers.flat(),
        ...link.ranks.map((rank) => number(rank)),
      ]),
    ];
    const guards = [...other.objects.values(), ...[problem.state, other].flatMap(linkGuardsOf)];
    const outcome = problem.ask<Difference>({
      ...query,
      further: [...(query.further ?? []), ...held],
      wishes: [...new Set([...problem.fewObjects(), ...guards.filter(isNode).map(not)])],
      confirm(candidate) {
        const text = snapshotScript(candidate.reading.snapshot(new Snapshot(model), other));
        const found = confirm(candidate, loadSnapshot(model, { path: 'snapshot', text }));
        return (
          found && { ...found, snapshot: candidate.script, otherSnapshot: text === candidate.script ? undefined : text }
        );
      },
    });
    if (outcome.kind === 'none') return [];
    if (outcome.kind === 'found') return [{ difference: outcome.found }];
    // Many subjects meet the same bounds, and each sentence about one is said once.
    const reasons =
      outcome.needs === 'items' ? outcome.reason.split(/(?<=\.) (?=\p{Lu})/u) : [`${subject}: ${outcome.reason}`];
    return reasons.map((open) => ({ open }));
  }

  violationsInOther(state: Snapshot) {
    const { model, ignore } = this.outlook.otherSetting;
    return violations(model, state, ignore);
  }
}

const linkGuardsOf = (state: SymState): Formula[] =>
  state.associations().flatMap((association) => state.peekLinks(association).map(({ guard }) => guard));
