// The game as a program, which a terminal and a browser both run.
import type { Scene } from "gloam";
import type { Program, SaveReport, SaveSlot } from "gloam/web";
import { type App, atMenu, isTicking } from "./app.ts";
import type { Game } from "./model.ts";
import { type Effect, update } from "./update.ts";
import { type Style, view } from "./view.ts";

export interface Host extends Style {
  /** The seed of the first new game. A random one is made if there is none. */
  readonly seed?: string;
  /** Whether new games have the classic floors. */
  readonly isClassic?: boolean;
  readonly slot: SaveSlot<Game>;
}

export function program(host: Host): Program<App, Effect, SaveReport<Game>, "swipe", Scene> {
  const { seed = Math.random().toString(36).slice(2, 8), isClassic, slot } = host;
  const { game, notice } = slot.load();
  return {
    init: () => ({ ...atMenu(seed, game, notice), isClassic }),
    update,
    view: (app, screen) => view(app, screen, host),
    extraEvents: ["swipe"],
    ticking: isTicking,
    perform: (effect) => effect === "load" ? slot.load() : slot.save(effect),
  };
}
