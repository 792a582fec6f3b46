/** Names a part of a model. Unlike a range, it stays true while the text around that part changes. */
export type ElementRef =
  | { readonly kind: 'model' }
  /** Also an association class, a data type or a signal. */
  | { readonly kind: 'class'; readonly name: string }
  | { readonly kind: 'enumeration'; readonly name: string }
  | { readonly kind: 'association'; readonly name: string }
  | { readonly kind: 'literal'; readonly owner: string; readonly name: string }
  | { readonly kind: 'attribute'; readonly owner: string; readonly name: string }
  | { readonly kind: 'operation'; readonly owner: string; readonly name: string }
  | { readonly kind: 'invariant'; readonly owner: string; readonly name: string }
  | { readonly kind: 'pre'; readonly owner: string; readonly operation: string; readonly name: string }
  | { readonly kind: 'post'; readonly owner: string; readonly operation: string; readonly name: string }
  | { readonly kind: 'machine'; readonly owner: string; readonly name: string }
  | { readonly kind: 'state'; readonly owner: string; readonly machine: string; readonly name: string }
  /** `index` counts those that the outline lists. */
  | { readonly kind: 'transition'; readonly owner: string; readonly machine: string; readonly index: number }
  /** `owner` is the association. */
  | { readonly kind: 'end'; readonly owner: string; readonly index: number }
  /** `owner` inherits from `parent`. */
  | { readonly kind: 'generalisation'; readonly owner: string; readonly parent: string };

export type RefOf<Kind extends ElementRef['kind']> = Extract<ElementRef, { kind: Kind }>;

export type MachinePartRef = RefOf<'machine' | 'state' | 'transition'>;

export const isMachinePart = (ref: ElementRef): ref is MachinePartRef => ref.kind === 'machine' || 'machine' in ref;

export const machineOf = (ref: MachinePartRef): RefOf<'machine'> =>
  ref.kind === 'machine' ? ref : { kind: 'machine', owner: ref.owner, name: ref.machine };

/** Equal for two references to the same element. */
export function keyOf(ref: ElementRef): string {
  switch (ref.kind) {
    case 'model':
      return 'model';
    case 'class':
    case 'enumeration':
    case 'association':
      return `${ref.kind}:${ref.name}`;
    case 'literal':
    case 'attribute':
    case 'operation':
    case 'invariant':
    case 'machine':
      return `${ref.kind}:${ref.owner}:${ref.name}`;
    case 'state':
      return `state:${ref.owner}:${ref.machine}:${ref.name}`;
    case 'transition':
      return `transition:${ref.owner}:${ref.machine}:${ref.index}`;
    case 'pre':
    case 'post':
      return `${ref.kind}:${ref.owner}:${ref.operation}:${ref.name}`;
    case 'end':
      return `end:${ref.owner}:${ref.index}`;
    case 'generalisation':
      return `generalisation:${ref.owner}:${ref.parent}`;
  }
}

/** The element in a sentence: `attribute Person::age`. */
export function describeRef(ref: ElementRef): string {
  switch (ref.kind) {
    case 'model':
      return 'the model';
    case 'class':
    case 'enumeration':
    case 'association':
      return `${ref.kind} ${ref.name}`;
    case 'literal':
    case 'attribute':
    case 'operation':
    case 'invariant':
      return `${ref.kind} ${ref.owner}::${ref.name}`;
    case 'pre':
    case 'post':
      return `${ref.kind}condition ${ref.name} of ${ref.owner}::${ref.operation}`;
    case 'machine':
      return `state machine ${ref.owner}::${ref.name}`;
    case 'state':
      return `state ${ref.name} of ${ref.owner}::${ref.machine}`;
    case 'transition':
      return `transition ${ref.index + 1} of ${ref.owner}::${ref.machine}`;
    case 'end':
      return `end ${ref.index + 1} of ${ref.owner}`;
    case 'generalisation':
      return `generalisation of ${ref.owner} to ${ref.parent}`;
  }
}
