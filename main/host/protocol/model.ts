import { z } from 'zod';
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import type { Dependant } from '../../../engine/tools/edit/delete.ts';
import type { ElementRef } from '../../../engine/tools/edit/element.ts';
import type { Outline } from '../../../engine/tools/edit/outline.ts';
import { documentParts, type DocumentData } from '../../store/document-data.ts';
import { modelSource } from '../../store/schemas.ts';
import { method } from './contract.ts';

/** The parts of a document that name elements of its model. */
export type ModelUsers = Omit<DocumentData, 'model' | 'layouts'>;

export interface EditResult {
  readonly text: string;
  readonly outline: Outline;
  /** Only the parts that change. */
  readonly users: Partial<ModelUsers>;
  /** What the action made, or what its target is called now. */
  readonly created: readonly ElementRef[];
  /** Of a paste: for each created element, the name that it had on the clipboard. */
  readonly originals?: readonly string[];
  /** What a delete takes with it, or a paste leaves out. */
  readonly dependants: readonly Dependant[];
  /** What a delete does to snapshots, traces, questions and watches, a sentence for each. */
  readonly consequences: readonly string[];
}

const text = z.string();
const kind = <Kind extends string, Shape extends z.ZodRawShape>(name: Kind, shape: Shape) =>
  z.object({ kind: z.literal(name), ...shape });

const member = { owner: text, name: text };
const literal = kind('literal', member);
const attribute = kind('attribute', member);
const operation = kind('operation', member);
const end = kind('end', { owner: text, index: z.int().nonnegative() });
const generalisation = kind('generalisation', { owner: text, parent: text });
const machine = kind('machine', member);
const state = kind('state', { ...member, machine: text });
const transition = kind('transition', { owner: text, machine: text, index: z.int().nonnegative() });
const constraint = z.union([
  kind('invariant', member),
  kind('pre', { ...member, operation: text }),
  kind('post', { ...member, operation: text }),
]);
const element: z.ZodType<ElementRef, ElementRef> = z.union([
  kind('model', {}),
  kind('class', { name: text }),
  kind('enumeration', { name: text }),
  kind('association', { name: text }),
  generalisation,
  literal,
  attribute,
  operation,
  end,
  constraint,
  machine,
  state,
  transition,
]);
const elements = z.array(element).readonly();

const associationKinds = ['association', 'aggregation', 'composition'] as const;
const newEnd = z.object({ class: text, multiplicity: text.optional(), role: text.optional() });
const name = text.optional();

const action: z.ZodType<EditAction, EditAction> = z.discriminatedUnion('kind', [
  kind('addClass', { name, isAbstract: z.boolean().optional() }),
  kind('addEnumeration', { name, literals: z.array(text).readonly().optional() }),
  kind('addLiteral', { owner: text, name }),
  kind('addAttribute', { owner: text, signature: text.optional() }),
  kind('addOperation', { owner: text, signature: text.optional() }),
  kind('addGeneralisation', { owner: text, parent: text }),
  kind('addAssociation', {
    form: z.enum([...associationKinds, 'associationClass']),
    name,
    ends: z.array(newEnd).readonly(),
  }),
  kind('addEnd', { owner: text, end: newEnd }),
  kind('addInvariant', { owner: text, name, expression: text }),
  kind('addCondition', { target: operation, when: z.enum(['pre', 'post']), name, expression: text }),
  kind('rename', { target: element, name: text }),
  kind('setSignature', { target: z.union([attribute, operation]), signature: text }),
  kind('setValue', { target: attribute, clause: z.enum(['init', 'derive']), expression: text }),
  kind('setBody', { target: operation, form: z.enum(['query', 'statements']), text }),
  kind('switchBody', { target: operation, isOn: z.boolean() }),
  kind('setExpression', { target: constraint, expression: text }),
  kind('setParent', { target: generalisation, parent: text }),
  kind('setAbstract', { name: text, isAbstract: z.boolean() }),
  kind('setAssociationKind', { name: text, to: z.enum(associationKinds) }),
  kind('setAssociationClass', { name: text, isClass: z.boolean() }),
  kind('reverseAssociation', { name: text }),
  kind('setEnd', {
    target: end,
    class: name,
    multiplicity: text.optional(),
    isOrdered: z.boolean().optional(),
    qualifiers: text.optional(),
    isUnion: z.boolean().optional(),
    subsets: text.optional(),
    redefines: text.optional(),
  }),
  kind('addMachine', { owner: text }),
  kind('addState', { target: machine, name, isFinal: z.boolean().optional() }),
  kind('setState', { target: state, isFinal: z.boolean().optional(), invariant: text.optional() }),
  kind('addTransition', { target: machine, from: text, to: text, operation: text }),
  kind('setTransition', {
    target: transition,
    from: name,
    to: name,
    operation: name,
    guard: text.optional(),
    post: text.optional(),
  }),
  kind('move', { target: z.union([attribute, operation, literal]), by: z.literal([-1, 1]) }),
  kind('delete', { targets: elements, keepsCode: z.boolean().optional() }),
  kind('paste', { text, into: name }),
]);

export const model = {
  /** Null where a declaration has an error. */
  outline: method(z.object({ model: modelSource })).returns<Outline | null>(),
  /** Works out an edit; it is the window that makes it. */
  edit: method(documentParts.omit({ layouts: true }).extend({ action })).returns<EditResult>(),
  copy: method(z.object({ model: modelSource, targets: elements })).returns<string>(),
};
