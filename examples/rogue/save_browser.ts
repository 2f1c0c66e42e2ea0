// The only code that touches localStorage.
import { Codec } from "gloam";
import type { Game } from "./model.ts";
import type { Loaded } from "./program.ts";
import { saveFormat } from "./save_format.ts";

type Store = Pick<Storage, "getItem" | "setItem">;

const NAME = "rogue.save";

export function load(store: Store): Loaded {
  const text = store.getItem(NAME);
  if (text === null) return {};
  const parsed = Codec.parse(saveFormat)(text);
  return parsed._tag === "Right" ? { game: parsed.right } : { problem: parsed.left.message };
}

/** A save that does not load is copied aside first. If there is no room for the copy, this throws and changes nothing. */
export function save(store: Store, game: Game): void {
  const text = Codec.stringify(saveFormat)(game);
  if (text._tag === "Left") throw new Error(text.left.message);
  const old = store.getItem(NAME);
  if (old !== null && Codec.parse(saveFormat)(old)._tag === "Left") {
    // A copy from an earlier try is used again, or a full store would gain one with each try.
    let copy = 1;
    while ((store.getItem(`${NAME}.damaged-${copy}`) ?? old) !== old) copy++;
    store.setItem(`${NAME}.damaged-${copy}`, old);
  }
  store.setItem(NAME, text.right);
}
