// The translation lists the values of every parameter in advance, so it cannot follow those that depend on the state.
import { sourcesOf } from '../../search/arguments/sources.ts';
import { qualifiedNameOf } from '../../search/coverage.ts';
import type { Domain } from '../../search/domains.ts';
import type { Plan, PlannedCall } from '../../search/plan.ts';
import { marksNearStart } from '../../search/sample.ts';
import type { Terms } from './terms.ts';

/** Refuses the parameters that Clew would derive, and lists the guesses for the others. */
export function withListedArguments(plan: Plan, terms: Terms): Plan {
  const isOpen = plan.calls.some(({ domains }) => domains.some(({ kind }) => kind === 'open'));
  const supplied = isOpen ? sourcesOf(plan, marksNearStart(plan)).supplied : [];
  const listed = ({ operation, domains }: PlannedCall): Domain[] =>
    operation.parameters.map((parameter, index) => {
      const domain = domains[index];
      if (domain.kind === 'values' || domain.kind === 'instances') return domain;
      const name = `${qualifiedNameOf(operation)}::${parameter.name}`;
      if (domain.kind === 'inState' || supplied.includes(name)) {
        const advice = 'Give it a --domain that does not read self.';
        terms.refuse(parameter.range, `'${name}', whose values are worked out in each state,`, advice);
      }
      return plan.domains.ofType(parameter.type);
    });
  return { ...plan, calls: plan.calls.map((call) => ({ ...call, domains: listed(call) })) };
}
