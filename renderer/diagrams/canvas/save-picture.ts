import { saveFile } from '../../state/transfer.ts';
import { pngOf, standaloneSvg } from './export.ts';

export const PICTURE_FORMATS = ['svg', 'png'] as const;

export type PictureFormat = (typeof PICTURE_FORMATS)[number];

/** `name` is that of the file, without an extension. */
export async function savePicture(svg: SVGSVGElement, name: string, format: PictureFormat): Promise<void> {
  const picture = format === 'png' ? await pngOf(svg) : new Blob([await standaloneSvg(svg)], { type: 'image/svg+xml' });
  saveFile(`${name}.${format}`, picture);
}
