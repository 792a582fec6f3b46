// Splits an invariant into its conjuncts and the instances of its quantifiers. Each reads little, so a search can
// remember its results where the whole would meet new values in nearly every state.
import type { Expression, Variable } from '../../language/model/ir.ts';
import type { Class, Invariant } from '../../language/model/model.ts';
import type { Collection, ObjectRef, Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { includes } from '../../language/values/collection.ts';
import type { StateView } from '../runtime/state.ts';
import type { Compiled } from './expressions.ts';

/** The invariant holds if all its pieces do, and does not if one does not and none throws. */
export type Piece = (state: StateView, frame: Value[]) => boolean;

type Membership = (state: StateView, frame: Value[], object: ObjectRef) => boolean;

export interface PieceSetting {
  compiled(expression: Expression): Compiled;
  /** The objects that may exist. */
  instances(ofClass: Class): readonly ObjectRef[];
}

const exists: Membership = (state, _, object) => state.exists(object);

/** Where each binding of the variables is a piece; nothing if they would be more than `most`. */
function forBindings(
  variables: readonly Variable[],
  objects: readonly ObjectRef[],
  isMember: Membership,
  most: number,
  piecesOfBody: (most: number) => Piece[],
): Piece[] | undefined {
  const bindings = objects.length ** variables.length;
  if (bindings > most) return undefined;
  return variables.reduceRight(
    (pieces, { slot }) =>
      objects.flatMap((object) =>
        pieces.map((piece): Piece => (state, frame) => {
          if (!isMember(state, frame, object)) return true;
          frame[slot] = object;
          return piece(state, frame);
        }),
      ),
    piecesOfBody(most / Math.max(1, bindings)),
  );
}

function piecesOf(node: Expression, setting: PieceSetting, most: number): Piece[] {
  const whole = (): Piece[] => {
    const compiled = setting.compiled(node);
    return [(state, frame) => compiled(state, state, frame) === true];
  };
  if (most < 2 || !subexpressions(node).some(({ kind }) => kind === 'iterator')) return whole();
  if (node.kind === 'library' && node.operation.name === 'and')
    return node.args.flatMap((arg) => piecesOf(arg, setting, most / 2));
  if (node.kind === 'library' && node.operation.name === 'implies') {
    const premise = setting.compiled(node.args[0]);
    return piecesOf(node.args[1], setting, most).map(
      (piece) => (state, frame) => premise(state, state, frame) === false || piece(state, frame),
    );
  }
  if (node.kind !== 'iterator' || node.iterator !== 'forAll') return whole();
  const { source, variables, body } = node;
  const over = (ofClass: Class, isMember: Membership): Piece[] =>
    forBindings(variables, setting.instances(ofClass), isMember, most, (left) => piecesOf(body, setting, left)) ??
    whole();
  if (source.kind === 'allInstances') return over(source.class, exists);
  if (source.kind !== 'navigate' || source.source.kind !== 'variable' || !source.from.association.isPlain)
    return whole();
  // The variable is `self` or that of an enclosing piece, so it is defined and so are its links.
  const linked = setting.compiled(source);
  return over(source.to.class, (state, frame, object) => includes(linked(state, state, frame) as Collection, object));
}

/** For one object, which is in the frame. There are at most `most`, unless that is less than one. */
export function invariantPieces(
  { expression, variables, context }: Invariant,
  setting: PieceSetting,
  most: number,
): Piece[] | undefined {
  return forBindings(variables.slice(1), setting.instances(context), exists, most, (left) =>
    piecesOf(expression, setting, left),
  );
}
