// What keys, clicks and swipes do while a game is on the screen.
import { Direction, Grid, Input, MessageLog, Point, Rect } from "gloam";
import type { ScreenSize } from "gloam/terminal";
import type { Aim, App } from "./app.ts";
import { panes } from "./layout.ts";
import { type Game, say, standsAt } from "./model.ts";
import { FAINT } from "./palette.ts";
import { bump, endTurn, isOnStairs, quaff } from "./player.ts";
import { hurl, type Missile, STOCKS, targets } from "./throwing.ts";
import { explore, goDown, type Journey, travelTo } from "./travel.ts";

export type Event = Input.Event | Input.SwipeEvent;

const MISSILE_KEYS: Readonly<Record<Missile, string>> = { knife: "t", flask: "f" };

export function isClick(event: Event): event is Input.MouseEvent & { readonly action: "press" } {
  return event.kind === "mouse" && event.action === "press" && event.button === "left";
}

/** The cell of the level that is under the pointer. */
function pointedAt(event: Event): Point | undefined {
  return event.kind === "mouse" && event.hit?.layer === "map" ? event.hit.at : undefined;
}

function aimAt(app: App, game: Game, missile: Missile): App {
  if (game[STOCKS[missile]] === 0) return { ...app, game: say(`You have no ${missile}.`, FAINT)(game), frames: [] };
  return { ...app, game, aim: { missile, at: targets(game)[0] ?? game.player.at }, frames: [] };
}

/** Goes on to the end of a journey, and keeps its other states to be shown. */
function follow(journey: Journey, app: App, game: Game): App {
  const states = journey(game);
  return { ...app, game: states[states.length - 1], frames: states.slice(0, -1), frameAge: 0, aim: undefined };
}

function updateAim(app: App, game: Game, { missile, at }: Aim, event: Event): App {
  const moveTo = (to: Point): App => Grid.contains(to)(game.map) ? { ...app, aim: { missile, at: to } } : app;
  const [key, cell] = [Input.keyName(event), pointedAt(event)];
  if (key === "escape") return { ...app, aim: undefined };
  // A finger cannot hover, so its first tap only aims.
  if (cell && !Point.Eq.equals(cell, at)) return moveTo(cell);
  const isThrow = key === "enter" || key === MISSILE_KEYS[missile] || (cell && isClick(event));
  if (isThrow && !(event.kind === "key" && event.repeat)) return follow(hurl(missile, at), app, game);
  if (key === " ") {
    const cells = targets(game);
    return moveTo(cells[cells.findIndex((each) => Point.Eq.equals(each, at)) + 1] ?? cells[0] ?? at);
  }
  const way = Input.direction(event);
  return way._tag === "Some" ? moveTo(Direction.step(way.value)(at)) : app;
}

/** What an event asks the player to do, if anything. `shown` is the state on the screen. */
function command(event: Event, shown: Game): Journey | undefined {
  const [key, way, cell] = [Input.keyName(event), Input.direction(event), pointedAt(event)];
  const wait: Journey = (game) => [endTurn(game)];
  if (way._tag === "Some") return (game) => [bump(Direction.step(way.value)(game.player.at))(game)];
  if (cell && isClick(event)) return !standsAt(cell)(shown.player) ? travelTo(cell) : isOnStairs(shown) ? goDown : wait;
  if (key === "." || key === "5" || key === "begin") return wait;
  if (key === "q") return (game) => [quaff(game)];
  return key === "x" ? explore : key === ">" ? goDown : undefined;
}

/** The log after an event that is meant for it. */
function scrolled(log: MessageLog, event: Event, pane: Rect): MessageLog | undefined {
  const key = Input.keyName(event);
  if (key === "[" || key === "]") return MessageLog.scroll(key === "[" ? -2 : 2, pane)(log);
  if (event.kind === "swipe" && Rect.contains(event.at)(pane)) {
    return MessageLog.scroll(-2 * Direction.step(event.direction)(Point.Monoid.empty).y, pane)(log);
  }
  const isForLog = event.kind === "wheel" || (event.kind === "mouse" && !pointedAt(event));
  return isForLog ? MessageLog.update(event, pane)(log) : undefined;
}

export function updateGame(app: App, game: Game, event: Event, screen: ScreenSize): App {
  const [key, pane] = [Input.keyName(event), panes(screen).log];
  const log = scrolled(game.log, event, pane);
  if (log) return log === game.log ? app : { ...app, game: { ...game, log } };
  if (key === "?") return { ...app, screen: "help", frames: [] };
  if (game.outcome !== "playing") return app;

  // Whatever the player does, the log shows what comes of it.
  const current = { ...game, log: MessageLog.scroll(Infinity, pane)(game.log) };
  if (app.aim) return updateAim(app, current, app.aim, event);
  if (key === MISSILE_KEYS.knife) return aimAt(app, current, "knife");
  if (key === MISSILE_KEYS.flask) return aimAt(app, current, "flask");
  const journey = command(event, app.frames[0] ?? game);
  if (journey) return follow(journey, app, current);
  // Any other key skips what is left to show.
  return event.kind === "key" ? { ...app, frames: [] } : app;
}
