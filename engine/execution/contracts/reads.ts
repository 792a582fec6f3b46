import type { Class, Field } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import type { StateView } from '../runtime/state.ts';
import type { Edit, Editor } from './edits.ts';

/** A view that notes what is read through it. Only a change to one of those things can change what was computed. */
class Reads implements StateView {
  readonly fields = new Map<ObjectRef, Set<Field>>();
  readonly extents = new Set<Class>();

  private readonly state: StateView;

  constructor(state: StateView) {
    this.state = state;
  }

  exists(object: ObjectRef): boolean {
    return this.state.exists(object);
  }

  read(object: ObjectRef, field: Field): Value {
    this.fields.set(object, (this.fields.get(object) ?? new Set<Field>()).add(field));
    return this.state.read(object, field);
  }

  instances(ofClass: Class): readonly ObjectRef[] {
    this.extents.add(ofClass);
    return this.state.instances(ofClass);
  }

  find(name: string): ObjectRef | undefined {
    return this.state.find(name);
  }
}

function editsToField(editor: Editor, object: ObjectRef, { holds }: Field): Edit[] {
  if (holds.kind === 'attribute') return editor.anyChangeOf(object, holds.attribute);
  return holds.kind === 'links' ? editor.anyChangeOfLinks(object, holds.end) : [];
}

/** Any edit to something that `compute` reads. */
export function editsAffecting(editor: Editor, compute: (state: StateView) => unknown): Edit[] {
  const reads = new Reads(editor.state);
  try {
    compute(reads);
  } catch (error) {
    if (!(error instanceof RuntimeFault)) throw error;
  }
  return [
    ...[...reads.extents].flatMap((ofClass) => editor.anyChangeOfInstances(ofClass)),
    ...[...reads.fields].flatMap(([object, fields]) =>
      [...fields].flatMap((field) => editsToField(editor, object, field)),
    ),
  ];
}
