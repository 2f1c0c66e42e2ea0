// The only code that touches the disk. It gives the browser's careful saving a storage whose keys are paths.
import { Buffer } from "node:buffer";
import { existsSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { Codec } from "gloam";
import { type SaveSlot, saveSlot, type SaveStorage } from "gloam/web";
import type { Game } from "./model.ts";
import { saveFormat } from "./save_format.ts";

/** One character for each byte, so that the copy of a damaged file is exact even if it is not UTF-8. */
const BYTES = "latin1";

const files: SaveStorage = {
  getItem: (path) => existsSync(path) ? readFileSync(path, BYTES) : null,
  /** Replaces the file in one step, so a crash leaves the old save whole. */
  setItem(path, text) {
    const file = existsSync(path) ? realpathSync(path) : path;
    writeFileSync(`${file}.new`, text, { encoding: BYTES, flush: true });
    renameSync(`${file}.new`, file);
  },
};

export function fileSlot(path: string): SaveSlot<Game> {
  return saveSlot({
    key: path,
    storage: files,
    parse: (text) => Codec.parse(saveFormat)(Buffer.from(text, BYTES)),
    stringify(game: Game) {
      const text = Codec.stringify(saveFormat)(game);
      return text._tag === "Right" ? Buffer.from(text.right).toString(BYTES) : text;
    },
  });
}
