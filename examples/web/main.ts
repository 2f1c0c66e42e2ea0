/// <reference lib="dom" />
import * as Web from "gloam/web";
import { type Game, newGame, update, view } from "./game.ts";
import { Codec } from "gloam";

function load(): Game | undefined {
  try {
    return JSON.parse(localStorage.getItem("caves") ?? "null", Codec.revive) ?? undefined;
  } catch (error) {
    console.warn("The saved game could not be read.", error);
  }
}

Web.run({
  init: () => load() ?? newGame(Date.now()),
  update(game, event) {
    const state = update(game, event);
    return { state, effects: state === game ? [] : [state] };
  },
  view,
  // The only effect is a game to save.
  perform: (game: Game) => localStorage.setItem("caves", JSON.stringify(game)),
}, { element: document.body, fontSize: 20, square: true });
