import { find } from '../../../engine/solve/find.ts';
import { prove } from '../../../engine/solve/prove.ts';
import type { FindOptions, ProveOptions, ProveResult } from '../../../engine/solve/question.ts';
import { loadZ3 } from '../../../main/solve/z3.ts';
import { worldOf } from '../search/worlds.ts';

export const solver = await loadZ3();

export const found = (text: string, options: FindOptions = {}, from?: string) =>
  find(worldOf(text, from).start, options, solver);

export const proved = (text: string, options: ProveOptions = {}) => prove(worldOf(text).model, options, solver);

/** `operation column verdict` for each cell that does not hold. */
export const faultsIn = ({ table }: ProveResult) =>
  table?.rows.flatMap(({ operation, cells }) =>
    cells.flatMap(({ verdict }, index) =>
      verdict === 'holds' ? [] : `${operation} ${table.columns[index].name} ${verdict}`,
    ),
  );
