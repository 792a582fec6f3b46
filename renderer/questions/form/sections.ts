import {
  type FormSection,
  type OptionRow,
  type OptionTable,
  rowsOf,
} from '../../../engine/questions/common/options.ts';

export const rowsIn = <Options>(table: OptionTable<Options>, section: FormSection): OptionRow[] =>
  rowsOf(table).filter(({ field }) => field?.section === section);

/** How many of a section's plain fields are filled in. */
export const filledIn = <Options>(table: OptionTable<Options>, section: FormSection, options: object): number =>
  rowsIn(table, section).filter((row) => row.valueIn(options) !== undefined).length;
