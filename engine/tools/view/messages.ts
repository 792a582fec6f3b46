// A trace as the messages of a sequence diagram, without geometry.
import type { Moment, ShownTrace, TraceEvent } from './shown.ts';

export interface Participant {
  readonly name: string;
  /** Absent for the actor, who makes the outermost calls. */
  readonly className?: string;
}

export interface Message {
  readonly kind: TraceEvent['kind'];
  /** Indexes of participants. A return or a failure goes from the called object back to its caller. */
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** On a call: the step fails within it. */
  readonly fails?: boolean;
  readonly moment: Required<Moment>;
}

export interface Interaction {
  /** The actor, then the objects in the order in which they first take part. */
  readonly participants: readonly Participant[];
  readonly messages: readonly Message[];
}

export const actor = 0;

/** There is one message for each event. */
export function interactionOf(trace: ShownTrace): Interaction {
  const participants: Participant[] = [{ name: 'User' }];
  const indexes = new Map<string, number>();
  const participantFor = ({ object, className }: { object: string; className: string }): number => {
    const key = `${className} ${object}`;
    const index = indexes.get(key) ?? participants.push({ name: object, className }) - 1;
    indexes.set(key, index);
    return index;
  };

  const messages: Message[] = [];
  for (const [stepIndex, { events }] of trace.steps.entries()) {
    /** The places in `messages` of the calls that have not returned. */
    const open: number[] = [];
    for (const [eventIndex, event] of events.entries()) {
      const moment = { step: stepIndex + 1, event: eventIndex };
      const running = open.length > 0 ? messages[open[open.length - 1]] : { from: actor, to: actor };
      const add = (from: number, to: number, label: string): number =>
        messages.push({ kind: event.kind, from, to, label, moment }) - 1;
      switch (event.kind) {
        case 'call':
          open.push(add(running.to, participantFor(event), event.label));
          break;
        case 'return':
          open.pop();
          add(running.to, running.from, event.result ?? '');
          break;
        case 'create':
        case 'destroy':
          add(running.to, participantFor(event), `«${event.kind}»`);
          break;
        case 'edit':
          add(actor, actor, event.label);
          break;
        case 'fail':
          for (const index of open) messages[index] = { ...messages[index], fails: true };
          add(running.to, running.from, event.label);
          break;
      }
    }
  }
  return { participants, messages };
}

export const participantLabel = ({ name, className }: Participant): string =>
  className === undefined ? name : `${name} : ${className}`;
