import { counted } from '../../../engine/language/values/counts.ts';
import { simulateKind } from '../../../engine/questions/simulate/kind.ts';
import { questionCommand } from '../question-command.ts';
import { searchDisplay } from '../search-report.ts';

export default questionCommand(simulateKind, {
  summary: 'Look for a goal, an error or a deadlock by random runs, where the states are too many to search',
  examples: [
    'clew simulate shop.use --from shop.soil',
    'clew simulate two-phase.use --from two-phase-20.soil --runs 100000 --seed 7',
    'clew simulate bank.use --from bank-6.soil --goal "Account.allInstances->one(balance > 0)" --depth 500',
  ],
  display: {
    body: (answer, printing) => searchDisplay.body(answer, { ...printing, flags: {} }),
    counts: ({ runs, transitions, seed }) => `${counted(runs, 'run')}, ${counted(transitions, 'step')}, seed ${seed}.`,
  },
});
