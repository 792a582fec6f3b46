// A trace as a sequence diagram in PlantUML or Mermaid.
import { actor, interactionOf, type Message, participantLabel } from '../../view/messages.ts';
import type { ShownTrace } from '../../view/shown.ts';
import type { DiagramNotation } from '../diagram-marks.ts';
import { fileOf, indented, plainText } from './notation.ts';

type Arrows = Readonly<Record<Message['kind'], string>>;

const arrows: Readonly<Record<DiagramNotation, Arrows>> = {
  plantuml: { call: '->', return: '-->', create: '-->', destroy: '->', edit: '->', fail: '-[#red]->x' },
  mermaid: { call: '->>', return: '-->>', create: '-->>', destroy: '-x', edit: '->>', fail: '--x' },
};

const idOf = (participant: number): string => `p${participant}`;

export function sequenceDiagram(trace: ShownTrace, notation: DiagramNotation): string {
  const { participants, messages } = interactionOf(trace);
  const isPlantUml = notation === 'plantuml';
  const lines = participants.map((participant, index) => {
    const [kind, label] = [
      index === actor ? 'actor' : 'participant',
      plainText(participantLabel(participant), notation),
    ];
    return isPlantUml ? `${kind} "${label}" as ${idOf(index)}` : `${kind} ${idOf(index)} as ${label}`;
  });
  const active: number[] = [];
  for (const { kind, from, to, label } of messages) {
    const text = plainText(label, notation);
    const arrow = `${idOf(from)} ${arrows[notation][kind]} ${idOf(to)}`;
    lines.push(isPlantUml ? `${arrow}${text && ` : ${text}`}` : `${arrow}: ${text || '#160;'}`);
    if (kind === 'call') {
      active.push(to);
      lines.push(`activate ${idOf(to)}`);
    }
    if (kind === 'destroy' && isPlantUml && !active.includes(to)) lines.push(`destroy ${idOf(to)}`);
    const ended = kind === 'return' ? active.splice(-1) : kind === 'fail' ? active.splice(0).reverse() : [];
    lines.push(...ended.map((participant) => `deactivate ${idOf(participant)}`));
  }
  return fileOf(
    isPlantUml ? ['@startuml', 'hide footbox', ...lines, '@enduml'] : ['sequenceDiagram', ...indented(lines)],
  );
}
