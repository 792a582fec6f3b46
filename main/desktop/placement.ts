// Where the window was, and where it may come back.
import type { Rectangle } from 'electron';
import { z } from 'zod';
import { settingsFile } from '../settings-file.ts';

const placement = z.object({
  bounds: z.object({ x: z.int().optional(), y: z.int().optional(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
});

type Bounds = z.infer<typeof placement>['bounds'];

export const lastPlacement = settingsFile('window', placement, {
  bounds: { width: 1440, height: 900 },
  maximized: false,
});

/** Keeps the position only if the title bar is still on a screen. The first of `screens` is the primary one. */
export function fitToScreens({ x, y, width, height }: Bounds, screens: readonly Rectangle[]): Bounds {
  const holdsTitleBar = (area: Rectangle) => {
    if (x === undefined || y === undefined) return false;
    const middle = x + width / 2;
    return area.x <= middle && middle < area.x + area.width && area.y <= y && y < area.y + area.height;
  };
  const home = screens.find(holdsTitleBar);
  const area = home ?? screens[0];
  return { ...(home && { x, y }), width: Math.min(width, area.width), height: Math.min(height, area.height) };
}
