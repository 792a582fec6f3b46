import { layOutSequence, sequenceMetrics } from './sequence-layout.ts';
import { bodyShapes, headShapes, sequenceFont, type Palette, type SequenceOptions } from './sequence-shapes.ts';
import { markupOf, shape } from './shape.ts';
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

/** The sequence diagram of a trace as an `svg` element that needs no style sheet. */
export function sequenceSvg(trace: ShownTrace, { loopStart }: Pick<SequenceOptions, 'loopStart'> = {}): string {
  const layout = layOutSequence(trace);
  const y = -sequenceMetrics.headHeight - 12;
  const size = { width: layout.width, height: layout.height - y };
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 ${y} ${size.width} ${size.height}`, role: 'img' };
  return markupOf(
    shape('svg', { ...frame, ...size, ...sequenceFont }, [
      shape('title', {}, 'Sequence diagram'),
      shape('rect', { y, ...size, fill: print.paper }),
      ...bodyShapes(layout, print, { loopStart }),
      ...headShapes(layout, print),
    ]),
  );
}
