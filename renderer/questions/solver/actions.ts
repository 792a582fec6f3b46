// What can be done with a state that the solver gave.
import { searchKind } from '../../../engine/questions/search/kind.ts';
import type { SearchOptions } from '../../../engine/questions/search/options.ts';
import { doc } from '../../state/document.svelte.ts';
import { freeName } from '../../state/named.ts';
import { workbench } from '../../state/workbench.svelte.ts';

/** Adds it to the document, and shows it in Animate. */
export function keepSnapshot(script: string): void {
  const name = freeName(doc.snapshots, 'Generated');
  doc.edit('Generate snapshot', { snapshots: [...doc.snapshots, { name, script }] });
  workbench.chooseSnapshot(name);
  workbench.workspace = 'animate';
}

const searchSeconds = 30;

/** Saves the state, and searches for objects like its own with the model's calls alone, from the snapshot `start`. */
export function searchFor(script: string, start: string, ignore: readonly string[] | undefined): void {
  const label = freeName(doc.snapshots, 'Counterexample');
  const name = freeName(doc.questions, `Reach ${label}`);
  const options: SearchOptions = {
    target: { kind: 'goalState', label, script, anyNames: true },
    expect: 'none',
    ignore,
    timeout: searchSeconds,
  };
  doc.edit('Search for a counterexample', {
    snapshots: [...doc.snapshots, { name: label, script }],
    questions: [...doc.questions, { kind: searchKind.name, name, snapshot: start, options }],
  });
  workbench.openQuestion(name, true);
}
