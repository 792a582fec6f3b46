// Where in the text of a model each clause goes, and in what words.
import { conformsTo, typeName } from '../../../language/model/conformance.ts';
import type { Class, Model, Operation } from '../../../language/model/model.ts';
import { integerType, type Type } from '../../../language/model/types.ts';
import type { ClassSyntax, EndSyntax, ModelSyntax, SectionName } from '../../../language/syntax/model-tree.ts';
import { parseModel } from '../../../language/syntax/parse.ts';
import { type Range, textOf } from '../../../language/syntax/source.ts';
import type { Clause, ClauseOf } from './draft.ts';
import { renameVariables } from './ocl-dialect.ts';
import { oclTokens } from './ocl-tokens.ts';

export interface Place {
  readonly offset: number;
  /** Orders the insertions at one offset. */
  readonly rank: number;
  /** Written once, before all that shares it: the keyword of a section, or a `context`. */
  readonly heading: string;
  readonly text: string;
}

/** Why a clause has no place. */
export interface Misplaced {
  readonly reason: string;
}

const sectionOrder: readonly SectionName[] = ['between', 'attributes', 'operations', 'constraints', 'statemachines'];

export const isSoil = ({ kind, text }: Clause): boolean => kind === 'body' && oclTokens(text).at(0)?.text === 'begin';

const inline = (after: Range, text: string): Place => {
  const offset = after.end - (textOf(after).endsWith(';') ? 1 : 0);
  return { offset, rank: 0, heading: '', text };
};

/** A `context` may give a parameter another name, and a narrower type. */
function parametersText(
  { parameters, result }: Operation,
  names?: readonly string[],
  types: readonly (Type | undefined)[] = [],
): string {
  const narrowed = (type: Type, given = type): Type => (conformsTo(given, type) ? given : type);
  const declared = parameters
    .map(({ name, type }, index) => `${names?.[index] ?? name} : ${typeName(narrowed(type, types[index]))}`)
    .join(', ');
  return `(${declared})${result ? ` : ${typeName(result.type)}` : ''}`;
}

/** The clause's text, with the model's names for the parameters. */
function textFor({ text, parameters = [] }: ClauseOf<'body'>, operation: Operation): string {
  const names = operation.parameters.map(({ name }, index): [string, string] => [parameters[index] ?? name, name]);
  return renameVariables(text, new Map(names));
}

/** Indents the lines after the first alike, unless a string spans them. */
function realigned(text: string): string {
  if (oclTokens(text).some((token) => token.text.includes('\n'))) return text;
  const indents = [...text.matchAll(/\n([ \t]*)\S/g)].map(([, indent]) => indent.length);
  const least = indents.reduce((a, b) => Math.min(a, b), Infinity);
  return text.replace(/\n([ \t]*)(?=\S)/g, (_, indent: string) => `\n    ${indent.slice(least)}`);
}

function constraintText(clause: ClauseOf<'inv' | 'pre' | 'post'>): string {
  const { text } = clause;
  const annotations = (clause.annotations ?? []).map((annotation) => `${annotation} `).join('');
  const keyword = clause.kind === 'inv' && clause.isExistential ? 'existential inv' : clause.kind;
  return `  ${annotations}${keyword}${clause.name ? ` ${clause.name}` : ''}:${text.includes('\n') ? '\n    ' : ' '}${realigned(text)}\n`;
}

export class Placer {
  readonly #model: Model;
  readonly #text: string;
  readonly #syntax: ModelSyntax;
  /** The declarations of the operations that clauses define, by `Class::name`. */
  readonly #defined = new Map<string, string>();
  /** What has been given a body, a first value or a rule. */
  readonly #filled = new Set<object>();

  constructor(model: Model, clauses: readonly Clause[]) {
    this.#model = model;
    this.#text = model.sources[0].text;
    this.#syntax = parseModel(model.sources[0]).syntax;
    for (const clause of clauses) {
      if (clause.kind === 'def') this.#defined.set(`${clause.class}::${clause.name}`, clause.declaration);
    }
  }

  get endsInConstraints(): boolean {
    return this.#syntax.declarations.at(-1)?.kind === 'constraints';
  }

  place(clause: Clause): Place | Misplaced {
    const owner = this.#model.classes.get(clause.class);
    if (!owner) return { reason: `the model has no class '${clause.class}'` };
    switch (clause.kind) {
      case 'inv': {
        const variables = clause.variables?.length ? `${clause.variables.join(', ')} : ` : '';
        return this.#inContext(`${variables}${owner.name}`, constraintText(clause));
      }
      case 'pre':
      case 'post':
      case 'body':
        return this.#onOperation(clause, owner);
      case 'init':
      case 'derive':
        return this.#onProperty(clause, owner);
      case 'def': {
        const { name, declaration, text } = clause;
        return declaration.startsWith('(')
          ? this.#inSection(owner, 'operations', `${name}${declaration} = ${text}`)
          : this.#inSection(owner, 'attributes', `${name}${declaration} derive = ${text}`);
      }
      case 'machine':
        return this.#inSection(owner, 'statemachines', clause.text.replace(/\n/g, '\n  '));
    }
  }

