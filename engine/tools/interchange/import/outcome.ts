// The end of an import: the text gets a comment for each omission, and each note its place in that text.
import type { Element, Model } from '../../../language/model/model.ts';
import type { Diagnostic, Range } from '../../../language/syntax/source.ts';
import type { ImportedView } from '../layouts.ts';
import { asComment } from './draft-text.ts';
import type { Draft } from './draft.ts';
import type { ImportNote, ImportReport } from './report.ts';
import type { Settled } from './settle.ts';

export interface Imported {
  /** The model, as a `.use` file. */
  readonly text: string;
  /** What could not be carried over, each at its place in the imported file. */
  readonly omitted: readonly ImportNote[];
  /** What was carried over under another name, or as the nearest thing that a model has. */
  readonly changed: readonly ImportNote[];
  readonly views: readonly ImportedView[];
}

/** A part of the imported file, and what became of it. */
interface Landmark {
  readonly origin: Range;
  readonly start: number;
  readonly end: number;
}

function landmarksOf({ enumerations, classes, associations }: Draft, model: Model): Landmark[] {
  const at = (origin: Range, element?: Element): Landmark[] =>
    element ? [{ origin, start: element.nameRange.start, end: element.nameRange.end }] : [];
  return [
    ...enumerations.flatMap(({ name, origin }) => at(origin, model.enumerations.get(name))),
    ...classes.flatMap(({ name, origin, attributes, operations }) => {
      const made = model.classes.get(name);
      return [
        ...attributes.flatMap((each) => at(each.origin, made?.attributes.get(each.name))),
        ...operations.flatMap((each) => at(each.origin, made?.operations.get(each.name))),
        ...at(origin, made),
      ];
    }),
    ...associations.flatMap(({ name = '', origin }) => at(origin, model.associations.get(name))),
  ];
}

/** The smallest part that holds the note's place, or else the last one before it. */
function landmarkAt({ file, start, end }: Diagnostic, landmarks: readonly Landmark[]): Landmark | undefined {
  let best: Landmark | undefined;
  const distance = ({ origin }: Landmark): number =>
    end <= origin.end ? origin.end - origin.start : origin.file.text.length + start - origin.start;
  for (const each of landmarks) {
    if (each.origin.file.path !== file || each.origin.start > start) continue;
    if (!best || distance(each) < distance(best)) best = each;
  }
  return best;
}

function viewsOf({ views }: Draft, { classes, enumerations }: Model): ImportedView[] {
  return views.flatMap(({ title, boxes }) => {
    const known = boxes.filter(
      ({ name, x, y }) => (classes.has(name) || enumerations.has(name)) && Number.isFinite(x + y),
    );
    const once = new Map(known.toReversed().map((box) => [box.name, box]));
    const placed = [...once.values()].toReversed().map(({ name, x, y }) => ({
      name,
      kind: classes.has(name) ? ('class' as const) : ('enumeration' as const),
      x: Math.round(x),
      y: Math.round(y),
    }));
    return placed.length > 0 ? [{ title: title.trim() || 'Diagram', boxes: placed }] : [];
  });
}

export function outcomeOf({ model, file, spans }: Settled, report: ImportReport, draft?: Draft): Imported {
  let { text } = file;
  const omitted = report.omitted.map(({ note, text: written }): ImportNote => {
    const start = text.length + 1;
    text += `\n${asComment(written?.trim() ? `${note.message}\n${written.trim()}` : note.message)}`;
    return { ...note, inModel: { start, end: text.length - 1 } };
  });
  const landmarks = [
    ...(draft ? landmarksOf(draft, model) : []),
    ...spans.map(({ piece: { origin }, start, end }) => ({ origin, start, end })),
  ];
  const changed = report.changed.map((note): ImportNote => {
    const { start, end } = landmarkAt(note, landmarks) ?? model.nameRange;
    return { ...note, inModel: { start, end } };
  });
  return { text, omitted, changed, views: draft ? viewsOf(draft, model) : [] };
}
