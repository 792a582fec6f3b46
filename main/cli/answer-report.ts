// Prints what script commands, queries and checks answer.
import type { Explanation } from '../../engine/execution/runtime/explain.ts';
import type { Failure, Reason } from '../../engine/execution/runtime/failure.ts';
import type { Answer, CommandResult, StateReport } from '../../engine/execution/script/result.ts';
import { colour, diagnosticsJson, print, printDiagnostics } from './output.ts';

const listed = { reasons: 10, textWidth: 100 };

const shortened = (text: string): string =>
  text.length > listed.textWidth ? `${text.slice(0, listed.textWidth - 1)}…` : text;

function explanationLine({ text, value, binding, now, error, children }: Explanation): string {
  const tint = value === 'true' ? colour.green : value === 'false' || error ? colour.red : colour.cyan;
  const isSource = error !== undefined && !children.some((child) => child.error);
  const label = binding ? colour.dim(`[${shortened(binding)}] `) : '';
  const result = isSource ? `error: ${error}` : shortened(value);
  return `${label}${shortened(text)} ${colour.dim('→')} ${tint(result)}${now === undefined ? '' : colour.dim(` (now ${shortened(now)})`)}`;
}

/** A tree for a terminal. Unless `isWhole`, only the parts that decide are opened. */
export function explanationLines(node: Explanation, isWhole: boolean): string[] {
  const { children, omitted } = node;
  const hasWitness = children.some((child) => child.decides && child.binding);
  const shown = isWhole || !hasWitness ? children : children.filter((child) => child.decides || !child.binding);
  const branches = shown.map((child) =>
    isWhole || child.decides || hasPast(child) ? explanationLines(child, isWhole) : [explanationLine(child)],
  );
  if (omitted && shown === children) branches.push([colour.dim(`${omitted} more`)]);
  const drawn = branches.flatMap((lines, index) => {
    const [first, others] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return lines.map((line, place) => colour.dim(place === 0 ? first : others) + line);
  });
  return [explanationLine(node), ...drawn];
}

const hasPast = ({ children }: Explanation): boolean =>
  children.some((child) => child.now !== undefined || hasPast(child));

function printIndented(lines: readonly string[], indent: string): void {
  for (const line of lines) print(indent + line);
}

/** Each broken condition with its explanation. */
export function printExplanations({ reasons }: Pick<Failure, 'reasons'>, indent = '  '): void {
  for (const { name, explanation } of reasons.slice(0, listed.reasons)) {
    if (!explanation) continue;
    print(`${indent}${colour.bold(name)}:`);
    printIndented(explanationLines(explanation, false), `${indent}  `);
  }
}

function printViolations(reasons: readonly Reason[]): void {
  for (const [index, { message, explanation }] of reasons.slice(0, listed.reasons).entries()) {
    print(`  ${message}`);
    if (explanation && index === 0) printIndented(explanationLines(explanation, false), '    ');
  }
  if (reasons.length > listed.reasons) print(`  And ${reasons.length - listed.reasons} more.`);
}

export function printStateReport({ invariants, structure, violations }: StateReport): void {
  const verdicts = new Map(Object.entries(invariants));
  const verdict = (holds: boolean): string => (holds ? colour.green('holds') : colour.red('FAILS'));
  print(`${verdict(structure)}  multiplicities and structure`);
  printViolations(violations.filter(({ name }) => !verdicts.has(name)));
  for (const [name, holds] of verdicts) {
    print(`${verdict(holds)}  ${name}`);
    if (!holds) printViolations(violations.filter((violation) => violation.name === name));
  }
}

/** `label` says where the command stands, for a failure. */
export function printAnswer(answer: Answer, label = ''): void {
  const {
    ok,
    message,
    value,
    type,
    explanation,
    failure,
    diagnostics = [],
    output,
    results,
    invariants,
    structure,
    violations,
  } = answer;
  printDiagnostics(diagnostics);
  if (output) print(output.replace(/\n$/, ''));
  if (explanation) printIndented(explanationLines(explanation, true), '');
  if (type !== undefined) print(value === undefined ? type : `${value} ${colour.dim(`: ${type}`)}`);
  if (results) for (const result of results) printAnswer(result, placeOf(result));
  else if (invariants && violations) printStateReport({ invariants, structure: structure === true, violations });
  else if (!ok && !diagnostics.some(({ severity }) => severity === 'error')) {
    print(`${label}${colour.red('failed:')} ${message}`);
    if (failure?.place && failure.stack.length > 0 && failure.kind === 'runtime') {
      print(colour.dim(`  in the statement at ${failure.place.file}:${failure.place.line}:${failure.place.column}`));
    }
  }
  if (failure) printExplanations(failure);
}

export const placeOf = ({ file, line }: CommandResult): string => colour.bold(`${file}:${line}: `);

/** The fields of an answer that belong in JSON output. */
export function answerJson({
  ok,
  value,
  type,
  invariants,
  structure,
  violations,
  message,
  failure,
  explanation,
  diagnostics,
  output,
}: Answer): object {
  return {
    ok,
    value,
    type,
    invariants,
    structure,
    violations,
    message,
    ...(failure && { kind: failure.kind, stack: failure.stack }),
    ...(failure && failure.failed.length > 0 && { failed: failure.failed, reasons: failure.reasons }),
    explanation,
    ...(diagnostics?.length && { diagnostics: diagnosticsJson(diagnostics) }),
    output,
  };
}
