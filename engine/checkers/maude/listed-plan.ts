// The translation lists the values of every parameter in advance, so it cannot follow those that depend on the state.
import { optionText } from '../../execution/domains/option-text.ts';
import type { Domain } from '../../execution/domains/domains.ts';
import { qualifiedNameOf } from '../../execution/steps/coverage.ts';
import type { Plan, PlannedCall } from '../../execution/steps/plan.ts';
import { sourcesOf } from '../../execution/steps/sources.ts';
import { marksNearStart } from '../explicit/sample.ts';
import type { Terms } from './terms.ts';

/** Refuses the parameters that Clew would derive, and lists the guesses for the others. */
export function withListedArguments(plan: Plan, terms: Terms): Plan {
  if (plan.starts) terms.refuse(optionText('--vary', ''), 'A search from many start states');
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
