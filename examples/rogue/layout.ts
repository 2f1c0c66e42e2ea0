// Where things are on a screen of any size. `update` and `view` both ask, so a click lands on what is shown.
import { Layout, type Point, type Rect, type Size } from "gloam";
import type { ScreenSize } from "gloam/terminal";

export const SMALLEST_SCREEN: Size = { width: 32, height: 16 };
const BUTTON_WIDTH = 10;

export interface Panes {
  readonly map: Rect;
  readonly log: Rect;
  readonly stats: Rect;
  readonly buttons: Rect;
}

/** Only a browser has looks. There, a row to press gets a blank one above and below, so that a finger can hit it. */
export function padding({ looks }: ScreenSize): number {
  return looks ? 1 : 0;
}

export function buttonHeight(screen: ScreenSize): number {
  return 1 + 2 * padding(screen);
}

export function isUpright({ width, height }: Size): boolean {
  return width < Math.min(2 * height, 64);
}

export function panes(screen: ScreenSize): Panes {
  const buttonRows = screen.width < 8 * BUTTON_WIDTH ? 2 : 1;
  const [above, buttons] = Layout.rows(["rest", buttonRows * buttonHeight(screen)])(screen);
  const [stats, main] = isUpright(screen)
    ? Layout.rows([7, "rest"])(above)
    : [...Layout.columns(["rest", 23])(above)].reverse();
  const [map, , below] = Layout.rows(["rest", 1, { fraction: 0.15, min: 3, max: 6 }])(main);
  return { map, log: Layout.columns([1, "rest"])(below)[1], stats, buttons };
}

/** The menu under the title. The warning and the name take its place. */
export function menuRect(screen: ScreenSize): Rect {
  return Layout.place({ width: 28, height: 3 * buttonHeight(screen), y: { fraction: 0.64 } })(screen);
}

/** The row in which the player types a name. */
export function nameRect(screen: ScreenSize): Rect {
  return Layout.place({ width: 24, height: 1, y: 1 + padding(screen), anchor: "top" })(menuRect(screen));
}

/** Where the level lies on the screen, in its own cells: with `focus` in the middle of its pane, but for the edges. */
export function camera(focus: Point, level: Size, screen: ScreenSize): Point {
  const { map } = panes(screen);
  const along = (axis: keyof Point, side: keyof Size): number => {
    const scale = (screen.looks?.map ?? screen)[side] / screen[side];
    const [room, spare] = [scale * map[side], scale * map[side] - level[side]];
    const centered = Math.floor(room / 2) - focus[axis];
    return scale * map[axis] + (spare > 0 ? Math.floor(spare / 2) : Math.min(Math.max(centered, spare), 0));
  };
  return { x: along("x", "width"), y: along("y", "height") };
}
