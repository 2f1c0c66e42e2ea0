/// <reference lib="dom" />
// The script of index.html. `deno task play:web` serves both.
import * as Web from "gloam/web";
import { type Loaded, program } from "./program.ts";
import { load, save } from "./save_browser.ts";
import type { App } from "./update.ts";

function tryLoad(): Loaded {
  try {
    return load(localStorage);
  } catch (error) {
    // A browser that blocks storage throws as soon as `localStorage` is named.
    return { problem: (error as Error).message };
  }
}

const rogue = program({
  seed: new URLSearchParams(location.search).get("seed") ?? undefined,
  loaded: tryLoad(),
  save: (game) => save(localStorage, game),
});

/** A phone may discard a page with no warning, so each turn is saved. */
const update: typeof rogue.update = (app, event, screen) => {
  const step = rogue.update(app, event, screen);
  const { game } = step.state;
  const hasMovedOn = game && (game.turn !== app.game?.turn || game.player !== app.game.player);
  return hasMovedOn ? { ...step, effects: [game] } : step;
};

function latestNews({ screen, notice, game }: App): string {
  return screen === "game" ? game?.log.messages.at(-1)?.text ?? "" : notice;
}

Web.run({ ...rogue, update }, {
  element: document.querySelector("main"),
  size: { width: 80, height: 28 },
  mouse: "motion",
  label: "The Last Ember",
  typing: ({ screen }) => screen === "name",
  announce: latestNews,
}).then(() => document.querySelector("footer")?.removeAttribute("hidden"));
