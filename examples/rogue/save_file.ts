// The only code that touches the disk.
import { existsSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { Codec } from "gloam";
import type { Game } from "./model.ts";
import type { Loaded } from "./program.ts";
import { saveFormat } from "./save_format.ts";

export function load(path: string): Loaded {
  if (!existsSync(path)) return {};
  try {
    const parsed = Codec.parse(saveFormat)(readFileSync(path));
    return parsed._tag === "Right" ? { game: parsed.right } : { problem: parsed.left.message };
  } catch (error) {
    return { problem: String(error) };
  }
}

/** Replaces the file in one step, so a crash leaves the old save whole. One that does not load is set aside first. */
export function save(path: string, game: Game): void {
  const text = Codec.stringify(saveFormat)(game);
  if (text._tag === "Left") throw new Error(text.left.message);
  const file = existsSync(path) ? realpathSync(path) : path;
  // This throws for a folder or a forbidden file, which are not ours to move.
  const isDamaged = existsSync(file) && Codec.parse(saveFormat)(readFileSync(file))._tag === "Left";
  writeFileSync(`${file}.new`, text.right, { flush: true });
  if (isDamaged) {
    let copy = 1;
    while (existsSync(`${file}.damaged-${copy}`)) copy++;
    renameSync(file, `${file}.damaged-${copy}`);
  }
  renameSync(`${file}.new`, file);
}
