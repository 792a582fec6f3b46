/** Thrown before anything is done. The command line answers it by starting again under the packaged Node. */
export class NodeTooOld extends Error {
  constructor() {
    super(`Projects and the workbench need Node 22.14, 23.6 or later, and this is Node ${process.versions.node}.`);
    this.name = 'NodeTooOld';
  }
}

/** Call it before opening a database: SQLite's binding crashes a Node that lacks version 10 of the Node-API. */
export function requireRecentNode(): void {
  if (Number(process.versions.napi) < 10) throw new NodeTooOld();
}
