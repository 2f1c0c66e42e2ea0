// deno task play [--seed text] [--classic] [--save file]
import process from "node:process";
import { parseArgs } from "node:util";
import * as Terminal from "gloam/terminal";
import { program } from "./program.ts";
import { fileSlot } from "./save_file.ts";

const OPTIONS = {
  seed: { type: "string" },
  classic: { type: "boolean" },
  save: { type: "string", default: "rogue.save" },
} as const;

function readOptions(): { readonly seed?: string; readonly classic?: boolean; readonly save: string } {
  try {
    return parseArgs({ options: OPTIONS }).values;
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: deno task play [--seed text] [--classic] [--save file]`);
    process.exit(2);
  }
}

const { seed, classic, save } = readOptions();
const slot = fileSlot(save);
const rogue = program({ seed, isClassic: classic, slot, isPlain: Terminal.detect().colors === "none", isStill: true });
const { state: { game, isUnsaved } } = await Terminal.run(rogue, { title: "The Last Ember", mouse: "motion" });

// Each turn is saved as it ends. If that has failed, this is the last chance.
const report = game && isUnsaved ? slot.save(game) : undefined;
if (report?.notice) {
  console.error(report.notice, report.cause ?? "");
  process.exitCode = 1;
}
