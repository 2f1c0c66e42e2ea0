// The state of the whole program: the game, and the screens around it.
import { Menu, type Point, TextField, Tween } from "gloam";
import type { Game } from "./model.ts";
import { type Motion, STILL } from "./motion.ts";
import type { Missile } from "./throwing.ts";

export interface Aim {
  readonly missile: Missile;
  readonly at: Point;
}

export interface App {
  readonly screen: "menu" | "warning" | "name" | "game" | "help";
  readonly menu: Menu<"new" | "continue" | "exit">;
  /** What the player is told about the save. */
  readonly notice: string;
  /** Whether the last try to save failed. */
  readonly isUnsaved?: boolean;
  readonly name: TextField;
  /** The seed of the next new game, and whether it has the classic floors. */
  readonly seed: string;
  readonly isClassic?: boolean;
  readonly game?: Game;
  readonly aim?: Aim;
  /** Earlier states that are still to be shown, and for how many milliseconds the first has been. */
  readonly frames: readonly Game[];
  readonly frameAge: number;
  readonly motion: Motion;
  /** A click that has just changed what is on the screen. */
  readonly lastClick?: { readonly at: Point; readonly age: number };
}

const LONGEST_NAME = 18;

export function atMenu(seed: string, game: Game | undefined, notice = ""): App {
  const canContinue = game?.outcome === "playing";
  const items = Menu.make([
    { label: "New game", value: "new", key: "n" },
    { label: "Continue", value: "continue", key: "c", disabled: !canContinue },
    { label: "Exit", value: "exit", key: "e" },
  ]);
  const menu = { ...items, selected: canContinue ? 1 : 0 };
  const name = TextField.make({ maxLength: LONGEST_NAME });
  return { screen: "menu", menu, notice, name, seed, game, frames: [], frameAge: 0, motion: STILL };
}

export function backToMenu(app: App): App {
  return { ...app, ...atMenu(app.seed, app.game) };
}

/** The state that is on the screen. */
export function shownGame({ frames, game }: App): Game | undefined {
  return frames[0] ?? game;
}

/** The screen, with the game's split by what the player can do there. */
export function modeOf({ screen, aim, game }: App): App["screen"] | "aiming" | "ended" {
  return screen !== "game" ? screen : aim ? "aiming" : game?.outcome === "playing" ? "game" : "ended";
}

export function isTicking({ frames, motion, lastClick }: App): boolean {
  return frames.length > 0 || Tween.isRunning(motion.slides) || Tween.isRunning(motion.hits) || lastClick !== undefined;
}
