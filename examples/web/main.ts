/// <reference lib="dom" />
import * as Web from "gloam/web";
import { type Game, newGame, update, view } from "./game.ts";
import { fromSave, toSave } from "./save.ts";

const slot = Web.saveSlot({ key: "caves", stringify: toSave, parse: fromSave });
const { game: saved, notice } = slot.load();
const wantsNew = location.search === "?new"; // After an error, index.html links here.
if (wantsNew) history.replaceState(null, "", location.pathname);

await Web.run<{ game: Game; notice?: string }, Game, Web.SaveReport<Game>, "swipe">({
  extraEvents: ["swipe"],
  init: () => ({ game: saved && !wantsNew ? saved : newGame(Date.now()), notice }),
  update(state, event, size) {
    if (event.kind === "save") return { state: { game: event.game ?? state.game, notice: event.notice } };
    const game = update(state.game, event, size);
    return { state: { ...state, game }, effects: game === state.game ? [] : [game] };
  },
  view: ({ game, notice }, size) => view(game, size, notice),
  perform(game) {
    const report = slot.save(game);
    return report.status === "newer" ? slot.load() : report;
  },
}, { element: document.body, fontSize: 20, announce: ({ game, notice = "" }) => `${game.message} ${notice}` });
