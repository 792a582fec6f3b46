import type { FindOptions, ProveOptions, ProveResult } from '../../../../engine/checkers/solver/data/question.ts';
import { find } from '../../../../engine/checkers/solver/find.ts';
import { prove } from '../../../../engine/checkers/solver/prove.ts';
import { loadZ3 } from '../../../../main/platform/z3.ts';
import { worldOf } from '../explicit/worlds.ts';

export const solver = await loadZ3();

export const found = (text: string, options: FindOptions = {}, from?: string) =>
  find(worldOf(text, from).start, options, solver);

export const proved = (text: string, options: ProveOptions = {}, from?: string) => {
  const { model, start } = worldOf(text, from);
  return prove(model, options, solver, undefined, start);
};

/** `operation column verdict` for each cell that does not hold. */
export const faultsIn = ({ table }: ProveResult) =>
  table?.rows.flatMap(({ operation, cells }) =>
    cells.flatMap(({ verdict }, index) =>
      verdict === 'holds' ? [] : `${operation} ${table.columns[index].name} ${verdict}`,
    ),
  );
