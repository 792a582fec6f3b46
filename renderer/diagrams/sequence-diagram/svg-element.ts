import type { Attachment } from 'svelte/attachments';
import { svgNamespace, type Shape } from '../../../engine/tools/view/shape.ts';

export function elementOf({ tag, attributes, content = [] }: Shape): SVGElement {
  const element = document.createElementNS(svgNamespace, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  if (typeof content === 'string') element.textContent = content;
  else for (const child of content) element.append(elementOf(child));
  return element;
}

/** Fills an SVG element with shapes. */
export const drawing =
  (shapes: readonly Shape[]): Attachment =>
  (element) =>
    element.replaceChildren(...shapes.map(elementOf));
