// Where an expression is mended: the values of its variables, and the edits that are open.
import type { Expression, Variable } from '../../language/model/ir.ts';
import { isCollection, isObject, type Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { cached } from '../runtime/cached.ts';
import { dispatch, evaluate } from '../runtime/evaluate.ts';
import type { StateView } from '../runtime/state.ts';
import type { Edit, Editor } from './edits.ts';
import { editsAffecting } from './reads.ts';

/** Drops the edits that are no longer open. */
export type Narrow = (edits: Edit[]) => Edit[];

/** Nothing where the expression has no shape that helps. */
export type Mend = (site: Site, node: Expression) => Edit[] | undefined;

const slotsIn = cached(
  (root: Expression) =>
    new Set(subexpressions(root).flatMap((node) => (node.kind === 'variable' ? node.variable.slot : []))),
);

export class Site {
  readonly editor: Editor;
  readonly narrow: Narrow;

  private readonly frame: Value[];
  private readonly result?: Variable;
  /** The bodies of the queries and derivations that lead here. */
  private enclosing: readonly Expression[] = [];

  constructor(editor: Editor, frame: Value[], narrow: Narrow, result?: Variable) {
    this.editor = editor;
    this.frame = frame;
    this.narrow = narrow;
    this.result = result;
  }

  valueOf(node: Expression, state: StateView = this.editor.state): Value {
    return evaluate(node, { state, pre: this.editor.pre, frame: this.frame });
  }

  itemsOf(node: Expression): readonly Value[] {
    const value = this.valueOf(node);
    return isCollection(value) ? value.items : [];
  }

  /** Holds until the variable is bound again, which an evaluation of its iterator does too. */
  bind({ slot }: Variable, value: Value): this {
    this.frame[slot] = value;
    return this;
  }

  isResult(node: Expression): boolean {
    return node.kind === 'variable' && node.variable.slot === this.result?.slot;
  }

  /** Any edit to something that an expression reads. */
  toChange(node: Expression): Edit[] {
    const { editor, result } = this;
    const edits = editsAffecting(editor, (state) => this.valueOf(node, state));
    return result && slotsIn(node).has(result.slot) ? [...edits, ...editor.anyResult(result.type)] : edits;
  }

  /** What `mend` gives; or, where it knows no way or meets a fault, any change. */
  orAnyChange(node: Expression, mend: () => Edit[] | undefined): Edit[] {
    try {
      return mend() ?? this.toChange(node);
    } catch (error) {
      if (!(error instanceof RuntimeFault)) throw error;
      return this.toChange(node);
    }
  }

  /** Where one expression stands for another, as a query does for its body: mends that, or changes which it is. */
  through(node: Expression, mend: Mend): Edit[] | undefined {
    const orChanging = (edits: Edit[] | undefined, inputs: readonly Expression[]): Edit[] | undefined =>
      edits && [...edits, ...inputs.flatMap((input) => this.toChange(input))];
    switch (node.kind) {
      case 'if': {
        const condition = this.valueOf(node.condition);
        if (condition === null) return undefined;
        return orChanging(mend(this, condition ? node.then : node.else), [node.condition]);
      }
      case 'let':
        return orChanging(mend(this.bind(node.variable, this.valueOf(node.value)), node.body), [node.value]);
      case 'attribute':
        if (node.atPre) return undefined;
        return orChanging(this.within(node.attribute.derive, [node.source], mend), [node.source]);
      case 'query': {
        const self = this.valueOf(node.source);
        if (node.atPre || !isObject(self)) return undefined;
        const { query, pre, post } = dispatch(self, node.operation);
        const inputs = [node.source, ...node.args];
        return pre.length + post.length > 0 ? undefined : orChanging(this.within(query, inputs, mend), inputs);
      }
      default:
        return undefined;
    }
  }

  private within(body: Expression | undefined, inputs: readonly Expression[], mend: Mend): Edit[] | undefined {
    if (!body || this.enclosing.includes(body)) return undefined;
    const frame = inputs.map((input) => this.valueOf(input));
    if (!isObject(frame[0])) return undefined;
    const site = new Site(this.editor, frame, this.narrow);
    site.enclosing = [...this.enclosing, body];
    return mend(site, body);
  }
}
