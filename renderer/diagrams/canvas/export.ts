// Turns a diagram on the page into a file that looks the same anywhere: styles are written out and fonts embedded.
import { inflate, type Rect } from './geometry.ts';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 16;
const PNG_SCALE = 2;
/** Browsers refuse canvases much larger than this. */
const PNG_MAX_SIDE = 16_000;
const PNG_MAX_AREA = 100_000_000;

/** Handles, selection marks and other aids to editing. */
const LEFT_OUT = '.d-ui, .joint-tools-layer, .joint-grid-layer, style';

const INHERITED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
  'visibility',
];
const OWN_DEFAULTS = new Map([
  ['opacity', '1'],
  ['text-decoration-line', 'none'],
]);

const EMBEDDED_FONTS = new Map([
  ['Inter Variable', () => import('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline')],
  [
    'JetBrains Mono Variable',
    () => import('@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?inline'),
  ],
]);

/** For viewers that ignore `textLength` too. The system's own font is often DejaVu Sans, which is a tenth wider. */
const withNarrowFallbacks = (families: string): string =>
  families.replace('system-ui', 'Inter, Arial, Helvetica, "Liberation Sans"');

/** A copy of `element` that needs no style sheet. It states only what differs from `inherited`. */
function styledCopy(element: Element, inherited?: CSSStyleDeclaration): Element {
  const style = getComputedStyle(element);
  const copy = element.cloneNode() as Element;
  for (const name of copy.getAttributeNames()) {
    if (/^(class|style|tabindex|role|cursor|model-id|joint-selector)$|^(data|aria)-/.test(name))
      copy.removeAttribute(name);
  }
  // JointJS keeps the pan and the zoom there.
  if (element.matches('.joint-layers')) copy.removeAttribute('transform');
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value === inherited?.getPropertyValue(name)) copy.removeAttribute(name);
    else copy.setAttribute(name, name === 'font-family' ? withNarrowFallbacks(value) : value);
  }
  for (const [name, initial] of OWN_DEFAULTS) {
    const value = style.getPropertyValue(name);
    if (value !== initial) copy.setAttribute(name.replace('-line', ''), value);
  }
  // A viewer that ignores the embedded font takes another, which may be wider than the box has room for.
  const length =
    element instanceof SVGTextElement && element.childElementCount === 0 && element.getComputedTextLength();
  if (length) {
    copy.setAttribute('textLength', length.toFixed(1));
    copy.setAttribute('lengthAdjust', 'spacingAndGlyphs');
  }
  for (const child of element.childNodes) {
    if (child instanceof Text) copy.append(xmlText(child.data));
    else if (child instanceof Element && isExported(child)) copy.append(styledCopy(child, style));
  }
  return copy;
}

const isExported = (element: Element): boolean =>
  !element.matches(LEFT_OUT) && (element.closest('defs') !== null || getComputedStyle(element).display !== 'none');

/** XML cannot hold most control characters, even escaped. */
const xmlText = (text: string): string => text.replace(/(?![\t\n\r])\p{Cc}|\p{Cs}/gu, '\uFFFD');

/** The extent of what a detached drawing shows. It has to be on the page to be measured. */
function extentOf(drawing: SVGSVGElement): Rect {
  const stage = document.createElement('div');
  stage.style.cssText = 'position: fixed; width: 0; height: 0; overflow: hidden';
  stage.append(drawing);
  document.body.append(stage);
  const { x, y, width, height } = drawing.getBBox();
  stage.remove();
  return inflate({ x: Math.floor(x), y: Math.floor(y), width: Math.ceil(width), height: Math.ceil(height) }, MARGIN);
}

function svgElement(name: string, attributes: object): Element {
  const element = document.createElementNS(SVG, name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, String(value));
  return element;
}

async function fontFaces(markup: string): Promise<string> {
  const used = [...EMBEDDED_FONTS].filter(([family]) => markup.includes(family));
  const faces = used.map(
    async ([family, load]) =>
      `@font-face{font-family:"${family}";font-weight:100 900;src:url(${(await load()).default}) format("woff2")}`,
  );
  return (await Promise.all(faces)).join('');
}

async function standalone(svg: SVGSVGElement): Promise<{ markup: string; extent: Rect }> {
  // With `d-exporting`, canvas.css draws selected things like any others.
  svg.classList.add('d-exporting');
  const drawing = styledCopy(svg) as SVGSVGElement;
  svg.classList.remove('d-exporting');
  drawing.removeAttribute('viewBox');
  const extent = extentOf(drawing);
  const { x, y, width, height } = extent;
  drawing.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
  drawing.setAttribute('width', String(width));
  drawing.setAttribute('height', String(height));
  drawing.prepend(svgElement('rect', { ...extent, fill: getComputedStyle(svg).getPropertyValue('--bg').trim() }));
  const markup = new XMLSerializer().serializeToString(drawing);
  // As text, since the page's content policy may forbid a style element, even a detached one.
  const fonts = `<style>text{font-variant-ligatures:none}${await fontFaces(markup)}</style>`;
  return { markup: markup.replace(/<\/svg>$/, () => `${fonts}</svg>`), extent };
}

/** The whole drawing, whatever part of it is in view, as an SVG document. */
export async function standaloneSvg(svg: SVGSVGElement): Promise<string> {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${(await standalone(svg)).markup}\n`;
}

/** The whole drawing at twice its size, or as large as a canvas can be. */
export async function pngOf(svg: SVGSVGElement): Promise<Blob> {
  const { markup, extent } = await standalone(svg);
  const { width, height } = extent;
  const scale = Math.min(PNG_SCALE, PNG_MAX_SIDE / Math.max(width, height), Math.sqrt(PNG_MAX_AREA / (width * height)));
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(markup)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
