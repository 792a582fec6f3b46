// How the questions of two sessions differ.
import type { QuestionChange } from '../../engine/checkers/compare/comparison.ts';
import { differingRows } from '../../engine/questions/common/options.ts';
import { kindNamed } from '../../engine/questions/kinds.ts';
import type { Session } from '../store/session.ts';

function written(value: unknown): string | undefined {
  if (value === undefined || value === false) return undefined;
  if (Array.isArray(value)) return value.map(written).join(', ');
  if (value === true) return 'Yes';
  if (typeof value === 'string') return value;
  const { label, path, script } = Object(value) as Record<string, unknown>;
  return [label, path, script].find((text) => typeof text === 'string') ?? JSON.stringify(value);
}

const startOf = ({ origin, inputs }: Session): string =>
  inputs.start.trim() === '' ? 'The empty state' : (origin.snapshot ?? 'A state without a name');

function change(label: string, a: string | undefined, b: string | undefined): QuestionChange {
  return { label, a, b: a === b ? `${b}, with other content` : b };
}

export function questionChanges(a: Session, b: Session): QuestionChange[] {
  const start = a.inputs.start === b.inputs.start ? [] : [change('Start from', startOf(a), startOf(b))];
  const [kindA, kindB] = [a, b].map(({ kind }) => kindNamed(kind));
  if (a.kind !== b.kind) return [change('Kind', kindA?.label ?? a.kind, kindB?.label ?? b.kind), ...start];
  const rows = kindA ? differingRows(kindA.options, a.options, b.options) : [];
  return [
    ...start,
    ...rows.map((row) => change(row.label, written(row.valueIn(a.options)), written(row.valueIn(b.options)))),
  ];
}
