// The options of a kind of question, as a table. Flags and help, validation, the command line that the workbench
// shows, plain form fields, and the following of renames are all derived from it.

/** What a text holds, so that it can follow a rename in the model. An `assignment` is `name=OCL`; `calls` are as in `called(...)`; a `mapping` is as `--map` takes it. */
export type TextContent = 'condition' | 'statement' | 'name' | 'calls' | 'assignment' | 'mapping' | 'formula' | 'plain';

/** A state is kept as its script. `label` is the snapshot or the file that it came from. */
export interface NamedState {
  readonly script: string;
  readonly label?: string;
}

/** Another model, as text. `path` is its file as it was named, and the paths of `imports` are seen from the same place. */
export interface ModelText {
  readonly path: string;
  readonly text: string;
  readonly imports: readonly { readonly path: string; readonly text: string }[];
}

export type OptionType =
  | { readonly kind: 'switch' }
  | { readonly kind: 'text' | 'texts'; readonly holds: TextContent; readonly allowsPre?: boolean }
  | { readonly kind: 'count'; readonly least: number; readonly most?: number; readonly orAll?: boolean }
  | { readonly kind: 'seconds' }
  /** Paths, which a run reads through its context. As an argument it takes all that are left. */
  | { readonly kind: 'files' }
  /** Its value is a `ModelText`; the command line gives the name of a file. */
  | { readonly kind: 'model' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  /** One `state` follows the snapshot that it is named after; `states` stay as they were given. */
  | { readonly kind: 'state' | 'states' };

export interface Option {
  /** `--within`. Without dashes it is an argument of the command; without any, the workbench alone has it. */
  readonly flag?: string;
  /** What the help calls its value: `OCL`. */
  readonly argument?: string;
  readonly type: OptionType;
  /** Of its field, and of mistakes in it. */
  readonly label: string;
  readonly help: string;
  /** In words. */
  readonly default?: string;
  /** Gives it a plain field in that section of the form. */
  readonly field?: { readonly section: FormSection; readonly placeholder?: string; readonly hint?: string };
  /** The flags that cannot be given with it. */
  readonly excludes?: readonly string[];
  /** A blank text is a mistake to report, not an option left out. */
  readonly keepsBlank?: boolean;
  /** A resumed session may be given it anew. Otherwise the old value is `dropped` or `kept`. */
  readonly onResume?: 'dropped' | 'kept';
}

export type FormSection = 'main' | 'starts' | 'restrictions' | 'limits' | 'advanced';

/** One of several flags that make up the value of one key. */
export interface PartOption<Whole> extends Option {
  read(whole: Whole): unknown;
  write(value: never, whole: Whole | undefined): Whole | undefined;
}

/** It has an entry for every key, or does not compile. */
export type OptionTable<Options> = {
  readonly [Key in keyof Options]-?: Option | readonly PartOption<NonNullable<Options[Key]>>[];
};

/** An option with the way to its value. */
export interface OptionRow extends Option {
  readonly key: string;
  valueIn(options: object): unknown;
  /** The options with this value. */
  set<Options extends object>(options: Options, value: unknown): Options;
}

const fieldOf = (options: object, key: string): unknown => (options as Record<string, unknown>)[key];

export function rowsOf<Options>(table: OptionTable<Options>): OptionRow[] {
  return Object.entries<Option | readonly PartOption<unknown>[]>(table).flatMap(([key, entry]): OptionRow[] => {
    if ('type' in entry)
      return [
        {
          ...entry,
          key,
          valueIn: (options) => fieldOf(options, key),
          set: (options, value) => ({ ...options, [key]: value }),
        },
      ];
    return entry.map((part) => ({
      ...part,
      key,
      valueIn(options) {
        const whole = fieldOf(options, key);
        return typeof whole === 'object' && whole !== null ? part.read(whole) : undefined;
      },
      set: (options, value) => ({ ...options, [key]: part.write(value as never, fieldOf(options, key)) }),
    }));
  });
}

/** Replaces each value that is given. */
export const mapOptions = <Options extends object>(
  table: OptionTable<Options>,
  options: Options,
  map: (value: unknown, row: OptionRow) => unknown,
): Options =>
  rowsOf(table).reduce((mapped, row) => {
    const value = row.valueIn(mapped);
    const next = value === undefined ? value : map(value, row);
    return next === value ? mapped : row.set(mapped, next);
  }, options);

/** Only the keys of the table, and only those that have a value. */
export const optionsIn = <Options>(table: OptionTable<Options>, options: object): Options =>
  Object.fromEntries(
    Object.keys(table).flatMap((key) => (fieldOf(options, key) === undefined ? [] : [[key, fieldOf(options, key)]])),
  ) as Options;

/** A form's options without its blank fields. */
export const withoutBlanks = <Options extends object>(table: OptionTable<Options>, options: Options): Options =>
  mapOptions(table, options, (value, { type, keepsBlank }) => {
    if (type.kind === 'text' && !keepsBlank) return (value as string).trim() || undefined;
    if (type.kind !== 'texts') return value;
    const filled = (value as readonly string[]).filter((entry) => /[^\s=]/.test(entry));
    return filled.length > 0 ? filled : undefined;
  });

/** The options of a resumed session. All but those marked `onResume` would make it another question. */
export const resumedWith = <Options extends object>(
  table: OptionTable<Options>,
  old: Options,
  given: object,
): Options =>
  rowsOf(table).reduce((options, row) => {
    const value = row.valueIn(given);
    return row.onResume === 'dropped' || (row.onResume && value !== undefined) ? row.set(options, value) : options;
  }, old);

/** The rows in which two questions of one kind differ. */
export function differingRows<Options>(table: OptionTable<Options>, a: object, b: object): OptionRow[] {
  const textOf = (value: unknown): string => JSON.stringify(value === false ? undefined : value) ?? '[]';
  return rowsOf(table).filter((row) => textOf(row.valueIn(a)) !== textOf(row.valueIn(b)));
}

/** It stands on the command line without a flag, and must be given. */
export const isArgument = ({ flag }: Option): boolean => flag !== undefined && !flag.startsWith('-');
