// Where things are on a screen of any size. `update` and `view` both ask, so a click lands on what is shown.
import { Grid, Layout, Menu, pipe, Rect, type Size } from "gloam";
import type { Game } from "./model.ts";

export const SMALLEST_SCREEN: Size = { width: 50, height: 18 };

export interface Panes {
  readonly map: Rect;
  readonly log: Rect;
  readonly stats: Rect;
}

export function panes(screen: Size): Panes {
  const [main, stats] = Layout.columns(["rest", 22])(screen);
  const [map, , below] = Layout.rows(["rest", 1, { fraction: 0.2, min: 4, max: 8 }])(main);
  return { map, log: Layout.columns([1, "rest"])(below)[1], stats };
}

/** The cells of the level that the map pane shows. */
export function camera({ player, level }: Game, screen: Size): Rect {
  return pipe(panes(screen).map, Rect.around(player.at), Rect.keepInside(Grid.bounds(level.map.walkable)));
}

export function menuRect(menu: Menu<unknown>, screen: Size): Rect {
  return Layout.place({ ...Menu.size(menu), y: { fraction: 0.72 } })(screen);
}

/** The row in which the player types a name. */
export function nameRect(screen: Size): Rect {
  return Layout.place({ width: 24, height: 1, y: { fraction: 0.72 } })(screen);
}
