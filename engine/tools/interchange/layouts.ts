// The diagrams of an imported file, as the layouts of a document.
import { keyOf } from '../edit/element.ts';

export interface ImportedView {
  readonly title: string;
  /** Each with its top left corner. */
  readonly boxes: readonly {
    readonly name: string;
    readonly kind: 'class' | 'enumeration';
    readonly x: number;
    readonly y: number;
  }[];
}

/** A single diagram gives the view of the whole model its places. Several are each a view beside that one. */
export function layoutsOf(views: readonly ImportedView[]): { name: string; data: unknown }[] {
  const placesOf = ({ boxes }: ImportedView) => ({
    nodes: boxes.map(({ kind, name, x, y }) => ({ id: keyOf({ kind, name }), at: { x, y } })),
    edges: [],
  });
  const [largest] = views.toSorted((a, b) => b.boxes.length - a.boxes.length);
  const whole = views.length > 0 ? [{ name: 'classes', data: placesOf(largest) }] : [];
  if (views.length < 2) return whole;
  const taken = new Set<string>();
  const named = views.map((view) => {
    let { title } = view;
    for (let number = 2; taken.has(title); number++) title = `${view.title} ${number}`;
    taken.add(title);
    return { name: `view:${title}`, data: { ...placesOf(view), members: view.boxes.map(({ name }) => name) } };
  });
  return [...whole, ...named];
}
