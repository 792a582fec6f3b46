// What Enterprise Architect keeps in its extension of XMI: constraints, and diagrams.
import type { OperationTarget } from './annotated-ocl.ts';
import { startsWithClause } from './complete-ocl.ts';
import type { Clause, Draft, DraftView } from './draft.ts';
import { linesOfHtml } from './markup.ts';
import { clausesWithin } from './xmi-clauses.ts';
import type { XmiDocument } from './xmi-document.ts';
import { childOf, childrenOf, nameOf, propertyOf, type Tag, tagsWithin } from './xml.ts';

/** The box of a diagram's element, whose geometry is `Left=10;Top=20;...`. */
export function placedBox(element: Tag, xmi: XmiDocument): DraftView['boxes'] {
  const subject = xmi.elementWithId(element.attributes.get('subject'));
  const name = subject && xmi.names.get(subject);
  const corner = /Left=(-?\d+);Top=(-?\d+)/.exec(element.attributes.get('geometry') ?? '');
  return name !== undefined && corner ? [{ name, x: Number(corner[1]), y: Number(corner[2]) }] : [];
}

/** The text is in the name, or in the notes under a name of one word. */
function constraintClauses(constraint: Tag, xmi: XmiDocument): Clause[] {
  const { range: origin } = constraint;
  const holder = constraint.parent?.parent;
  const subject = xmi.elementWithId(holder?.attributes.get('xmi:idref'));
  const owner = subject && (xmi.names.get(subject) ?? (subject.parent && xmi.names.get(subject.parent)));
  const label = nameOf(constraint);
  const documentation = childOf(constraint, 'documentation')?.attributes.get('value');
  const written = propertyOf(constraint, 'description') ?? propertyOf(constraint, 'notes') ?? documentation ?? '';
  const notes = linesOfHtml(written).join('\n');
  const isInNotes = notes !== '' && (startsWithClause(notes) || !/[<>=.]/.test(label));
  const text = isInNotes ? notes : label;
  const name = isInNotes && label.trim() !== '' ? xmi.report.name(label, origin) : undefined;
  const target: OperationTarget | undefined =
    owner !== undefined && subject?.name === 'ownedOperation'
      ? { class: owner, operation: xmi.nameOf(subject), declaredAt: subject.range }
      : undefined;
  if (startsWithClause(text)) return clausesWithin(text, origin, xmi.report, target ?? owner, name);
  const role = `${constraint.name} ${propertyOf(constraint, 'type') ?? ''}`;
  const kind = /\bpre/i.test(role) ? 'pre' : /\bpost/i.test(role) ? 'post' : 'inv';
  if (target && kind !== 'inv') return [{ kind, ...target, name, text, origin }];
  if (owner !== undefined && !target && kind === 'inv') return [{ kind, class: owner, name, text, origin }];
  xmi.report.omit(
    origin,
    `Constraint '${label.slice(0, 60)}'`,
    'it is no invariant of a class, or contract of an operation',
    text,
  );
  return [];
}

export function readEnterpriseArchitect(root: Tag, xmi: XmiDocument, draft: Draft): void {
  const tags = childrenOf(root, 'Extension')
    .filter(({ attributes }) => attributes.get('extender') === 'Enterprise Architect')
    .flatMap(tagsWithin);
  // A constraint may stand in the model proper as well.
  const known = new Set(draft.clauses.map((clause) => `${clause.class} ${clause.text.trim()}`));
  for (const tag of tags) {
    if (/^(constraint|precondition|postcondition)$/i.test(tag.name)) {
      draft.clauses.push(
        ...constraintClauses(tag, xmi).filter((each) => !known.has(`${each.class} ${each.text.trim()}`)),
      );
    } else if (tag.name === 'diagram') {
      const properties = childOf(tag, 'properties') ?? tag;
      if (!/^(Logical|Class|Package)$/.test(propertyOf(properties, 'type') ?? 'Logical')) continue;
      draft.views.push({ title: nameOf(properties), boxes: tagsWithin(tag).flatMap((each) => placedBox(each, xmi)) });
    }
  }
}
