import { rowsOf } from '../../../engine/questions/common/options.ts';
import { questionKinds } from '../../../engine/questions/kinds.ts';

/** The engine reports a mistake in an option under its flag. These are the fields that the flags stand for. */
export const fieldLabels: ReadonlyMap<string | undefined, string> = new Map([
  ['--from', 'Start from'],
  ...questionKinds.flatMap(({ options }) => rowsOf(options).map(({ flag, label }) => [flag, label] as const)),
]);
