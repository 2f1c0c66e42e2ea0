import { checkFunction, checkText } from "../../core/_check.ts";
import type { Either } from "../../core/_result.ts";

/** Where saves are kept. `localStorage` is one. Both methods may throw. */
export interface SaveStorage {
  /** Returns the text under a key, or null if there is none. */
  getItem(key: string): string | null;
  /** Replaces the text under a key. If it fails, it must leave the old text whole. */
  setItem(key: string, text: string): void;
}

/** Where a game is saved, and in what form. */
export interface SaveOptions<Game> {
  /** The name of the save in the storage. */
  readonly key: string;
  /** Writes a game as text, as `JSON.stringify` and `Codec.stringify(codec)` do. */
  readonly stringify: (game: Game) => string | Either<{ readonly message: string }, string>;
  /** Reads a game and checks it, as `Codec.parse(codec)` does. To refuse a text, it throws or returns a Left. */
  readonly parse: (text: string) => Game | Either<{ readonly message: string }, Game>;
  /** The default is `localStorage`. */
  readonly storage?: SaveStorage;
}

/** What came of loading or saving. It has a `kind`, so that `perform` can return it to `update`. */
export interface SaveReport<Game> {
  /** The kind of reply. */
  readonly kind: "save";
  /**
   * - "ok": the game was saved or loaded, or there is none to load.
   * - "damaged": `parse` refused the save.
   * - "newer": nothing was written, because another tab or program has saved since this slot last loaded or saved.
   * - "failed": the storage is refused or full, or `stringify` failed.
   */
  readonly status: "ok" | "damaged" | "newer" | "failed";
  /** The game that `load` found. */
  readonly game?: Game;
  /** What to tell the player, in plain English. It is absent if there is nothing to tell. */
  readonly notice?: string;
  /** The message of the error behind "damaged" or "failed", for the developer. */
  readonly cause?: string;
}

/** The place of one saved game. Neither function throws. */
export interface SaveSlot<Game> {
  /** Reads the game. After a "newer", this takes up the other game, and lets the slot save again. */
  readonly load: () => SaveReport<Game>;
  /** Writes the game. A save that did not load is first copied to the key plus ".damaged-1", ".damaged-2" and so on. */
  readonly save: (game: Game) => SaveReport<Game>;
}

const NOTICES = {
  damaged: "Your save is damaged, or no longer fits this version of the game. A copy will be kept.",
  newer: "A newer game was saved in another window, so this one was not saved.",
  takenUp: "A newer game was saved in another window. You are now playing that one.",
  unavailable: "Storage is not available, so your game will not be saved.",
  unsaved: "Your game could not be saved. Storage may be full or not allowed.",
  unwritable: "Your game could not be saved, because of a fault in the program.",
};

/** A function's own result, or the value of its Right. A Left is thrown. */
function unwrap<A>(result: A | Either<{ readonly message: string }, A>): A {
  const either = result as Either<{ readonly message: string }, A> | undefined;
  if (either?._tag === "Left") throw either.left;
  return either?._tag === "Right" ? either.right : result as A;
}

function trouble(status: "damaged" | "failed", notice: string, error: unknown): SaveReport<never> {
  return { kind: "save", status, notice, cause: (error as Error | undefined)?.message ?? String(error) };
}

/** A storage that is built on a Map may give undefined, which is no save either. */
function textIn(storage: SaveStorage, key: string): string | null {
  return storage.getItem(key) ?? null;
}

function keepCopy(storage: SaveStorage, key: string, text: string): void {
  for (let number = 1;; number++) {
    const name = `${key}.damaged-${number}`;
    const taken = textIn(storage, name);
    if (taken === null) return storage.setItem(name, text);
    // The copy from an earlier try will do, or a storage that is nearly full would gain one with each try.
    if (taken === text) return;
  }
}

/**
 * Returns the functions that load and save one game with care. They never overwrite a save that this slot has not
 * read, nor a damaged one without keeping a copy. If storage is refused or full, they say so and the game can go on.
 * Given a `storage`, it needs no browser.
 *
 * ```ts
 * import { Codec } from "gloam";
 * import * as Web from "gloam/web";
 *
 * const texts = new Map<string, string>();
 * const storage: Web.SaveStorage = { getItem: (key) => texts.get(key) ?? null, setItem: texts.set.bind(texts) };
 * const options = { key: "hero", stringify: Codec.stringify(Codec.point), parse: Codec.parse(Codec.point), storage };
 * const [oneTab, another] = [Web.saveSlot(options), Web.saveSlot(options)];
 * oneTab.save({ x: 1, y: 2 }).status; // => "ok"
 * another.save({ x: 0, y: 0 }).status; // => "newer"
 * another.load().game; // => { x: 1, y: 2 }
 * ```
 */
export function saveSlot<Game>(options: SaveOptions<Game>): SaveSlot<Game> {
  checkText("Web.saveSlot", "key", options?.key);
  const { key, stringify, parse, storage: given } = options;
  checkFunction("Web.saveSlot", "stringify", stringify);
  checkFunction("Web.saveSlot", "parse", parse);
  if (given !== undefined) {
    checkFunction("Web.saveSlot", "storage.getItem", given?.getItem);
    checkFunction("Web.saveSlot", "storage.setItem", given.setItem);
  }
  // A browser that refuses storage throws as soon as `localStorage` is named.
  const storage = (): SaveStorage => given ?? (globalThis as unknown as { localStorage: SaveStorage }).localStorage;
  /** What was in the storage when this slot last loaded or saved. */
  let known: { readonly text: string; readonly isDamaged: boolean } | undefined;
  let isOutdated = false;

  function open(text: string): SaveReport<Game> {
    try {
      const game = unwrap(parse(text));
      return { kind: "save", status: "ok", game, ...(isOutdated && { notice: NOTICES.takenUp }) };
    } catch (error) {
      return trouble("damaged", NOTICES.damaged, error);
    }
  }

  function load(): SaveReport<Game> {
    try {
      const text = textIn(storage(), key);
      const report: SaveReport<Game> = text === null ? { kind: "save", status: "ok" } : open(text);
      known = text === null ? undefined : { text, isDamaged: report.status === "damaged" };
      isOutdated = false;
      return report;
    } catch (error) {
      return trouble("failed", NOTICES.unavailable, error);
    }
  }

  function write(text: string): SaveReport<Game> {
    try {
      const old = textIn(storage(), key);
      isOutdated = old !== null && old !== known?.text;
      if (isOutdated) return { kind: "save", status: "newer", notice: NOTICES.newer };
      if (old !== null && known?.isDamaged) keepCopy(storage(), key, old);
      storage().setItem(key, text);
      known = { text, isDamaged: false };
      return { kind: "save", status: "ok" };
    } catch (error) {
      return trouble("failed", NOTICES.unsaved, error);
    }
  }

  function save(game: Game): SaveReport<Game> {
    try {
      const text = unwrap(stringify(game));
      checkText("Web.saveSlot", "the result of stringify", text);
      return write(text);
    } catch (error) {
      return trouble("failed", NOTICES.unwritable, error);
    }
  }

  return { load, save };
}
