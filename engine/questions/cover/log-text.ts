import type { GeneratedTest } from '../../checkers/cover/data.ts';

export const logText = ({ events }: GeneratedTest): string =>
  events.map((event) => `${JSON.stringify(event)}\n`).join('');
