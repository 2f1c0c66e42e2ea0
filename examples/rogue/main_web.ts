/// <reference lib="dom" />
// The script of index.html. `deno task play:web` serves both.
import { Codec } from "gloam";
import * as Web from "gloam/web";
import { NIGHT } from "./palette.ts";
import { program } from "./program.ts";
import { saveFormat } from "./save_format.ts";

const query = new URLSearchParams(location.search);
const rogue = program({
  seed: query.get("seed") ?? undefined,
  isClassic: query.has("classic"),
  slot: Web.saveSlot({ key: "rogue.save", stringify: Codec.stringify(saveFormat), parse: Codec.parse(saveFormat) }),
  isStill: matchMedia("(prefers-reduced-motion: reduce)").matches,
});

/** Tab moves the browser's focus, so it must not also move through the menu. */
const update: typeof rogue.update = (app, event, screen) =>
  event.kind === "key" && event.key === "tab" ? { state: app } : rogue.update(app, event, screen);

Web.run({ ...rogue, update }, {
  element: document.querySelector("main"),
  fontSize: 15,
  bg: NIGHT,
  looks: { map: { fontSize: 22, square: true }, small: { fontSize: 13 } },
  mouse: "motion",
  label: "The Last Ember",
  typing: ({ screen }) => screen === "name",
  announce: ({ screen, notice, game }) => notice || (screen === "game" && game?.log.messages.at(-1)?.text) || "",
}).then(() => document.querySelector("footer")?.removeAttribute("hidden"));
