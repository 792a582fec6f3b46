/** Where an arrow key, Home or End leads among `count` items in a ring. Undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number, axis: 'x' | 'y'): number | undefined {
  const [back, forward] = axis === 'x' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  if (count === 0) return undefined;
  if (key === forward) return (index + 1) % count;
  if (key === back) return (Math.max(index, 0) + count - 1) % count;
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}

/** For `onkeydown` of a group: the arrow keys move the focus among its items. Gives the one that got it. */
export function moveFocus(event: KeyboardEvent, selector: string, axis: 'x' | 'y'): HTMLElement | undefined {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)];
  const next = indexAfterKey(event.key, items.indexOf(document.activeElement as HTMLElement), items.length, axis);
  if (next === undefined) return undefined;
  event.preventDefault();
  event.stopPropagation();
  items[next].focus();
  return items[next];
}
