/** Thrown before anything is done. The command line answers it by starting again under the packaged Node. */
export class NodeTooOld extends Error {
  constructor() {
    super(`Projects and the workbench need Node 22 or later, and this is Node ${process.versions.node}.`);
    this.name = 'NodeTooOld';
  }
}

/** Call it before opening a database: SQLite's binding crashes older versions. */
export function requireRecentNode(): void {
  if (Number.parseInt(process.versions.node) < 22) throw new NodeTooOld();
}
