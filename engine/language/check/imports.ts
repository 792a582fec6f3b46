// Finds the declarations that a model takes from other files: those that it names, and all that they need.
import { tokenize } from '../syntax/lexer.ts';
import type { ContextSyntax, ImportSyntax, ModelSyntax, TopLevelSyntax } from '../syntax/model-tree.ts';
import { impliedRoleName } from '../syntax/names.ts';
import { readModel } from '../syntax/parse-model.ts';
import { parseWith } from '../syntax/parse.ts';
import type { Problems } from '../syntax/problems.ts';
import { InputError, type SourceFile } from '../syntax/source.ts';
import type { Name, TypeName } from '../syntax/tree.ts';

/** Gives the file that `path` names in `from`, or `undefined` if there is none. Equal files must have equal paths. */
export type ImportReader = (path: string, from: SourceFile) => SourceFile | undefined;

export type ElementSyntax = Exclude<TopLevelSyntax, { kind: 'constraints' }>;

interface Unit {
  readonly file: SourceFile;
  readonly syntax: ModelSyntax;
  /** What its text can name: its own elements and those that it imports. */
  readonly visible: Map<string, ElementSyntax>;
}

export interface Gathered {
  readonly sources: SourceFile[];
  /** Imported ones first, each with its name in the model. */
  readonly elements: { readonly syntax: ElementSyntax; readonly name: string }[];
  readonly contexts: ContextSyntax[];
}

const renamingsByFile = new WeakMap<SourceFile, Map<string, string>>();

/** What the model calls an element that an imported file names: `Model#Name`, if the name alone is taken. */
export const nameInModel = ({ text, range }: Name): string => renamingsByFile.get(range.file)?.get(text) ?? text;

const elementsOf = ({ declarations }: ModelSyntax): ElementSyntax[] =>
  declarations.filter((declaration) => declaration.kind !== 'constraints');

const contextsOf = ({ declarations }: ModelSyntax): ContextSyntax[] =>
  declarations.flatMap((declaration) => (declaration.kind === 'constraints' ? declaration.contexts : []));

class Importer {
  readonly units = new Map<string, Unit>();
  /** Types that the model itself imports without `Model#`: their names must be free. */
  readonly plainlyImported = new Set<ElementSyntax>();
  private readonly problems: Problems;
  private readonly read?: ImportReader;

  constructor(problems: Problems, read?: ImportReader) {
    this.problems = problems;
    this.read = read;
  }

  addUnit(file: SourceFile, syntax: ModelSyntax): Unit {
    const unit = { file, syntax, visible: new Map(elementsOf(syntax).map((element) => [element.name.text, element])) };
    this.units.set(file.path, unit);
    return unit;
  }

  /** The elements that one import names. */
  follow(from: Unit, statement: ImportSyntax): { element: ElementSyntax; name?: TypeName }[] {
    const unit = this.open(from, statement);
    if (!unit) {
      for (const { text } of statement.names ?? []) this.problems.excuse(text);
      return [];
    }
    if (!statement.names) return elementsOf(unit.syntax).map((element) => ({ element }));
    return statement.names.flatMap((name) => {
      const element = this.find(unit, name);
      if (!element) this.problems.excuse(name.text);
      return element ? [{ element, name }] : [];
    });
  }

  private find({ syntax, visible }: Unit, name: TypeName): ElementSyntax | undefined {
    if (name.model && name.model.text !== syntax.name.text) {
      this.problems.error(
        name.model.range,
        `The model in that file is '${syntax.name.text}', not '${name.model.text}'.`,
      );
      return undefined;
    }
    const element = visible.get(name.text);
    if (!element)
      this.problems.unknown(name, ['types'], `The model '${syntax.name.text}' has no '${name.text}'.`, () =>
        visible.keys(),
      );
    return element;
  }

