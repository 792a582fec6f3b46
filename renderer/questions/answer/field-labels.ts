/** The engine reports a mistake in an option under its flag. These are the fields that the flags stand for. */
export const fieldLabels: ReadonlyMap<string, string> = new Map([
  ['--from', 'Start from'],
  ['formula', 'Property'],
  ['--property', 'Property'],
  ['--scope', 'Scope'],
  ['--goal', 'Goal'],
  ['--goal-state', 'Wanted state'],
  ['--message', 'Given calls'],
  ['--op', 'Operations'],
  ['--new', 'New objects'],
  ['--domain', 'Values to try'],
  ['--within', 'Allowed states'],
  ['--step', 'Allowed steps'],
  ['--ignore', 'Switched off'],
]);
