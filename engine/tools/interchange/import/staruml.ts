// Reads a project of StarUML (`.mdj`), by way of the UML 2 model that it stands for.
import type { SourceFile } from '../../../language/syntax/source.ts';
import type { Draft, DraftView } from './draft.ts';
import type { ImportReport } from './report.ts';
import { readProject, type StarElement } from './staruml-json.ts';
import { aggregationAt, boundsTags, commentTags, constraintTag, defaultTags } from './uml-tags.ts';
import { readDocument } from './xmi.ts';
import { XmiDocument } from './xmi-document.ts';
import { madeTag, type Tag } from './xml.ts';

const flags = ['isAbstract', 'isStatic', 'isDerived', 'isOrdered', 'direction'];

function tagOf(
  element: StarElement,
  role: string,
  type: string | undefined,
  properties: Record<string, string | undefined> = {},
  children: readonly Tag[] = [],
): Tag {
  const given = Object.fromEntries(['name', ...flags].map((key) => [key, element.text(key)]));
  const comments = commentTags(element.text('documentation'), element.range);
  return madeTag(role, type, element.range, { 'xmi:id': element.id, ...given, ...properties }, [
    ...comments,
    ...children,
  ]);
}

/** A type is a reference, or text. Text that was typed into the name comes after a colon there. */
function typedTag(element: StarElement, role: string): Tag {
  const { range } = element;
  const [name, inName] = (element.text('name') ?? '').replace(/^[-+#~]\s*/, '').split(/:(.*)/);
  const written = element.text('type')?.trim() || inName?.trim();
  return tagOf(element, role, 'Property', { name, type: element.reference('type') }, [
    ...(written ? [madeTag('type', undefined, range, { href: `#${written}` })] : []),
    ...boundsTags(element.text('multiplicity'), range),
    ...defaultTags(element.text('defaultValue'), range),
  ]);
}

function constraintOf(element: StarElement, role: string, owner?: StarElement): Tag {
  const body = element.text('specification')?.trim();
  const constrainedElement = element.reference('constrainedElements') ?? owner?.id;
  // Without a specification, people write the condition as the name.
  return constraintTag(role, element.range, {
    name: body && element.text('name'),
    body: body || element.text('name'),
    constrainedElement,
  });
}

const constraintsIn = (element: StarElement): StarElement[] =>
  element.all('ownedElements').filter(({ kind }) => kind === 'Constraint');

function operationTag(operation: StarElement): Tag {
  const rules = ['precondition', 'postcondition', 'bodyCondition'].flatMap((role) =>
    operation.all(`${role}s`).map((each) => constraintOf(each, role)),
  );
  const specification = operation.text('specification');
  return tagOf(operation, 'ownedOperation', 'Operation', {}, [
    ...operation.all('parameters').map((each) => typedTag(each, 'ownedParameter')),
    ...rules,
    ...constraintsIn(operation).map((each) => constraintOf(each, 'ownedRule')),
    ...(specification ? [constraintTag('ownedRule', operation.range, { body: specification })] : []),
  ]);
}

/** An end without a multiplicity says nothing, as in a diagram. */
function endTags(association: StarElement): Tag[] {
  const ends = [...association.all('end1'), ...association.all('end2')];
  return ends.map((end, index) => {
    const opposite = ends.at(1 - index);
    const unstated = end.text('aggregation') === 'composite' ? '0..1' : '*';
    return tagOf(
      end,
      'ownedEnd',
      'Property',
      { type: end.reference('reference'), aggregation: aggregationAt(opposite?.text('aggregation')) },
      [
        ...boundsTags(`${end.text('multiplicity') ?? ''} ${unstated}`, end.range),
        ...(opposite?.all('qualifiers') ?? []).map((each) => typedTag(each, 'qualifier')),
      ],
    );
  });
}

/** A note is no element, but only a view, which a link may tie to the view of a class. */
function notesIn(diagram: StarElement): Tag[] {
  const views = diagram.all('ownedViews');
  const models = new Map(views.map((view) => [view.id, view.reference('model')]));
  const ties = views
    .filter(({ kind }) => kind === 'NoteLinkView')
    .map((link) => ['head', 'tail'].map((end) => link.reference(end)));
  return views
    .filter((view) => /^(Note|Text)View$/.test(view.kind) && view.text('text'))
    .map((note) => {
      const annotatedElement = ties
        .find((ends) => ends.includes(note.id))
        ?.map((id) => models.get(id))
        .find(Boolean);
      return madeTag('ownedComment', 'Comment', note.range, { body: note.text('text'), annotatedElement });
    });
}

function elementsWithin(root: StarElement): StarElement[] {
  const found = [root];
  for (const element of found) for (const child of element.all('ownedElements')) found.push(child);
  return found;
}

class ProjectReader {
  /** The association of each association class, by the id of the class. */
  readonly #associations = new Map<string | undefined, StarElement>();
  readonly #tied = new Set<string | undefined>();

  constructor(elements: readonly StarElement[]) {
    const byId = new Map(elements.map((each) => [each.id, each]));
    for (const link of elements.filter(({ kind }) => kind === 'AssociationClassLink')) {
      const association = byId.get(link.reference('associationSide'));
      if (!association || this.#associations.has(link.reference('classSide'))) continue;
      this.#associations.set(link.reference('classSide'), association);
      this.#tied.add(association.id);
    }
  }

  tagsOf(element: StarElement, owner?: StarElement): Tag[] {
    const { kind } = element;
    const packaged = (type: string, properties = {}, children: readonly Tag[] = []): Tag[] => [
      tagOf(element, 'packagedElement', type, properties, children),
    ];
    if (kind === 'ClassDiagram') return notesIn(element);
    if (/Diagram$|^AssociationClassLink$|^Profile$|^Tag$/.test(kind) || this.#tied.has(element.id ?? '')) return [];
    if (kind === 'Constraint') return [constraintOf(element, 'packagedElement', owner)];
    if (/^(Generalization|(Interface)?Realization)$/.test(kind))
      return packaged('Realization', { client: element.reference('source'), supplier: element.reference('target') });
    const owned = element.all('ownedElements').flatMap((each) => this.tagsOf(each, element));
    if (kind === 'Association') return packaged(kind, {}, [...endTags(element), ...owned]);
    if (/^(Project|Model|Package|Subsystem)$/.test(kind)) return packaged('Package', {}, owned);
    const association = this.#associations.get(element.id ?? '');
    const stereotype = element.text('stereotype')?.toLowerCase() ?? '';
    const type = /^enum(eration)?$/.test(stereotype) ? 'Enumeration' : stereotype === 'interface' ? 'Interface' : kind;
    const attributes = element.all('attributes');
    return packaged(association ? 'AssociationClass' : type, stereotype === 'abstract' ? { isAbstract: 'true' } : {}, [
      ...element.all('literals').map((each) => tagOf(each, 'ownedLiteral', undefined)),
      ...attributes.map((each) => typedTag(each, 'ownedAttribute')),
      ...attributes.flatMap(constraintsIn).map((each) => constraintOf(each, 'ownedRule')),
      ...element.all('operations').map(operationTag),
      ...(association ? endTags(association) : []),
      ...(association ? constraintsIn(association) : []).map((each) => constraintOf(each, 'ownedRule')),
      ...owned,
    ]);
  }
}

function viewOf(diagram: StarElement, xmi: XmiDocument): DraftView {
  const boxes = diagram.all('ownedViews').flatMap((view) => {
    const element = xmi.elementWithId(view.reference('model'));
    const name = element && xmi.names.get(element);
    return name === undefined ? [] : [{ name, x: Number(view.text('left') ?? 0), y: Number(view.text('top') ?? 0) }];
  });
  return { title: diagram.text('name') ?? '', boxes };
}

export function readStarUml(file: SourceFile, report: ImportReport): Draft {
  const project = readProject(file);
  const elements = elementsWithin(project);
  const name = project.text('name')?.replace(/^Untitled$/, '');
  const root = madeTag('Model', 'Model', project.range, { name }, new ProjectReader(elements).tagsOf(project));
  const xmi = new XmiDocument(root, [root], report);
  const draft = readDocument(xmi);
  const diagrams = elements.filter(({ kind }) => kind === 'ClassDiagram' || kind === 'PackageDiagram');
  draft.views.push(...diagrams.map((diagram) => viewOf(diagram, xmi)));
  return draft;
}
