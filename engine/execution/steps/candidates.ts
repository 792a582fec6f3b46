// The steps that a plan allows one to try.
import type { Class } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { withCommas } from '../../language/values/limits.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import { deriveArguments, isOpen } from '../arguments/derive.ts';
import { countSubsets, product, subsetsOfSize } from '../domains/combinations.ts';
import type { Domain } from '../domains/domains.ts';
import { objectsIn } from '../runtime/references.ts';
import type { StateView } from '../runtime/state.ts';
import type { CallStep, CreatedLink, CreateStep, Step } from '../runtime/step.ts';
import type { PlannedCreation, RequiredEnd } from './creation.ts';
import type { Plan } from './plan.ts';
import { markSources } from './sources.ts';

/** A budget of sent messages or made creations, which is part of the state. */
export interface Allowance {
  readonly key: string;
  readonly count: number;
}

export interface Candidate {
  readonly step: Step;
  /** It is a candidate only in states that have all of these. */
  readonly objects: readonly ObjectRef[];
  readonly allowance?: Allowance;
  /** Set where it stands for all calls with the arguments that are derived in a state: the domain of each parameter. */
  readonly open?: readonly Domain[];
}

type Instances = (ofClass: Class) => readonly ObjectRef[];

export const mostCandidates = 1_000_000;

export class TooManyCandidates extends InputError {
  constructor(count: number) {
    const message = `There are ${withCommas(count)} steps to try in each state, and the limit is ${withCommas(mostCandidates)}. Choose operations with --op, or give smaller domains with --domain.`;
    super(InputError.about('--domain', message).diagnostics);
  }
}

const valuesIn = (domain: Domain, instances: Instances): readonly Value[] =>
  domain.kind === 'values' ? domain.values : domain.kind === 'instances' ? instances(domain.class) : [null];

function countCandidates({ calls, creations }: Plan, instances: Instances): number {
  const ways = (domains: readonly Domain[]): number =>
    domains.reduce((count, domain) => count * valuesIn(domain, instances).length, 1);
  let count = 0;
  for (const call of calls) {
    count += instances(call.class).filter((object) => object.class === call.class).length * ways(call.domains);
  }
  for (const { attributes, ends } of creations) {
    const choicesAt = ({ to, qualifiers }: RequiredEnd): number => instances(to.class).length * ways(qualifiers.flat());
    const links = ends.reduce((total, end) => total * countSubsets(choicesAt(end), end.count), 1);
    count += links * ways(attributes.map(({ domain }) => domain));
  }
  return count;
}

function linksAt({ to, qualifiers }: RequiredEnd, instances: Instances): CreatedLink[] {
  const rows = product(qualifiers.map((domains) => product(domains.map((domain) => valuesIn(domain, instances)))));
  return instances(to.class).flatMap((object) => rows.map((row) => ({ to, object, qualifiers: row })));
}

function creationSteps(creation: PlannedCreation, instances: Instances): CreateStep[] {
  const valueRows = product(
    creation.attributes.map(({ attribute, domain }) =>
      valuesIn(domain, instances).map((value) => ({ attribute, value })),
    ),
  );
  const linkRows = product(creation.ends.map((end) => subsetsOfSize(linksAt(end, instances), end.count)));
  return valueRows.flatMap((values) =>
    linkRows.map((links): CreateStep => ({ kind: 'create', class: creation.class, values, links: links.flat() })),
  );
}

export function candidate(step: Step, allowance?: Allowance): Candidate {
  const values: Value[] =
    step.kind === 'call'
      ? [step.self, ...step.args]
      : [
          ...step.values.map(({ value }) => value),
          ...step.links.flatMap(({ object, qualifiers }) => [object, ...qualifiers.flat()]),
        ];
  return { step, objects: [...new Set(values.flatMap(objectsIn))], allowance };
}

/** Names a candidate in a way that depends on no state. */
export function labelOf(step: Step): string {
  if (step.kind === 'call') return `${step.self.name}.${step.operation.name}(${step.args.map(valueAsOcl).join()})`;
  const values = step.values.map(({ attribute, value }) => `${attribute.name}=${valueAsOcl(value)}`);
  const links = step.links.map(
    ({ to, object, qualifiers }) => `${to.name}=${[object.name, ...qualifiers.flat().map(valueAsOcl)].join('/')}`,
  );
  return `new ${step.class.name}(${[...values, ...links].join()})`;
}

export const creationAllowance = (creation: PlannedCreation): Allowance => ({
  key: `created ${creation.class.name}`,
  count: creation.count,
});

export function allowancesOf({ messages, creations }: Plan): Allowance[] {
  return [
    ...messages.map(({ step, count }) => ({ key: `sent ${labelOf(step)}`, count })),
    ...creations.map(creationAllowance),
  ];
}

/** In a fixed order: messages, calls by class, object, operation and arguments, then creations. */
export function candidatesAmong(plan: Plan, instances: Instances): Candidate[] {
  const count = countCandidates(plan, instances);
  if (count > mostCandidates) throw new TooManyCandidates(count);
  const allowances = allowancesOf(plan);
  const found = plan.messages.map(({ step }, index) => candidate(step, allowances[index]));
  for (const receiver of new Set(plan.calls.map((call) => call.class))) {
    const calls = plan.calls.filter((call) => call.class === receiver);
    for (const self of instances(receiver).filter((object) => object.class === receiver)) {
      for (const { operation, domains } of calls) {
        for (const args of product(domains.map((domain) => valuesIn(domain, instances)))) {
          const fixed = candidate({ kind: 'call', self, operation, args });
          found.push(domains.some(isOpen) ? { ...fixed, open: domains } : fixed);
        }
      }
    }
  }
  plan.creations.forEach((creation, index) => {
    const allowance = allowances[plan.messages.length + index];
    for (const step of creationSteps(creation, instances)) found.push(candidate(step, allowance));
  });
  return found;
}

export interface Listing {
  /** Also list some calls that the preconditions refuse, where arguments are derived. */
  readonly alsoRefused?: boolean;
  /** Gains the marks that say where arguments came from. */
  readonly marks?: Set<string>;
}

/** The calls that an open candidate stands for in a state. */
export function callsFor(
  plan: Plan,
  state: StateView,
  { step, open }: Candidate,
  { alsoRefused, marks }: Listing = {},
): CallStep[] {
  if (step.kind !== 'call' || !open) return [];
  const derived = deriveArguments({ ...step, domains: open }, state, plan.domains, alsoRefused);
  if (marks) markSources(marks, step.operation, derived);
  return derived.rows.map((args) => ({ ...step, args }));
}

/** None of them is open. */
export function availableCandidates(plan: Plan, state: StateView, listing?: Listing): Candidate[] {
  const isAvailable = ({ objects }: Candidate): boolean => objects.every((object) => state.exists(object));
  return candidatesAmong(plan, (ofClass) => state.instances(ofClass))
    .filter(isAvailable)
    .flatMap((each) => (each.open ? callsFor(plan, state, each, listing).map((call) => candidate(call)) : each))
    .filter(isAvailable);
}

/** The steps to try in a state in which no message has been sent and no creation made. */
export const candidatesIn = (plan: Plan, state: StateView, listing?: Listing): Step[] =>
  availableCandidates(plan, state, listing).map(({ step }) => step);
