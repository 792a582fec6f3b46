// An explanation as the rows of a tree view.
import type { Explanation } from '../../../engine/execution/runtime/explain.ts';

export interface TreeRow {
  readonly node: Explanation;
  /** The indexes that lead to it from the root, as in `0.2.1`. */
  readonly path: string;
  readonly level: number;
  /** Undefined for a leaf. */
  readonly isOpen: boolean | undefined;
  /** It and all above it decide. */
  readonly isDecisive: boolean;
}

const readsPast = (node: Explanation): boolean => node.now !== undefined || node.children.some(readsPast);

/** The tree is open along the parts that decide, and down to each `@pre` value that is right beside them. */
const startsOpen = (node: Explanation, isDecisive: boolean): boolean =>
  isDecisive
    ? node.children.some((child) => child.decides || readsPast(child))
    : node.binding === undefined && !['true', 'false'].includes(node.value) && node.children.some(readsPast);

/** Among the rounds of an iteration, the witness comes first, where a small pane shows it. */
const inShownOrder = (children: readonly Explanation[]): Explanation[] => {
  const rank = ({ binding, decides }: Explanation) => (binding === undefined ? 0 : decides ? 1 : 2);
  return children.toSorted((a, b) => rank(a) - rank(b));
};

/** `toggled` has the paths of the rows that the user has opened or closed. */
export function rowsOf(root: Explanation, toggled: ReadonlySet<string>): TreeRow[] {
  const visit = (node: Explanation, path: string, level: number, isDecisive: boolean): TreeRow[] => {
    const isOpenAtFirst = level === 1 || startsOpen(node, isDecisive);
    const isOpen = node.children.length === 0 ? undefined : isOpenAtFirst !== toggled.has(path);
    const below = (isOpen ? inShownOrder(node.children) : []).flatMap((child, index) =>
      visit(child, `${path}.${index}`, level + 1, isDecisive && child.decides),
    );
    return [{ node, path, level, isOpen, isDecisive }, ...below];
  };
  return visit(root, '0', 1, true);
}
