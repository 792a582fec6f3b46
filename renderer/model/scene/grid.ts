import { clamp, type Point } from '../../diagrams/canvas/geometry.ts';

/** Boxes stand, and lines run, on multiples of this. */
export const GRID = 16;

/** How far from the origin a thing may be put: the router's cell numbers must stay small integers. */
const REACH = 120_000;

const snap = (value: number): number => Math.round(clamp(value, -REACH, REACH) / GRID) * GRID + 0;

export const snapPoint = ({ x, y }: Point): Point => ({ x: snap(x), y: snap(y) });

export const roundUp = (value: number, step = GRID): number => Math.ceil(value / step) * step;
