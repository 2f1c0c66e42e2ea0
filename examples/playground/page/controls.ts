/// <reference lib="dom" />
// The controls are made once and only hidden or shown, so that none loses the focus.
import { edit } from "../edits.ts";
import { MAP_NAMES, mapOf, MAPS } from "../maps.ts";
import { FIELDS, type Name, NAMES, readField } from "../settings.ts";
import { LONGEST_SEED, type Scene, type State, UNEDITED } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import { create, find } from "./dom.ts";

/** Changes that follow each other with the same `gesture`, such as those of one drag, are one step for Back. */
export type Update = (change: Partial<State>, gesture?: unknown) => void;

const SETTINGS = NAMES.filter((name) => name !== "view");
const TURN_MS = 120;

function control(name: Name, update: Update): HTMLElement {
  const field = FIELDS[name];
  const input = "options" in field
    ? create("select", {}, ...field.options.map((option) => new Option(option)))
    : create("input", { type: "range", min: String(field.min), max: String(field.max), step: String(field.step) });
  input.id = name;
  // Each drag of a slider is one gesture, and so is a run of key presses.
  let gesture: unknown = name;
  input.onpointerdown = (press) => gesture = press;
  input.oninput = () =>
    update({ [name]: readField(field, input.value) ?? field.initial }, "options" in field ? undefined : gesture);
  const label = create("label", { htmlFor: name }, field.label);
  const value = create("span", { id: `${name}-value`, hidden: "options" in field });
  return create("div", { id: `${name}-field`, className: "field" }, label, value, input);
}

/** Play runs the turns from the first. Any other change stops it. */
function makePlayButton(current: () => Scene, update: Update): void {
  const button = find("play");
  let timer: ReturnType<typeof setTimeout> | undefined;
  function stop(): void {
    clearTimeout(timer);
    timer = undefined;
    button.textContent = "Play";
  }
  function play(turn: number): void {
    update({ turn }, button);
    const shown = current();
    button.textContent = "Stop";
    timer = setTimeout(() => current() === shown && turn < FIELDS.turn.max ? play(turn + 1) : stop(), TURN_MS);
  }
  button.onclick = () => timer === undefined ? play(0) : stop();
}

export function makeControls(current: () => Scene, update: Update): void {
  for (const view of FIELDS.view.options) {
    const tab = create("input", { type: "radio", name: "view", id: `view-${view}`, onchange: () => update({ view }) });
    find("views").append(create("label", {}, tab, VIEWS[view].title));
  }
  for (const name of SETTINGS) {
    const makesAMap = MAP_NAMES.some((map) => MAPS[map].inputs.includes(name));
    find(makesAMap ? "level-fields" : "view-fields").append(control(name, update));
  }
  const seed = Object.assign(find<HTMLInputElement>("seed"), { maxLength: LONGEST_SEED });
  seed.oninput = () => update({ seed: seed.value }, seed);
  find("shuffle").onclick = () => update({ seed: Math.random().toString(36).slice(2, 8) });
  find("reset").onclick = () => update(edit(current(), UNEDITED));
  makePlayButton(current, update);
}

export function showControls(scene: Scene): void {
  const view = VIEWS[scene.view];
  const ofTheMap = scene.view === "noise" ? ["width", "height"] : MAPS[mapOf(scene)].inputs;
  const shown = [...ofTheMap, ...view.controls(scene)];
  find("play").hidden = !shown.includes("turn");
  for (const name of SETTINGS) {
    find(`${name}-field`).hidden = !shown.includes(name);
    find<HTMLInputElement>(name).value = find(`${name}-value`).textContent = String(scene[name]);
  }
  find<HTMLInputElement>(`view-${scene.view}`).checked = true;
  find("view-title").textContent = view.title;
  const seed = find<HTMLInputElement>("seed");
  if (seed.value !== scene.seed) seed.value = scene.seed;
}
