// The class diagrams in the `.notation` file that Papyrus keeps beside a model.
import type { DraftView } from './draft.ts';
import type { XmiDocument } from './xmi-document.ts';
import { childOf, childrenOf, nameOf, type Tag } from './xml.ts';

/** A shape within a package is placed from the package's corner. */
function boxesIn(container: Tag, left: number, top: number, xmi: XmiDocument): DraftView['boxes'] {
  return childrenOf(container, 'children').flatMap((shape) => {
    const bounds = childOf(shape, 'layoutConstraint');
    const [x, y] = ['x', 'y'].map((key) => Number(bounds?.attributes.get(key) ?? 0));
    const element = xmi.elementWithId(childOf(shape, 'element')?.attributes.get('href'));
    const name = element && xmi.names.get(element);
    if (name === undefined) return boxesIn(shape, left + x, top + y, xmi);
    return bounds?.type === 'Bounds' ? [{ name, x: left + x, y: top + y }] : [];
  });
}

export function papyrusViews(root: Tag, xmi: XmiDocument): DraftView[] {
  return (root.name === 'Diagram' ? [root] : childrenOf(root, 'Diagram'))
    .filter(({ attributes }) => /Class|Package|BlockDefinition/.test(attributes.get('type') ?? ''))
    .map((diagram) => ({ title: nameOf(diagram), boxes: boxesIn(diagram, 0, 0, xmi) }));
}
