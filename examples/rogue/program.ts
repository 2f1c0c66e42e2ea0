// The game as a program, which a terminal and a browser both run. They differ only in where they keep the save.
import type { Program } from "gloam/terminal";
import type { Game } from "./model.ts";
import { type App, atMenu, type Saved, update } from "./update.ts";
import { view } from "./view.ts";

/** The saved game, or why it cannot be read. With no save, there is neither. */
export interface Loaded {
  readonly game?: Game;
  readonly problem?: string;
}

export interface Host {
  /** The seed of the first new game. A random one is made if there is none. */
  readonly seed?: string;
  readonly loaded: Loaded;
  /** Throws if it fails. */
  readonly save: (game: Game) => void;
  /** Whether the screen has no colours. */
  readonly isPlain?: boolean;
}

export function trySave({ save }: Host, game: Game): Saved {
  try {
    save(game);
    return { kind: "saved" };
  } catch (error) {
    return { kind: "saved", failure: `The game could not be saved: ${(error as Error).message}` };
  }
}

export function program(host: Host): Program<App, Game, Saved> {
  const { seed = Math.random().toString(36).slice(2, 8), loaded: { game, problem }, isPlain } = host;
  return {
    init: () => atMenu(seed, game, problem && `The save cannot be read, and will be kept: ${problem}`),
    update,
    view: (app, screen) => view(app, screen, isPlain),
    ticking: ({ frames }) => frames.length > 0,
    perform: (current) => trySave(host, current),
  };
}
