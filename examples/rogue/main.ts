// deno task play [--seed text] [--save file]
import process from "node:process";
import { parseArgs } from "node:util";
import * as Terminal from "gloam/terminal";
import type { Game } from "./model.ts";
import { load, save } from "./save_file.ts";
import { type App, atMenu, type Saved, update } from "./update.ts";
import { view } from "./view.ts";

function readOptions(): { readonly seed: string; readonly save: string } {
  try {
    const seed = { type: "string", default: crypto.randomUUID().slice(0, 6) } as const;
    return parseArgs({ options: { seed, save: { type: "string", default: "rogue.save" } } }).values;
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: deno task play [--seed text] [--save file]`);
    process.exit(2);
  }
}

/** Gives the reason if it fails. */
function trySave(game: Game): string | undefined {
  try {
    save(options.save, game);
  } catch (error) {
    return `The game could not be saved: ${(error as Error).message}`;
  }
}

const options = readOptions();
const { colors } = Terminal.detect();
const { game, problem } = load(options.save);

const { state } = await Terminal.run<App, Game, Saved>({
  init: () => atMenu(options.seed, game, problem && `The save cannot be read, and will be kept: ${problem}`),
  update,
  view: (app, screen) => view(app, screen, colors === "none"),
  ticking: ({ frames }) => frames.length > 0,
  perform: (current) => ({ kind: "saved", notice: trySave(current) ?? "Saved." }),
}, { title: "gloam" });

// Whatever ended the session, Ctrl-C too, the game is kept.
const failure = state.game && state.game !== game ? trySave(state.game) : undefined;
if (failure) {
  console.error(failure);
  process.exitCode = 1;
}
