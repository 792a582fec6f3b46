// Boxes are sized before they are drawn, so text is measured off the page. The fonts match those in canvas.css.
const SANS = '"Inter Variable", system-ui, sans-serif';
const MONO = '"JetBrains Mono Variable", ui-monospace, monospace';

const FONTS = {
  title: `600 13px ${SANS}`,
  text: `12px ${SANS}`,
  label: `11px ${SANS}`,
  mono: `12px ${MONO}`,
};

export type Font = keyof typeof FONTS;

const contexts = new Map<Font, OffscreenCanvasRenderingContext2D>();

/** Widths measured before this settles are those of a fallback font. */
export async function loadFonts(): Promise<void> {
  await Promise.allSettled(Object.values(FONTS).map((font) => document.fonts.load(font)));
}

function contextFor(font: Font): OffscreenCanvasRenderingContext2D {
  const context = contexts.get(font) ?? new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) throw new Error('This browser cannot measure text.');
  if (!contexts.has(font)) {
    context.font = FONTS[font];
    context.textRendering = 'geometricPrecision';
    contexts.set(font, context);
  }
  return context;
}

export const textWidth = (text: string, font: Font = 'text'): number =>
  Math.ceil(contextFor(font).measureText(text).width);

/** `text`, or as much of its beginning as fits `width` with an ellipsis. */
export function ellipsis(text: string, width: number, font: Font = 'text'): string {
  if (textWidth(text, font) <= width) return text;
  const characters = [...text];
  const shortened = (length: number) => `${characters.slice(0, length).join('')}…`;
  let fits = 0;
  let tooLong = characters.length;
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    if (textWidth(shortened(middle), font) <= width) fits = middle;
    else tooLong = middle;
  }
  return shortened(fits);
}
