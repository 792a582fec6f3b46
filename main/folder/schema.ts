// The JSON Schema of a questions file, for editors.
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { isArgument, type OptionType } from '../../engine/questions/common/options.ts';
import { questionKinds } from '../../engine/questions/kinds.ts';
import { commonKeys, expectedWords, fileKeys, rowsByKey } from './question-keys.ts';

type Schema = Readonly<Record<string, unknown>>;

const text = { type: ['string', 'number', 'boolean'] };
const path = { type: 'string' };
const state = {
  anyOf: [path, { type: 'object', properties: { script: path }, required: ['script'], additionalProperties: false }],
};
const listOf = (item: Schema): Schema => ({ anyOf: [{ type: 'array', items: item }, item] });

function schemaOf(type: OptionType): Schema {
  switch (type.kind) {
    case 'switch':
      return { type: 'boolean' };
    case 'text':
      return text;
    case 'texts':
      return listOf(text);
    case 'files':
      return listOf(path);
    case 'model':
      return path;
    case 'count': {
      const count = { type: 'integer', minimum: type.least, maximum: type.most };
      return type.orAll ? { anyOf: [count, { const: 'all' }] } : count;
    }
    case 'seconds':
      return { type: 'number', exclusiveMinimum: 0 };
    case 'choice':
      return { enum: type.choices };
    case 'state':
      return state;
    case 'states':
      return listOf(state);
  }
}

const described = <Key extends string>(help: Record<Key, string>, schemas: Record<Key, Schema>): Schema =>
  Object.fromEntries(
    Object.entries<string>(help).map(([key, description]) => [key, { description, ...schemas[key as Key] }]),
  );

const kindSchema = { enum: questionKinds.map(({ name }) => name) };

function questionOf(kind: QuestionKind): Schema {
  const rows = [...rowsByKey(kind)];
  const common = described(commonKeys, {
    ...{ name: text, kind: kindSchema, description: text, from: { type: ['string', 'null'] } },
    verdict: { enum: [...expectedWords(kind).keys()] },
  });
  const own = rows.map(([key, { help, type }]) => [key, { description: help, ...schemaOf(type) }] as const);
  return {
    if: { properties: { kind: { const: kind.name } }, required: ['kind'] },
    then: {
      properties: { ...common, ...Object.fromEntries(own) },
      required: rows.flatMap(([key, row]) => (isArgument(row) ? key : [])),
      additionalProperties: false,
    },
  };
}

export const questionsSchema = (): Schema => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Clew questions file',
  type: 'object',
  additionalProperties: false,
  properties: described(fileKeys, {
    ...{ title: text, description: text, model: path, from: path, snapshots: listOf(path), ignore: listOf(text) },
    questions: {
      type: 'array',
      items: {
        type: 'object',
        required: ['name', 'kind'],
        properties: { kind: kindSchema },
        allOf: questionKinds.map(questionOf),
      },
    },
  }),
});
