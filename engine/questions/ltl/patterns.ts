// The usual shapes of a temporal property. The formula's text is all that is kept; a pattern reads and writes its blanks.

export const patternNames = ['never', 'always', 'eventually', 'recurrence', 'response', 'precedence'] as const;

export type PatternName = (typeof patternNames)[number];

export interface Pattern {
  readonly label: string;
  /** The formula, with `{0}` and `{1}` for its conditions. */
  readonly template: string;
  /** The label of each condition. */
  readonly blanks: readonly string[];
  readonly meaning: string;
}

export const patterns: Readonly<Record<PatternName, Pattern>> = {
  never: {
    label: 'Never',
    template: 'always not {0}',
    blanks: ['It never happens that'],
    meaning: 'No state of any run meets the condition.',
  },
  always: {
    label: 'Always',
    template: 'always {0}',
    blanks: ['It is always so that'],
    meaning: 'Every state of every run meets the condition.',
  },
  eventually: {
    label: 'Eventually',
    template: 'eventually {0}',
    blanks: ['Sooner or later'],
    meaning: 'Every run comes to a state that meets the condition.',
  },
  recurrence: {
    label: 'Again and again',
    template: 'always eventually {0}',
    blanks: ['Again and again'],
    meaning: 'Every run keeps coming back to states that meet the condition.',
  },
  response: {
    label: 'Response',
    template: 'always ({0} implies eventually {1})',
    blanks: ['Whenever', 'Then sooner or later'],
    meaning: 'The response may come in the same state, or in any later one.',
  },
  // Written as an implication, so that the checker notices when its condition never occurs.
  precedence: {
    label: 'Precedence',
    template: 'eventually {0} implies (not {0} until {1})',
    blanks: ['This happens', 'Only after'],
    meaning: 'The second condition holds first, or at the latest in the same state.',
  },
};

export interface Filling {
  /** OCL, one for each blank. */
  readonly conditions: readonly string[];
  /** Set where the property is asked of each object of a class. */
  readonly each?: { readonly variable: string; readonly className: string };
}

const blank = /\{(\d)\}/g;

/** A comment would swallow the closing brace. */
const mayHaveComment = (ocl: string): boolean => /--|\/\//.test(ocl);

export function fillPattern(name: PatternName, { conditions, each }: Filling): string {
  const body = patterns[name].template.replace(blank, (_, index: string) => {
    const ocl = conditions.at(Number(index)) ?? '';
    return `{${ocl}${mayHaveComment(ocl) ? '\n' : ''}}`;
  });
  return each ? `forAll ${each.variable} : ${each.className} | ${body}` : body;
}

/** The inverse of `fillPattern`; undefined for a formula of another shape. */
export function readPattern(name: PatternName, formula: string): Filling | undefined {
  const { template, blanks } = patterns[name];
  const escaped = template.replace(/[()]/g, '\\$&');
  const body = escaped.replace(blank, (whole, index: string, at: number) =>
    escaped.indexOf(whole) === at ? `\\{(?<c${index}>.*)\\}` : `\\{\\k<c${index}>\\}`,
  );
  const found = new RegExp(`^(forAll (?<variable>\\S*) : (?<className>\\S*) \\| )?${body}$`, 's').exec(formula);
  if (!found?.groups) return undefined;
  const { groups } = found;
  const conditions = blanks
    .map((_, index) => groups[`c${index}`])
    .map((ocl) => (mayHaveComment(ocl) ? ocl.replace(/\n$/, '') : ocl));
  const { variable, className } = groups;
  return { conditions, each: formula.startsWith('forAll') ? { variable, className } : undefined };
}

/** `a} and always {b` fits a blank, but is no condition. */
const staysWithinBraces = (ocl: string): boolean => !/^[^{]*\}/.test(ocl.replace(/\{[^{}]*\}/g, ''));

/** The blanks of whichever pattern a formula has. */
export const fillingOf = (formula: string): Filling | undefined =>
  patternNames
    .map((name) => readPattern(name, formula))
    .find((filling) => filling?.conditions.every(staysWithinBraces));
