// Whether the passes of a loop could run in any order: each writes only what no other pass reads or writes, or adds to
// something that none reads. The objects that they make then differ in their names alone.
import { hasContract } from '../../../execution/runtime/evaluate.ts';
import { canMatter } from '../../../execution/steps/reach.ts';
import type { Expression, LinkEnd, Statement, StatementOf } from '../../../language/model/ir.ts';
import type { Association, Attribute, Class, Operation } from '../../../language/model/model.ts';
import { holdsObjects } from '../../../language/model/type-parts.ts';
import { expressionsOf, implementationsOf, subexpressions, substatements } from '../../../language/model/walk.ts';
import { mayBeOrdered } from './folds.ts';
import { keyOf, variableSetBy } from './loop-variables.ts';

/** The loop's own object, or one that the pass has made. No other pass can name either in that way. */
type Role = 'item' | 'new';
type RoleOf = (node: Expression) => Role | undefined;

const noRoles: RoleOf = () => undefined;

/** `given` are the roles, by slot, that variables have as the statements begin. */
function rolesIn(statements: readonly Statement[], given: ReadonlyMap<number, Role | undefined>): RoleOf {
  const set = new Map<string, Role | undefined>();
  for (const node of statements) {
    const variable = variableSetBy(node);
    if (!variable) continue;
    const key = keyOf(variable);
    const isOnlyNew = node.kind === 'create' && !given.has(variable.slot) && (!set.has(key) || set.get(key) === 'new');
    set.set(key, isOnlyNew ? 'new' : undefined);
  }
  return (node) => {
    if (node.kind !== 'variable') return undefined;
    return set.has(keyOf(node.variable)) ? set.get(keyOf(node.variable)) : given.get(node.variable.slot);
  };
}

function isSamePath(a: Expression, b: Expression): boolean {
  if (a.kind === 'variable' && b.kind === 'variable') return a.variable.slot === b.variable.slot;
  if (a.kind === 'attribute' && b.kind === 'attribute')
    return a.attribute === b.attribute && isSamePath(a.source, b.source);
  if (a.kind !== 'navigate' || b.kind !== 'navigate') return false;
  return a.to === b.to && a.qualifiers.length + b.qualifiers.length === 0 && isSamePath(a.source, b.source);
}

/** Changes of one sort commute. */
const sortsOfChange: Readonly<Record<string, string>> = {
  'collection including': 'gains',
  'collection union': 'gains',
  'collection excluding': 'loses',
  'Integer +': 'sums',
  'Integer -': 'sums',
};

/** For `x.a := x.a->including(operand)` and its like. */
function changeBy({
  target,
  attribute,
  value,
}: StatementOf<'setAttribute'>): { sort: string; operand: Expression } | undefined {
  if (value.kind !== 'library' || value.args.length !== 2 || mayBeOrdered(value.type)) return undefined;
  const [old, operand] = value.args;
  const sort = sortsOfChange[`${value.type.kind} ${value.operation.name}`];
  const isOwn = old.kind === 'attribute' && old.attribute === attribute && isSamePath(old.source, target);
  return sort && isOwn ? { sort, operand } : undefined;
}

class Passes {
  /** How each is written: on the loop's own object (`item`), or with one sort of change on any. */
  private readonly written = new Map<Attribute | Association, string>();
  private readonly created = new Set<Class>();
  private readonly reads: [Expression, RoleOf][] = [];
  private readonly queries = new Set<Expression>();
  private readonly pinned: ReadonlySet<Class>;
  private destroys = false;

  constructor(pinned: ReadonlySet<Class>) {
    this.pinned = pinned;
  }

  /** Notes what the statements read and write. Says whether two passes could write that in either order. */
  noteAll(body: Statement, given: ReadonlyMap<number, Role | undefined>, callers: readonly Operation[] = []): boolean {
    const statements = substatements(body).filter(canMatter);
    const roleOf = rolesIn(statements, given);
    return statements.every((node) => this.note(node, roleOf, callers));
  }

  areApart(): boolean {
    // A destruction writes all that mentions the object, and frees its name.
    if (
      this.destroys &&
      (this.created.size > 0 || [...this.written.values()].some((how) => Object.values(sortsOfChange).includes(how)))
    )
      return false;
    for (const [root, roleOf] of this.reads)
      if (subexpressions(root).some((node) => this.seesOthers(node, roleOf))) return false;
    return true;
  }

