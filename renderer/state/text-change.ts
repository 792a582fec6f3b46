export interface TextChange {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The one smallest replacement that turns `before` into `after`, in the form that CodeMirror takes. */
export function changeBetween(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
