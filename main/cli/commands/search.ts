import { searchKind } from '../../../engine/questions/search/kind.ts';
import { questionCommand } from '../question-command.ts';
import { searchDisplay } from '../search-report.ts';

export default questionCommand(searchKind, {
  summary: 'Search the reachable states for a goal, an error or a deadlock',
  examples: [
    'clew search marriage.use --from abc-single.soil',
    'clew search marriage.use --from abc-single.soil --goal "bob.civstat = #divorced"',
    'clew search marriage.use --new Person=3 --error pre --traces --solutions 20',
    'clew search bank.use --from bank-4.soil --op Account::transfer --domain "Integer=Set{1..3}"',
    'clew search philosophers.use --from philosophers-7.soil --deadlock --save work.clew --name deadlock',
  ],
  configure: (command) => command.option('--stats', 'show where the time went, and what was left to the interpreter'),
  display: searchDisplay,
});
