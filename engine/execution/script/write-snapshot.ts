import { startStateOf } from '../runtime/machines.ts';
import { Snapshot } from '../runtime/snapshot.ts';
import { statementsBetween } from '../runtime/state-text.ts';
import { machineCommand } from './machine-command.ts';

/** A script that builds exactly this state from nothing. Equal states give the same script. */
export function snapshotScript(snapshot: Snapshot): string {
  const objects = snapshot.objects();
  const statements = statementsBetween(new Snapshot(snapshot.model), snapshot, objects);
  const machineStates = objects.flatMap((object) =>
    object.class.stateMachines.flatMap((machine) => {
      const current = snapshot.read(object, machine.field);
      return typeof current === 'string' && current !== startStateOf(machine)
        ? [machineCommand(object, machine, current)]
        : [];
    }),
  );
  return [...statements.map((statement) => `!${statement}`), ...machineStates].map((line) => `${line}\n`).join('');
}
