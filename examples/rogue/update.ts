// Turns events into the next state of the whole program. Saving is only asked for here; program.ts does it.
import { Input, Menu, Metric, Rect, TextField } from "gloam";
import type * as Terminal from "gloam/terminal";
import type { SaveReport } from "gloam/web";
import { type App, backToMenu, modeOf, shownGame } from "./app.ts";
import { buttons } from "./buttons.ts";
import { newGame } from "./dungeon.ts";
import { menuRect, nameRect, padding } from "./layout.ts";
import type { Game } from "./model.ts";
import { advanceMotion, animate, STILL } from "./motion.ts";
import { type Event, isClick, updateGame } from "./update_game.ts";

/** A game to save, or the wish for the one that is saved. */
export type Effect = Game | "load";
type Step = Terminal.Step<App, Effect>;
type Screen = Terminal.ScreenSize;

const FRAME_MS = 30;
const DOUBLE_CLICK_MS = 500;

/** "ember" is followed by "ember-2" and "ember-3", which an address can hold as they are. */
function nextSeed(seed: string): string {
  const [, stem = seed, count = 1] = /^(.*)-(\d{1,9})$/s.exec(seed) ?? [];
  return `${stem}-${Number(count) + 1}`;
}

function updateMenu(app: App, event: Event, screen: Screen): Step {
  const { menu, chosen } = Menu.update(event, menuRect(screen))(Menu.withPadding(padding(screen))(app.menu));
  if (chosen._tag === "None") return { state: { ...app, menu } };
  if (chosen.value === "exit") return { state: app, quit: true };
  if (chosen.value === "continue") return { state: { ...app, screen: "game", notice: "" } };
  return { state: { ...app, screen: app.game?.outcome === "playing" ? "warning" : "name" } };
}

function updateName(app: App, event: Event, screen: Screen): App {
  if (!TextField.isSubmit(event)) return { ...app, name: TextField.update(event, nameRect(screen))(app.name) };
  const game = newGame(app.seed, app.name.text.trim(), app.isClassic);
  return { ...app, screen: "game", game, seed: nextSeed(app.seed) };
}

function updateScreen(app: App, event: Event, screen: Screen): Step {
  const key = Input.keyName(event);
  const isHeld = event.kind === "key" && event.repeat;
  if (app.screen === "menu") return updateMenu(app, event, screen);
  if (isHeld && (app.screen === "help" || key === "escape")) return { state: app };
  if (app.screen === "help") {
    return { state: event.kind === "key" || isClick(event) ? { ...app, screen: "game" } : app };
  }
  if (key === "escape" && !app.aim) {
    return { state: backToMenu(app), effects: app.screen === "game" && app.game ? [app.game] : [] };
  }
  // Enter does nothing here, since some terminals cannot tell that it is still held from the menu.
  if (app.screen === "warning") return { state: key === "y" ? { ...app, screen: "name" } : app };
  const state = app.screen === "game" && app.game
    ? updateGame(app, app.game, event, screen)
    : updateName(app, event, screen);
  // A phone may discard a page with no warning, so each turn is saved.
  const hasMovedOn = state.game?.turn !== app.game?.turn || state.game?.player !== app.game?.player;
  return { state, effects: state.game && hasMovedOn ? [state.game] : [] };
}

function updateClick(app: App, click: Input.MouseEvent, screen: Screen): Step {
  const { at } = click;
  // The second half of a double click was meant for what the first half has taken away.
  if (app.lastClick && Metric.distance(app.lastClick.at, at, "chebyshev") <= 1) return { state: app };
  const button = buttons(app, screen).find(Rect.contains(at));
  const step = updateScreen(app, button ? Input.key(button.key) : click, screen);
  return modeOf(step.state) === modeOf(app) ? step : { ...step, state: { ...step.state, lastClick: { at, age: 0 } } };
}

function updateTime(app: App, elapsed: number): App {
  const { frames, frameAge, lastClick } = app;
  const isDue = frameAge + elapsed >= FRAME_MS;
  const click = lastClick && { ...lastClick, age: lastClick.age + elapsed };
  return {
    ...app,
    frames: isDue ? frames.slice(1) : frames,
    frameAge: isDue ? 0 : frameAge + elapsed,
    motion: advanceMotion(elapsed, app.motion),
    lastClick: click && click.age < DOUBLE_CLICK_MS ? click : undefined,
  };
}

function updateSave(app: App, { status, game, notice, cause }: SaveReport<Game>): Step {
  // Loading is an effect of its own, so it comes after every save of the older game that is still waiting.
  if (status === "newer") return { state: { ...app, notice: notice ?? "" }, effects: ["load"] };
  if (game) {
    const taken = { ...app, game, aim: undefined, frames: [], motion: STILL };
    return { state: { ...app.screen === "menu" ? backToMenu(taken) : taken, notice: notice ?? app.notice } };
  }
  const isUnsaved = status === "failed";
  const news = isUnsaved ? `${notice} (${cause})` : notice ?? (app.screen === "menu" ? "Saved." : "");
  return { state: { ...app, notice: news, isUnsaved } };
}

export function update(app: App, event: Event | SaveReport<Game>, screen: Screen): Step {
  if (event.kind === "save") return updateSave(app, event);
  const step = event.kind === "tick"
    ? { state: updateTime(app, event.elapsed) }
    : (isClick(event) ? updateClick(app, event, screen) : updateScreen(app, event, screen));
  const [before, after] = [app, step.state].map(shownGame);
  if (app.screen !== "game" || !before || !after || before === after) return step;
  return { ...step, state: { ...step.state, motion: animate(before, after, step.state.motion) } };
}
