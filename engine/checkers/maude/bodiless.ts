import type { Plan } from '../../execution/steps/plan.ts';
import type { Class, Operation } from '../../language/model/model.ts';
import { substatements } from '../../language/model/walk.ts';

/** The operations without a body that some step could come to call. */
export function bodilessOperations({ model, start, messages, calls, creations }: Plan): Operation[] {
  const statementsOf = ({ body }: Operation) => (body ? substatements(body) : []);
  const createdByBodies = [...model.classes.values()]
    .flatMap(({ ownOperations }) => ownOperations.flatMap(statementsOf))
    .flatMap((node) =>
      node.kind === 'create' ? node.class : node.kind === 'insert' ? (node.association.associationClass ?? []) : [],
    );
  const inhabited = new Set<Class>([
    ...[...start.objects(), ...creations].map((each) => each.class),
    ...createdByBodies,
  ]);

  const reached = new Set([
    ...messages.map(({ step }) => step.operation),
    ...calls.filter((call) => inhabited.has(call.class)).map(({ operation }) => operation),
  ]);
  for (const caller of reached) {
    for (const { operation } of statementsOf(caller).filter((node) => node.kind === 'call')) {
      const receivers = operation.owner.descendants.filter((each) => inhabited.has(each));
      for (const { operations } of receivers) reached.add(operations.get(operation.name) ?? operation);
    }
  }
  return [...reached].filter(({ body, query }) => !body && !query);
}
