/// <reference lib="dom" />
import * as Web from "gloam/web";
import { fromSave, type Game, newGame, toSave, update, view } from "./game.ts";

function load(): Game {
  const saved = localStorage.getItem("caves");
  if (saved === null) return newGame(Date.now());
  try {
    return fromSave(saved);
  } catch {
    localStorage.setItem("caves.damaged", saved);
    return { ...newGame(Date.now()), message: "Your save was damaged, so this is a new game." };
  }
}

Web.run<Game, Game>({
  init: load,
  update(game, event) {
    const state = update(game, event);
    return { state, effects: state === game ? [] : [state] };
  },
  view,
  // The only effect is a game to save.
  perform: (game) => localStorage.setItem("caves", toSave(game)),
}, { element: document.body, fontSize: 20, announce: (game) => game.message });
