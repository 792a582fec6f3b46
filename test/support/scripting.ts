// Small models and scripts for tests of execution.
import { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { CommandResult } from '../../engine/execution/script/result.ts';
import { Session, type SessionOptions } from '../../engine/execution/script/session.ts';
import { loadModel } from '../../engine/language/check/load.ts';
import type { Model } from '../../engine/language/model/model.ts';

/** `text` is a model without its first line. */
export function modelFrom(text: string): Model {
  const { model, diagnostics } = loadModel({ path: 'test.use', text: `model Test\n${text}` });
  if (!model) throw new Error(diagnostics.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return model;
}

export class World {
  readonly model: Model;
  readonly session: Session;

  constructor(modelText: string, options?: SessionOptions) {
    this.model = modelFrom(modelText);
    this.session = new Session(new Snapshot(this.model), options);
  }

  get state(): Snapshot {
    return this.session.snapshot;
  }

  all(script: string): CommandResult[] {
    return [...this.session.run({ path: 'test.soil', text: script })];
  }

  run(command: string): CommandResult {
    return this.all(command)[0];
  }

  /** Throws if a command fails. */
  must(...commands: string[]): this {
    const failed = this.all(commands.join('\n')).find(({ ok }) => !ok);
    if (failed) throw new Error(`${failed.command}: ${failed.message}`);
    return this;
  }

  /** The printed value, or else the message. */
  value(ocl: string): string | undefined {
    const { value, message } = this.run(`? ${ocl}`);
    return value ?? message;
  }

  /** The messages of what `check` finds. */
  problems(): string[] | undefined {
    return this.run('check').violations?.map(({ message }) => message);
  }
}
