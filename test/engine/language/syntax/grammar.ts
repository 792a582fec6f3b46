// Random texts of the language, in the spelling that the printer uses.
import fc from 'fast-check';

/** Joins the parts of a template, each a text or a generator of texts. */
const text = (fixed, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: fixed }, ...values));
const optional = (part) => fc.oneof(fc.constant(''), part);
const list = (part, separator, minLength = 0) =>
  fc.array(part, { minLength, maxLength: minLength + 2 }).map((items) => items.join(separator));
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const nesting = (...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: 'text' }, ...choices);

const name = oneOf('a b size init derived qualifier return read constructor __proto__ length größe 名前');
const className = oneOf('A Käse Object Other#B');
const collection = oneOf('Set Bag Sequence OrderedSet');
const string = fc.string({ unit: oneOf('a é \\\\ \\\' \\n " -- /* ${ ‘') }).map((content) => `'${content}'`);

export const { type, expression, statement } = fc.letrec((rule) => {
  const [type, expression, primary, statement] = ['type', 'expression', 'primary', 'statement'].map(rule);
  const args = list(expression, ', ');
  const body = list(statement, ';\n');
  const binding = text`${name}${optional(text` : ${type}`)} = ${expression}`;
  const link = list(text`${name}${optional(text` {${list(expression, ', ', 1)}}`)}`, ', ', 2);
  const creation = text`new ${className}${optional(text`(${expression})`)}${optional(text` between (${link})`)}`;
  return {
    type: nesting(className, text`${collection}(${type})`, text`Tuple(${list(text`${name} : ${type}`, ', ', 1)})`),
    primary: nesting(
      fc.oneof(name, string, oneOf('0 42 2.5 1e10 true false null * #a A::b @a')),
      text`(${expression})`,
      text`${collection}${optional(text`(${type})`)}{${list(text`${primary}${optional(text`..${primary}`)}`, ', ')}}`,
      text`Tuple{${list(binding, ', ', 1)}}`,
      text`${oneOf('oclEmpty oclUndefined')}(${type})`,
      text`if ${expression} then ${expression} else ${expression} endif`,
      text`${primary}.${name}${optional(text`[${list(expression, ', ', 1)}]`)}${optional(oneOf('@pre'))}${optional(text`(${args})`)}`,
      text`${primary}->${oneOf('select forAll')}(${optional(text`${list(name, ', ', 1)}${optional(text` : ${type}`)} | `)}${expression})`,
      text`${primary}->iterate(${name}; ${binding} | ${expression})`,
      text`${primary}.oclIsKindOf(${type})`,
      text`${primary}.oclInState(${name})`,
      text`${primary}${oneOf('^ ^^')}${name}(${list(fc.oneof(expression, text`?${optional(text` : ${type}`)}`), ', ')})`,
    ),
    expression: nesting(
      primary,
      text`${oneOf('not - +')} ${primary}`,
      text`${expression} ${oneOf('implies or xor and = <> < <= > >= + - * /')} ${expression}`,
      text`let ${list(binding, ', ', 1)} in ${expression}`,
    ),
    statement: nesting(
      text`${name}${optional(text`.${name}`)} := ${fc.oneof(expression, creation)}`,
      creation,
      text`${name}.${name}(${args})`,
      text`declare ${list(text`${name} : ${type}`, ', ', 1)}`,
      text`destroy ${list(name, ', ', 1)}`,
      text`insert (${link}) into ${name}`,
      text`delete (${link}) from ${name}`,
      text`create ${list(name, ', ', 1)} : ${className}`,
      text`assign ${name} := create ${className}`,
      text`begin ${body} end`,
      text`if ${expression} then ${body}${optional(text` else ${body}`)} end`,
      text`for ${name} in ${expression} do ${body} end`,
      text`while ${expression} do ${body} end`,
    ),
  };
});

const lines = (part, minLength = 0) =>
  list(text`\n${optional(oneOf('@Note() @Note(a,b="c")'))} ${part}`, '', minLength);
const parameters = list(text`${name} : ${type}`, ', ');
const signature = text`${name}(${parameters})${optional(text` : ${type}`)}`;
const condition = text`${oneOf('pre post')} ${optional(name)}: ${expression}`;
const invariant = text`${optional(oneOf('existential'))} inv ${optional(name)}: ${expression}`;
const attribute = text`${name} : ${type}${optional(text` ${oneOf('init derive')} = ${expression}`)}`;
const operation = text`${signature}${optional(fc.oneof(text` = ${expression}`, text` begin ${statement} end`))}${lines(condition)}`;
const end = text`${className} [${oneOf('1 0..1 0..* 2,4..6')}]${optional(text` role ${name}`)} ${optional(oneOf('ordered union'))}
  ${optional(text`${oneOf('subsets redefines')} ${name}`)} ${optional(text`qualifier (${parameters})`)} ${optional(text`derived = ${expression}`)}`;
const transition = text`\n${name} -> ${name}${optional(text` { ${optional(text`[${expression}]`)} ${name}() ${optional(text`[${expression}]`)} }`)}`;
const machine = text`psm ${name} states${lines(text`${name}${optional(oneOf(':initial'))} ${optional(text`[${expression}]`)}`)}
transitions${list(transition, '')}\nend`;
const section = (keyword, member) => optional(text`\n${fc.constant(keyword)}${lines(member, 1)}`);
const members = text`${section('attributes', attribute)}${section('operations', operation)}${section('constraints', invariant)}${section('statemachines', machine)}`;

const declaration = fc.oneof(
  text`enum ${name} {${list(name, ', ', 1)}}`,
  text`${optional(oneOf('abstract'))} ${oneOf('class dataType signal')} ${name}${optional(text` < ${list(className, ', ', 1)}`)}${members}\nend`,
  text`associationclass ${name} between${lines(end, 2)}${members}\n${optional(oneOf('composition'))} end`,
  text`${oneOf('association aggregation composition')} ${name} between${lines(end, 2)}\nend`,
);
const context = fc.oneof(
  text`context ${optional(text`${list(name, ', ', 1)} : `)}${className}${lines(invariant, 1)}`,
  text`context ${className}::${signature}${lines(condition, 1)}`,
);
const imports = list(text`import ${fc.oneof(oneOf('*'), text`{${list(className, ', ', 1)}}`)} from "other.use"\n`, '');

export const model = text`${imports}model ${name}${lines(declaration)}${optional(text`\nconstraints${lines(context, 1)}`)}`;
