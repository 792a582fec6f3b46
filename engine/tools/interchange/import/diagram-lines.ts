// Splits a PlantUML or Mermaid file into the lines that declare something, and the notes and comments that hold OCL.
import type { Range, SourceFile } from '../../../language/syntax/source.ts';
import { oclLineMarks } from '../diagram-marks.ts';
import { classPattern } from './diagram-relations.ts';
import { decodeEscapes } from './markup.ts';
import type { ImportReport } from './report.ts';

export interface Line {
  readonly text: string;
  readonly range: Range;
}

export interface Note {
  readonly range: Range;
  /** The class that it is attached to, as written. */
  readonly subject?: string;
  /** Its own name, by which a line can attach it. */
  readonly alias?: string;
}

export interface DiagramText {
  readonly title?: string;
  readonly lines: readonly Line[];
  readonly notes: readonly Note[];
  /** The marked comment lines, each in its place, with all else blanked. */
  readonly ocl: Range;
}

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

const presentation =
  /^(skinparam|skin|hide|show|remove|restore|scale|left to right|top to bottom|allow_?mixing|set|page|caption|header|footer|!theme|!pragma|direction|style|classDef|cssClass|click|link|callback|accTitle|accDescr)(\s+[^\s"\-.<*:]|:|$)/;

/** The first and last lines of what is only there to be shown. */
const shownBlocks = [
  [/^<style>/, /<\/style>$/],
  [/^legend(\s+\w+)*$/, /^end ?legend$/],
  [/^((left|right|center) )?(header|footer|title)$/, /^end ?(header|footer|title)$/],
] as const;

const notePattern = new RegExp(
  String.raw`^note\s+(?:(?:(?:left|right|top|bottom)(?:\s+of)?|for)\b\s*(?<subject>(?!on link)(?:${classPattern}))?)?` +
    String.raw`[^:"]*?(?:as\s+(?<name>\w+)[^:"]*)?(?:(?::\s*(?<text>.*))|"(?<quoted>.*)"\s*(?:as\s+(?<alias>\w+).*)?)?$`,
  'ud',
);

/** Of a Markdown file, only the block that holds the diagram. */
function withoutProse(text: string): string {
  const block = /^```.*\n((?:(?!```).*\r?\n)*?\s*(?:classDiagram|@startuml)[^]*?)^```/dm.exec(text)?.indices?.[1];
  return block ? blanked(text.slice(0, block[0])) + text.slice(...block) : text;
}

/** Of Mermaid's header between two `---`, only the title. */
const withoutFrontMatter = (text: string): string =>
  text.replace(/^\s*---[ \t\r]*\n[^]*?\n[ \t]*---/, (header) => header.replace(/^(?![ \t]*title:).*/gm, blanked));

/** A `{` on a line of its own belongs to the line before. */
function linesOf(file: SourceFile): Line[] {
  const uncommented = withoutFrontMatter(withoutProse(file.text)).replace(/^\s*'.*|%%.*|\/'[^]*?'\//gm, blanked);
  return [...uncommented.matchAll(/\S(?:.*\S)?(?:\s*\{(?=[ \t\r]*$))?/gm)].map(({ 0: text, index }) => ({
    text: decodeEscapes(text.replace(/\n\s*/, ' ')),
    range: { file, start: index, end: index + text.length },
  }));
}

function markedOcl({ path, text }: SourceFile): Range {
  const lines = text.split('\n').map((line) => {
    const mark = Object.values(oclLineMarks).find((each) => line.startsWith(each));
    return mark ? blanked(mark) + line.slice(mark.length) : blanked(line);
  });
  return { file: { path, text: lines.join('\n') }, start: 0, end: text.length };
}

/** In a one-line note `\n` breaks the line. Its blank stand-in keeps every position. */
function withinLine({ file, start }: Range, [from, to]: [number, number]): Range {
  const text = file.text.slice(0, start + to).replace(/\\n(?=.*$)/g, '  ');
  return { file: { path: file.path, text }, start: start + from, end: start + to };
}

export function splitDiagram(file: SourceFile, report: ImportReport): DiagramText {
  const all = linesOf(file);
  const lines: Line[] = [];
  const notes: Note[] = [];
  let title: string | undefined;
  let index = Math.max(
    all.findIndex(({ text }) => text.startsWith('@startuml')),
    0,
  );
  let isInBody = false;
  const skipTo = (last: RegExp): Line => {
    while (index < all.length - 1 && !last.test(all[index].text)) index++;
    return all[index];
  };

  for (; index < all.length && !all[index].text.startsWith('@enduml'); index++) {
    const line = all[index];
    const { text, range } = line;
    const block = shownBlocks.find(([first]) => first.test(text));
    const note = notePattern.exec(text);
    const heading = /^(?:@startuml\s*|title:?\s+(?![-".]|[<*][-.|]))(.*)/.exec(text);
    if (
      isInBody ||
      /^(?!(?:package|namespace|together|skinparam|rectangle|frame|folder|node|cloud)\b).*\{$/.test(text)
    ) {
      isInBody = !text.endsWith('}') || text.includes('{');
      lines.push(line);
    } else if (/^skinparam\b.*\{$/.test(text)) {
      for (let depth = 1; depth > 0 && index < all.length - 1;) {
        const inner = all[++index].text;
        depth += Number(inner.endsWith('{')) - Number(inner === '}');
      }
    } else if (block) skipTo(block[1]);
    else if (note) {
      const inline = note.indices?.groups?.text ?? note.indices?.groups?.quoted;
      const body = inline
        ? withinLine(range, inline)
        : { file, start: range.end, end: skipTo(/^end ?note$/).range.start };
      const declared = lines.findLast((each) => /\b(class|interface|entity)\s/.test(each.text))?.text;
      const subject = note.groups?.subject ?? /\b(?:class|interface|entity)\s+(\w+)/.exec(declared ?? '')?.[1];
      notes.push({ range: body, subject, alias: note.groups?.name ?? note.groups?.alias });
    } else if (heading) title ||= heading[1].replace(/<[^<>]*>|["*]/g, '').trim();
    else if (presentation.test(text) || /^(---|classDiagram(-v2)?)$/.test(text)) continue;
    else if (text.startsWith('!')) report.omit(range, `'${text.slice(0, 60)}'`, "PlantUML's preprocessor is not run");
    else lines.push(line);
  }
  const next = all.slice(index).find(({ text }) => text.startsWith('@start'));
  if (next) report.omit(next.range, 'The rest of the file', 'only its first diagram is read');
  return { title: title || undefined, lines, notes, ocl: markedOcl(file) };
}