  private open(from: Unit, { path }: ImportSyntax): Unit | undefined {
    if (path.text === '') {
      if (!this.problems.hasErrors) this.problems.error(path.range, 'The name of the file is missing.');
      return undefined;
    }
    try {
      const file = this.read?.(path.text, from.file);
      if (file) return this.units.get(file.path) ?? this.parse(file);
      this.problems.error(path.range, `The file '${path.text}' cannot be found.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems.error(path.range, `The file '${path.text}' cannot be read. ${error.message}`);
    }
    return undefined;
  }

  private parse({ path, text }: SourceFile): Unit {
    // A copy, as the reader may give the same file to other models, where its names mean something else.
    const file = { path, text };
    return this.addUnit(file, parseWith(readModel, file, this.problems));
  }
}

const wordsIn = ({ range }: ElementSyntax | ContextSyntax): string[] => tokenize(range).map(({ text }) => text);

/** The words by which OCL uses an element without naming it: its roles or its literals. */
function otherNamesOf(element: ElementSyntax): string[] {
  if (element.kind === 'enumeration') return element.literals.map(({ text }) => text);
  if (element.ends.length === 0) return [];
  const roles = element.ends.map((end) => end.role?.name.text ?? impliedRoleName(end.class.text));
  return [...roles, impliedRoleName(element.name.text)];
}

/** For each word of a file, the elements that a text with that word may need. */
function indexWords({ visible }: Unit): Map<string, ElementSyntax[]> {
  const byWord = new Map<string, ElementSyntax[]>();
  for (const [name, element] of visible) {
    for (const word of [name, ...otherNamesOf(element)]) byWord.set(word, [...(byWord.get(word) ?? []), element]);
  }
  return byWord;
}

/** Adds to `needed` all that its elements mention, and gives the constraints on them. */
function addDependencies(needed: Set<ElementSyntax>, units: readonly Unit[]): ContextSyntax[] {
  const indexes = new Map(units.map((unit) => [unit.file, indexWords(unit)]));
  const contextsByElement = new Map<ElementSyntax | undefined, ContextSyntax[]>();
  for (const { syntax, visible } of units) {
    for (const context of contextsOf(syntax)) {
      const element = visible.get(context.class.text);
      contextsByElement.set(element, [...(contextsByElement.get(element) ?? []), context]);
    }
  }
  for (const element of needed) {
    for (const part of [element, ...(contextsByElement.get(element) ?? [])]) {
      const index = indexes.get(part.range.file);
      for (const word of wordsIn(part)) for (const other of index?.get(word) ?? []) needed.add(other);
    }
  }
  return [...needed].flatMap((element) => contextsByElement.get(element) ?? []);
}

/** Gives each needed element its name in the model, and notes for each file what its names now mean. */
function nameImported(
  units: readonly Unit[],
  needed: Set<ElementSyntax>,
  plain: Set<ElementSyntax>,
  own: ElementSyntax[],
): Map<ElementSyntax, string> {
  const taken = new Set([...own, ...plain].map(({ name }) => name.text));
  const names = new Map<ElementSyntax, string>();
  for (const { syntax } of units) {
    for (const element of elementsOf(syntax).filter((one) => needed.has(one))) {
      const { text } = element.name;
      names.set(element, plain.has(element) || !taken.has(text) ? text : `${syntax.name.text}#${text}`);
      taken.add(text);
    }
  }
  for (const { file, visible } of units) {
    renamingsByFile.set(file, new Map([...visible].map(([text, element]) => [text, names.get(element) ?? text])));
  }
  return names;
}

export function gather(file: SourceFile, syntax: ModelSyntax, problems: Problems, read?: ImportReader): Gathered {
  const importer = new Importer(problems, read);
  const root = importer.addUnit(file, syntax);
  const needed = new Set<ElementSyntax>();
  for (const unit of importer.units.values()) {
    for (const { element, name } of unit.syntax.imports.flatMap((statement) => importer.follow(unit, statement))) {
      if (!unit.visible.has(element.name.text)) unit.visible.set(element.name.text, element);
      if (unit === root) needed.add(element);
      if (unit === root && !name?.model && element.kind !== 'association') importer.plainlyImported.add(element);
    }
  }
  const [, ...others] = importer.units.values();
  const contexts = [...addDependencies(needed, others), ...contextsOf(syntax)];
  const own = elementsOf(syntax);
  const names = nameImported(others, needed, importer.plainlyImported, own);
  const elements = [...names, ...own.map((element) => [element, element.name.text] as const)];
  return {
    sources: [file, ...others.map((unit) => unit.file)],
    elements: elements.map(([element, name]) => ({ syntax: element, name })),
    contexts,
  };
}
