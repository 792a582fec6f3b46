import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Change } from '../../execution/runtime/state.ts';
import type { Association, Class } from '../../language/model/model.ts';
import { linkKey, MovingState, objectKey, replacements } from '../view/delta.ts';
import type { StateDelta } from '../view/shown.ts';
import { showLinks, showObject, showState } from './show-state.ts';

function associationOf({ field }: Change): Association[] {
  if (field?.holds.kind === 'links') return [field.holds.end.association];
  return field?.holds.kind === 'participants' ? [field.holds.association] : [];
}

/** Follows a snapshot as it changes, looking again only at what was written and at what is derived. */
export class DeltaTracker {
  readonly #state: Snapshot;
  readonly #shown: MovingState;
  readonly #derivingClasses: readonly Class[];
  readonly #derivedAssociations: readonly Association[];
  #mark: number;

  constructor(state: Snapshot) {
    const { classes, associations } = state.model;
    this.#state = state;
    this.#shown = new MovingState(showState(state));
    this.#derivingClasses = [...classes.values()].filter((each) => each.ownAttributes.some(({ derive }) => derive));
    this.#derivedAssociations = [...associations.values()].filter(({ isDerived }) => isDerived);
    this.#mark = state.mark();
  }

  /** The writes since it was last asked, and what they have done to the shown state. */
  advance(): { changes: readonly Change[]; delta: StateDelta } {
    const changes = this.#state.changesSince(this.#mark);
    this.#mark = this.#state.mark();
    if (changes.length === 0) return { changes, delta: { objects: [], links: [] } };
    const delta = { objects: this.#objectChanges(changes), links: this.#linkChanges(changes) };
    this.#shown.apply(delta);
    return { changes, delta };
  }

  #objectChanges(changes: readonly Change[]): StateDelta['objects'] {
    const state = this.#state;
    const touched = [
      ...changes.map(({ object }) => object),
      ...this.#derivingClasses.flatMap((each) => state.instances(each)),
    ];
    const names = [...new Set(touched.map(({ name }) => name))];
    const before = names.flatMap((name) => this.#shown.objects.get(name) ?? []);
    const after = names.flatMap((name) => state.find(name) ?? []).map((object) => showObject(state, object));
    return replacements(before, after, objectKey);
  }

  #linkChanges(changes: readonly Change[]): StateDelta['links'] {
    const associations = [...new Set([...changes.flatMap(associationOf), ...this.#derivedAssociations])];
    if (associations.length === 0) return [];
    const names = new Set(associations.map(({ name }) => name));
    const before = [...this.#shown.links.values()].filter(({ association }) => names.has(association));
    const after = associations.flatMap((association) => showLinks(this.#state, association));
    return replacements(before, after, linkKey);
  }
}
