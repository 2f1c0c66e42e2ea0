// deno task play [--seed text] [--save file]
import process from "node:process";
import { parseArgs } from "node:util";
import * as Terminal from "gloam/terminal";
import { type Host, program, trySave } from "./program.ts";
import { load, save } from "./save_file.ts";

function readOptions(): { readonly seed?: string; readonly save: string } {
  try {
    return parseArgs({ options: { seed: { type: "string" }, save: { type: "string", default: "rogue.save" } } }).values;
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: deno task play [--seed text] [--save file]`);
    process.exit(2);
  }
}

const options = readOptions();
const host: Host = {
  seed: options.seed,
  loaded: load(options.save),
  save: (game) => save(options.save, game),
  isPlain: Terminal.detect().colors === "none",
};
const { state: { game } } = await Terminal.run(program(host), { title: "gloam" });

// Whatever ended the session, Ctrl-C too, the game is kept.
const failure = game && game !== host.loaded.game ? trySave(host, game).failure : undefined;
if (failure) {
  console.error(failure);
  process.exitCode = 1;
}
