// Turns events into the next state of the whole program. Saving is only asked for here; program.ts does it.
import { Direction, Input, Menu, MessageLog, Point, Rect, type Size, TextField } from "gloam";
import type * as Terminal from "gloam/terminal";
import { newGame } from "./dungeon.ts";
import { camera, menuRect, nameRect, panes } from "./layout.ts";
import { type Game, say, standsAt } from "./model.ts";
import { FAINT } from "./palette.ts";
import { bump, endTurn, isOnStairs, quaff } from "./player.ts";
import { targets, throwKnife } from "./throwing.ts";
import { explore, goDown, travelTo } from "./travel.ts";

export interface App {
  readonly screen: "menu" | "name" | "game" | "help";
  readonly menu: Menu<"new" | "continue" | "exit">;
  /** A line under the menu. */
  readonly notice: string;
  /** Whether the last try to save failed. */
  readonly isUnsaved?: boolean;
  readonly name: TextField;
  /** The seed of the next new game. */
  readonly seed: string;
  readonly game?: Game;
  /** The cell that the player is aiming a knife at. */
  readonly aim?: Point;
  /** Earlier states that are still to be shown, one for each tick. */
  readonly frames: readonly Game[];
}

/** The one effect is a game to save, and this is the answer. */
export interface Saved {
  readonly kind: "saved";
  readonly failure?: string;
}

const LONGEST_NAME = 18;
const WARNING = "That would replace the game in progress. Choose New game again to do so.";

type Step = Terminal.Step<App, Game>;

export function atMenu(seed: string, game: Game | undefined, notice = ""): App {
  const canContinue = game?.outcome === "playing";
  const menu = Menu.make([
    { label: "New game", value: "new", key: "n" },
    { label: "Continue", value: "continue", key: "c", disabled: !canContinue },
    { label: "Exit", value: "exit", key: "e" },
  ]);
  const name = TextField.make({ maxLength: LONGEST_NAME });
  return { screen: "menu", menu: { ...menu, selected: canContinue ? 1 : 0 }, notice, name, seed, game, frames: [] };
}

function updateMenu(app: App, event: Input.Event, screen: Size): Step {
  const { menu, chosen } = Menu.update(event, menuRect(app.menu, screen))(app.menu);
  if (chosen._tag === "None") return { state: { ...app, menu } };
  if (chosen.value === "exit") return { state: app, quit: true };
  if (chosen.value === "continue") return { state: { ...app, screen: "game" } };
  if (app.game?.outcome === "playing" && app.notice !== WARNING) return { state: { ...app, menu, notice: WARNING } };
  return { state: { ...app, screen: "name" } };
}

function updateName(app: App, event: Input.Event, screen: Size): App {
  const key = Input.keyName(event);
  if (key === "escape") return atMenu(app.seed, app.game);
  if (key !== "enter") return { ...app, name: TextField.update(event, nameRect(screen))(app.name) };
  return { ...app, screen: "game", game: newGame(app.seed, app.name.text.trim()), seed: `${app.seed}+` };
}

function isClick(event: Input.Event): event is Input.MouseEvent {
  return event.kind === "mouse" && event.action === "press" && event.button === "left";
}

/** Goes on to the last of some states, and keeps the others to be shown. */
function advance(app: App, states: readonly Game[]): App {
  return { ...app, game: states[states.length - 1], frames: states.slice(0, -1), aim: undefined };
}

function startAiming(app: App, game: Game): App {
  if (game.knives === 0) return advance(app, [say("You have no knife.", FAINT)(game)]);
  return { ...advance(app, [game]), aim: targets(game)[0] ?? game.player.at };
}

function updateAim(app: App, game: Game, aim: Point, event: Input.Event, screen: Size): App {
  const key = Input.keyName(event);
  if (key === "escape") return { ...app, aim: undefined };
  if (key === "t" || key === "enter") return advance(app, throwKnife(aim)(game));
  if (key === " ") {
    const cells = targets(game);
    return { ...app, aim: cells[cells.findIndex((cell) => Point.Eq.equals(cell, aim)) + 1] ?? cells[0] ?? aim };
  }
  const shown = camera(game, screen);
  if (event.kind === "mouse" && Rect.contains(event.at)(panes(screen).map)) {
    const cell = Point.add(shown)(event.at);
    return isClick(event) ? advance(app, throwKnife(cell)(game)) : { ...app, aim: cell };
  }
  const way = Input.direction(event);
  if (way._tag === "None") return app;
  const { x, y } = Rect.keepInside(shown)({ ...Direction.step(way.value)(aim), width: 1, height: 1 });
  return { ...app, aim: { x, y } };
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
  if (isClick(event)) {
    const cell = Point.add(camera(shown, screen))(event.at);
    return (isOnStairs(shown) && standsAt(cell)(shown.player) ? goDown : travelTo(cell))(following);
  }
  if (key === "." || key === "5" || key === "begin") return [endTurn(following)];
  if (key === "q") return [quaff(following)];
  if (key === "x") return explore(following);
  return key === ">" ? goDown(following) : [game];
}

/** Asks for a save if the game has just ended. */
function withEnding(before: Game, state: App): Step {
  return { state, effects: state.game && state.game.outcome !== before.outcome ? [state.game] : [] };
}

function updateGame(app: App, game: Game, event: Input.Event, screen: Size): Step {
  const key = Input.keyName(event);
  if (app.aim) return withEnding(game, updateAim(app, game, app.aim, event, screen));
  if (key === "escape") return { state: atMenu(app.seed, game), effects: [game] };
  if (key === "t" && game.outcome === "playing") return { state: startAiming(app, game) };
  if (key === "?") return { state: { ...app, screen: "help", frames: [] } };
  const states = play(game, app.frames[0] ?? game, event, screen);
  const next = advance(app, states);
  // A key skips what is left to show, but the release of a click does not.
  return withEnding(game, states.length > 1 || event.kind === "key" ? next : { ...next, frames: app.frames });
}

export function update(app: App, event: Input.Event | Saved, screen: Size): Step {
  if (event.kind === "saved") {
    return { state: { ...app, notice: event.failure ?? "Saved.", isUnsaved: event.failure !== undefined } };
  }
  if (event.kind === "tick") return { state: { ...app, frames: app.frames.slice(1) } };
  if (app.screen === "help") {
    return { state: event.kind === "key" || isClick(event) ? { ...app, screen: "game" } : app };
  }
  if (app.screen === "name") return { state: updateName(app, event, screen) };
  return app.screen === "game" && app.game ? updateGame(app, app.game, event, screen) : updateMenu(app, event, screen);
}
