// Turns events into the next state of the whole program. Saving is only asked for here; main.ts does it.
import { Direction, Input, Menu, MessageLog, Point, Rect, type Size } from "gloam";
import type * as Terminal from "gloam/terminal";
import { newGame } from "./dungeon.ts";
import { camera, menuRect, panes } from "./layout.ts";
import type { Game } from "./model.ts";
import { bump, endTurn, quaff } from "./player.ts";
import { explore, goDown, travelTo } from "./travel.ts";

export interface App {
  readonly screen: "menu" | "game" | "help";
  readonly menu: Menu<"new" | "continue" | "exit">;
  /** A line under the menu. */
  readonly notice: string;
  /** The seed of the next new game. */
  readonly seed: string;
  readonly game?: Game;
  /** Earlier states that are still to be shown, one for each tick. */
  readonly frames: readonly Game[];
}

/** The one effect is a game to save, and this is the answer. */
export interface Saved {
  readonly kind: "saved";
  readonly notice: string;
}

const WARNING = "That would replace the game in progress. Choose New game again to do so.";

type Step = Terminal.Step<App, Game>;

export function atMenu(seed: string, game: Game | undefined, notice = ""): App {
  const canContinue = game?.outcome === "playing";
  const menu = Menu.make([
    { label: "New game", value: "new", key: "n" },
    { label: "Continue", value: "continue", key: "c", disabled: !canContinue },
    { label: "Exit", value: "exit", key: "e" },
  ]);
  return { screen: "menu", menu: { ...menu, selected: canContinue ? 1 : 0 }, notice, seed, game, frames: [] };
}

function updateMenu(app: App, event: Input.Event, screen: Size): Step {
  const { menu, chosen } = Menu.update(event, menuRect(app.menu, screen))(app.menu);
  if (chosen._tag === "None") return { state: { ...app, menu } };
  if (chosen.value === "exit") return { state: app, quit: true };
  if (chosen.value === "continue") return { state: { ...app, screen: "game" } };
  if (app.game?.outcome === "playing" && app.notice !== WARNING) return { state: { ...app, menu, notice: WARNING } };
  return { state: { ...app, screen: "game", game: newGame(app.seed), seed: `${app.seed}+` } };
}

/** The states that an event takes the game through. `shown` is the one on the screen. */
function play(game: Game, shown: Game, event: Input.Event, screen: Size): readonly Game[] {
  const { map, log } = panes(screen);
  const key = Input.keyName(event);
  if (key === "[" || key === "]") return [{ ...game, log: MessageLog.scroll(key === "[" ? -2 : 2, log)(game.log) }];
  if (event.kind === "wheel" || (event.kind === "mouse" && !Rect.contains(event.at)(map))) {
    return [{ ...game, log: MessageLog.update(event, log)(game.log) }];
  }
  if (game.outcome !== "playing") return [game];

  const following = { ...game, log: MessageLog.scroll(Infinity, log)(game.log) };
  const way = Input.direction(event);
  if (way._tag === "Some") return [bump(Direction.step(way.value)(game.player.at))(following)];
  if (event.kind === "mouse" && event.action === "press" && event.button === "left") {
    return travelTo(Point.add(camera(shown, screen))(event.at))(following);
  }
  if (key === "." || key === "5" || key === "begin") return [endTurn(following)];
  if (key === "q") return [quaff(following)];
  if (key === "x") return explore(following);
  return key === ">" ? goDown(following) : [game];
}

function updateGame(app: App, game: Game, event: Input.Event, screen: Size): Step {
  const key = Input.keyName(event);
  if (key === "escape") return { state: atMenu(app.seed, game), effects: [game] };
  if (key === "?") return { state: { ...app, screen: "help", frames: [] } };
  const states = play(game, app.frames[0] ?? game, event, screen);
  const next = states[states.length - 1];
  // A key skips what is left to show, but the release of a click does not.
  const frames = states.length > 1 || event.kind === "key" ? states.slice(0, -1) : app.frames;
  return { state: { ...app, game: next, frames }, effects: next.outcome === game.outcome ? [] : [next] };
}

export function update(app: App, event: Input.Event | Saved, screen: Size): Step {
  if (event.kind === "saved") return { state: { ...app, notice: event.notice } };
  if (event.kind === "tick") return { state: { ...app, frames: app.frames.slice(1) } };
  if (app.screen === "help") return { state: event.kind === "key" ? { ...app, screen: "game" } : app };
  return app.screen === "game" && app.game ? updateGame(app, app.game, event, screen) : updateMenu(app, event, screen);
}