  private note(node: Statement, roleOf: RoleOf, callers: readonly Operation[]): boolean {
    const change = node.kind === 'setAttribute' && !roleOf(node.target) ? changeBy(node) : undefined;
    const roots = node.kind === 'setAttribute' && change ? [node.target, change.operand] : expressionsOf(node);
    for (const root of roots) this.reads.push([root, roleOf]);
    switch (node.kind) {
      case 'setAttribute': {
        const how = change?.sort ?? roleOf(node.target);
        return how === 'new' || (how !== undefined && this.writes(node.attribute, how));
      }
      case 'create': {
        const { association } = node.class;
        return association && node.between
          ? this.links(association, 'insert', node.between, roleOf) && this.creates(node.class)
          : this.creates(node.class);
      }
      case 'insert':
      case 'delete': {
        const { associationClass } = node.association;
        if (associationClass && (node.kind === 'delete' || !this.creates(associationClass))) return false;
        return this.links(node.association, node.kind, node.ends, roleOf);
      }
      case 'destroy':
        this.destroys = true;
        return roleOf(node.target) === 'item' && callers.length === 0;
      case 'call': {
        const given = new Map([node.target, ...node.args].map((arg, slot) => [slot, roleOf(arg)]));
        // With a contract, one pass could fail in another way than the next.
        return implementationsOf(node.operation).every(
          (callee) =>
            callee.body !== undefined &&
            !hasContract(callee) &&
            !callers.includes(callee) &&
            callee.owner.descendants.every(({ stateMachines }) => stateMachines.length === 0) &&
            this.noteAll(callee.body, given, [...callers, callee]),
        );
      }
      default:
        return true;
    }
  }

  private writes(written: Attribute | Association, how: string): boolean {
    const earlier = this.written.get(written) ?? how;
    this.written.set(written, how);
    return earlier === how;
  }

  private creates(ofClass: Class): boolean {
    this.created.add(ofClass);
    for (const { init } of ofClass.attributes.values()) if (init) this.reads.push([init, noRoles]);
    return !this.pinned.has(ofClass) && ofClass.stateMachines.length === 0;
  }

  private links(
    association: Association,
    kind: 'insert' | 'delete',
    ends: readonly LinkEnd[],
    roleOf: RoleOf,
  ): boolean {
    // The order at an end is kept by the objects at the others.
    const sharesAnOrder = association.ends.some(
      ({ isOrdered, index }) => isOrdered && ends.some(({ object }, other) => other !== index && !roleOf(object)),
    );
    return this.writes(association, kind) && !(kind === 'insert' && sharesAnOrder);
  }

  private seesOthers(node: Expression, roleOf: RoleOf): boolean {
    const { written, created, destroys } = this;
    const follow = (body?: Expression): boolean => {
      if (body && !this.queries.has(body)) this.reads.push([body, noRoles]);
      if (body) this.queries.add(body);
      return destroys;
    };
    switch (node.kind) {
      case 'attribute': {
        if (node.attribute.derive) return follow(node.attribute.derive);
        if (destroys && holdsObjects(node.type)) return true;
        const how = written.get(node.attribute) ?? (destroys ? 'item' : undefined);
        return how !== undefined && !(how === 'item' && roleOf(node.source));
      }
      case 'navigate':
      case 'linkObjects': {
        const { association } = node.from;
        if (destroys || written.has(association)) return true;
        const hasSpecials = association.ends.some(({ redefinedBy }) => redefinedBy.length > 0);
        return (association.isDerived || hasSpecials) && written.size + created.size > 0;
      }
      case 'query':
      case 'construct': {
        const callees =
          node.kind === 'query' ? implementationsOf(node.operation) : [node.dataType.construction ?? []].flat();
        const bodies = callees.flatMap(({ query, pre, post }) => [
          query,
          ...[...pre, ...post].map(({ expression }) => expression),
        ]);
        return bodies.some(follow);
      }
      case 'variable':
        return destroys && holdsObjects(node.type) && roleOf(node) !== 'item';
      case 'allInstances':
        return destroys || [...created].some(({ ancestors }) => ancestors.has(node.class));
      case 'participant':
        return destroys;
      default:
        return false;
    }
  }
}

/** Of variables it says nothing; see `loop-variables.ts`. The names of new objects of the `pinned` classes matter. */
export function passesCommute({ variable, body }: StatementOf<'for'>, pinned: ReadonlySet<Class>): boolean {
  const passes = new Passes(pinned);
  return passes.noteAll(body, new Map([[variable.slot, 'item']])) && passes.areApart();
}
