// An event in the model's terms: a call, and the values that were observed after it.
import type { CallStep } from '../../execution/runtime/step.ts';
import { checkExpression } from '../../language/check/check.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Model, Operation } from '../../language/model/model.ts';
import { type ObjectRef, objectRef, type Value } from '../../language/model/value.ts';
import { type Diagnostic, wholeOf } from '../../language/syntax/source.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import { counted } from '../../language/values/counts.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import type { Json, LogEvent } from './data.ts';
import { jsonText, Misfit, type ObjectFinder, unknownId, valueFrom } from './json-values.ts';
import type { LogLine } from './log-line.ts';

export interface Observation {
  readonly text: string;
  /** It has the slots of the call's operation. */
  readonly expression: Expression;
  readonly json: Json;
}

const mostRemembered = 10_000;

export class EventReader {
  readonly #model: Model;
  /** Every object that has existed, by its id. */
  readonly #objects = new Map<string, ObjectRef>();
  readonly #expressions = new Map<string, Expression>();

  constructor(model: Model) {
    this.#model = model;
  }

  meet(object: ObjectRef): void {
    if (this.#objects.has(object.name) && this.find(object.name) !== object) this.#expressions.clear();
    this.#objects.set(object.name, object);
  }

  readonly find: ObjectFinder = (id) => this.#objects.get(id);

  /** An id that the model lacks is a value that it does not have, and no mistake in the log. */
  readonly #findOrInvent: ObjectFinder = (id, expected) => this.find(id) ?? (expected && objectRef(expected, id));

  callIn(event: LogEvent, line: LogLine): CallStep {
    const self = this.find(event.object);
    if (!self) throw line.mistake(['object', event.object], unknownId(event.object));
    const { name, operations } = self.class;
    const operation = operations.get(event.operation);
    if (!operation) {
      const hint = didYouMean(event.operation, [...operations.keys()]);
      throw line.mistake(
        ['operation', event.operation],
        `${name} has no operation ${jsonText(event.operation)}.${hint}`,
      );
    }
    const { parameters } = operation;
    if (parameters.length !== event.arguments.length) {
      const wanted = counted(parameters.length, 'argument');
      throw line.mistake(['arguments'], `${name}::${operation.name} takes ${wanted}, not ${event.arguments.length}.`);
    }
    const args = parameters.map(({ type }, index) =>
      located(line, ['arguments'], () => valueFrom(event.arguments[index], type, this.find)),
    );
    return { kind: 'call', self, operation, args };
  }

  /** Call it once the objects that the event made have been met. */
  observationsIn({ observe = {} }: LogEvent, call: CallStep, line: LogLine): Observation[] {
    return Object.entries(observe).map(([text, json]) => {
      const expression = this.#checked(text, call);
      if (!('kind' in expression))
        throw line.mistakeAt(line.placeOf(['observe', text]) + 1 + expression.start, expression.message);
      located(line, ['observe', text], () => valueFrom(json, expression.type, this.#findOrInvent));
      return { text, expression, json };
    });
  }

  /** What was observed, as postconditions. Those that name an object which the call is yet to make are left out. */
  equationsIn({ observe = {} }: LogEvent, call: CallStep): Expression[] {
    return Object.entries(observe).flatMap(([text, json]) => {
      const observed = this.#checked(text, call);
      try {
        if (!('kind' in observed)) return [];
        const equation = this.#checked(`(${text}) = ${valueAsOcl(valueFrom(json, observed.type, this.find))}`, call);
        return 'kind' in equation ? equation : [];
      } catch (error) {
        if (error instanceof Misfit) return [];
        throw error;
      }
    });
  }

  #checked(text: string, { self, operation }: CallStep): Expression | Diagnostic {
    const key = `${self.class.name} ${operation.name} ${text}`;
    const known = this.#expressions.get(key);
    if (known) return known;
    const { expression, diagnostics } = checkExpression(this.#model, wholeOf({ path: 'observe', text }), {
      variables: variablesOf(self, operation),
      object: (name) => this.find(name),
    });
    if (!expression) return diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    if (this.#expressions.size >= mostRemembered) this.#expressions.clear();
    this.#expressions.set(key, expression);
    return expression;
  }
}

/** The parameters keep their slots but lose their names, which would hide objects. */
const variablesOf = (self: ObjectRef, { parameters, result, range }: Operation) => [
  { name: 'self', type: self.class, slot: 0, range },
  ...parameters.map((parameter) => ({ ...parameter, name: `#${parameter.slot}` })),
  ...(result ? [result] : []),
];

function located(line: LogLine, path: readonly Json[], read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) throw line.mistakeAt(0, 'A value is nested too deeply.');
    throw error instanceof Misfit ? line.mistake([...path, error.json], error.message) : error;
  }
}
