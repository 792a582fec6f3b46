import { layOutSequence, sequenceMetrics, type SequenceLayout } from './sequence-layout.ts';
import { bodyShapes, headShapes, sequenceFont, type Palette, type SequenceOptions } from './sequence-shapes.ts';
import { markupOf, shape, svgNamespace, type Shape } from './shape.ts';
import type { ShownTrace } from './shown.ts';

const print: Palette = {
  paper: '#ffffff',
  text: '#1c2128',
  muted: '#59636e',
  line: '#818b98',
  rule: '#e4e8ec',
  head: '#eef2f8',
  fails: '#b42318',
  failsFill: '#fdecea',
  accent: '#2457c5',
};

/** The whole diagram as an `svg` element. */
export function sequencePicture(layout: SequenceLayout, palette: Palette, loopStart?: number): Shape {
  const y = -sequenceMetrics.headHeight - 12;
  const size = { width: layout.width, height: layout.height - y };
  return shape('svg', { viewBox: `0 ${y} ${size.width} ${size.height}`, role: 'img', ...size, ...sequenceFont }, [
    shape('title', {}, 'Sequence diagram'),
    shape('rect', { y, ...size, fill: palette.paper }),
    ...bodyShapes(layout, palette, { loopStart }),
    ...headShapes(layout, palette),
  ]);
}

/** The sequence diagram of a trace as SVG text that needs no style sheet. */
export function sequenceSvg(trace: ShownTrace, { loopStart }: Pick<SequenceOptions, 'loopStart'> = {}): string {
  const picture = sequencePicture(layOutSequence(trace), print, loopStart);
  return markupOf({ ...picture, attributes: { xmlns: svgNamespace, ...picture.attributes } });
}
