import { doc } from '../../state/document.svelte.ts';

/** `name` is `Class::invariant`, or an association for its multiplicities. */
export function switchConstraint(name: string, isOn: boolean): void {
  const others = doc.ignored.filter((other) => other !== name);
  doc.edit(isOn ? 'Switch on' : 'Switch off', { ignored: isOn ? others : [...others, name] });
}