  #inContext(context: string, text: string): Place {
    return { offset: this.#text.length, rank: Infinity, heading: `\ncontext ${context}\n`, text };
  }

  #syntaxOf(owner: Class): ClassSyntax | undefined {
    return this.#syntax.declarations.find(
      (each): each is ClassSyntax => each.kind === 'class' && each.name.text === owner.name,
    );
  }

  #inSection(owner: Class, name: SectionName, member: string): Place | Misplaced {
    const syntax = this.#syntaxOf(owner);
    if (!syntax) return { reason: `'${owner.name}' is declared in another file` };
    const rank = sectionOrder.indexOf(name);
    const section = syntax.sections.findLast((each) => each.name === name);
    const next = syntax.sections.find((each) =>
      section ? each.range.start > section.range.start : sectionOrder.indexOf(each.name) > rank,
    );
    const { start } = next?.keyword ?? syntax.aggregation?.range ?? syntax.endKeyword;
    const lineStart = this.#text.lastIndexOf('\n', start - 1) + 1;
    const startsLine = this.#text.slice(lineStart, start).trim() === '';
    const heading = `${startsLine ? '' : '\n'}${section ? '' : `${name}\n`}`;
    return { offset: startsLine ? lineStart : start, rank, heading, text: `  ${member}\n` };
  }

  #onOperation(clause: ClauseOf<'pre' | 'post' | 'body'>, owner: Class): Place | Misplaced {
    const name = `${owner.name}::${clause.operation}`;
    const operation = clause.operation === owner.name ? owner.construction : owner.operations.get(clause.operation);
    const defined = this.#defined.get(name);
    if (!operation && defined && clause.kind !== 'body') {
      return this.#inContext(name + defined, constraintText(clause));
    }
    if (!operation) return { reason: `'${owner.name}' has no operation '${clause.operation}'` };
    if (clause.parameters && clause.parameters.length !== operation.parameters.length) {
      return { reason: `'${name}' has ${operation.parameters.length} parameters, not ${clause.parameters.length}` };
    }
    if (clause.kind !== 'body') {
      const types = clause.parameterTypes?.map((each) =>
        each === 'Integer' ? integerType : this.#model.classes.get(each),
      );
      return this.#inContext(name + parametersText(operation, clause.parameters, types), constraintText(clause));
    }

    const text = textFor(clause, operation);
    const body = isSoil(clause) ? `\n    ${text}` : ` = ${text}`;
    const syntax = this.#syntaxOf(owner)?.operations.find((each) => each.name.text === operation.name);
    if (!syntax) return this.#inSection(owner, 'operations', operation.name + parametersText(operation) + body);
    return this.#fill(syntax, syntax.query ?? syntax.body, inline(syntax.signature, body));
  }

  #fill(target: object, present: unknown, place: Place): Place | Misplaced {
    if (present !== undefined || this.#filled.has(target)) return { reason: 'the model already has one' };
    this.#filled.add(target);
    return place;
  }

  #onProperty({ kind, property, text, ...clause }: ClauseOf<'init' | 'derive'>, owner: Class): Place | Misplaced {
    const attribute = this.#syntaxOf(owner)?.attributes.find(({ name }) => name.text === property);
    if (attribute) {
      return this.#fill(
        attribute,
        attribute.init ?? attribute.derive,
        inline(attribute.type.range, ` ${kind} = ${text}`),
      );
    }
    const end = this.#endOf(owner, property);
    if (!end) return { reason: `'${owner.name}' itself declares no property '${property}'` };
    if (kind === 'init') {
      const startsEmpty = /^(\w+\s*\{\s*\}|null)$/.test(text);
      return startsEmpty ? inline(end.range, '') : { reason: 'an association end has no first value' };
    }
    const parameters = 'parameters' in clause ? (clause.parameters ?? '') : '';
    return this.#fill(end, end.derive, inline(end.range, ` derived${parameters} = ${text}`));
  }

  #endOf(owner: Class, role: string): EndSyntax | undefined {
    for (const declaration of this.#syntax.declarations) {
      if (declaration.kind !== 'association' && declaration.kind !== 'class') continue;
      const ends = this.#model.associations.get(declaration.name.text)?.ends ?? [];
      const end = ends.find(
        (each) => each.name === role && ends.some((other) => other !== each && other.class === owner),
      );
      if (end) return declaration.ends[end.index];
    }
    return undefined;
  }
}
