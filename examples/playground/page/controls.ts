/// <reference lib="dom" />
// The controls are made once and only hidden or shown, so that none loses the focus.
import { FIELDS, type Name, NAMES, readField } from "../settings.ts";
import { LONGEST_SEED, type Scene, type State, UNEDITED } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import { create, find } from "./dom.ts";

export type Update = (change: Partial<State>) => void;

/** These make another level, on which the old edits mean nothing. */
const OF_THE_LEVEL: readonly Name[] = ["generator", "width", "height"];
const SETTINGS = NAMES.filter((name) => name !== "view");

function control(name: Name, update: Update): HTMLElement {
  const field = FIELDS[name];
  const input = "options" in field
    ? create("select", {}, ...field.options.map((option) => new Option(option)))
    : create("input", { type: "range", min: String(field.min), max: String(field.max), step: String(field.step) });
  input.id = name;
  input.addEventListener("input", () => {
    const isNewLevel = OF_THE_LEVEL.includes(name) || name === "layout";
    update({ ...isNewLevel && UNEDITED, [name]: readField(field, input.value) ?? field.initial });
  });
  const label = create("label", { htmlFor: name }, field.label);
  const value = create("span", { id: `${name}-value`, hidden: "options" in field });
  return create("div", { id: `${name}-field`, className: "field" }, label, value, input);
}

export function makeControls(update: Update): void {
  for (const view of FIELDS.view.options) {
    const tab = create("input", { type: "radio", name: "view", id: `view-${view}`, onchange: () => update({ view }) });
    find("views").append(create("label", {}, tab, VIEWS[view].title));
  }
  for (const name of SETTINGS) {
    find(OF_THE_LEVEL.includes(name) ? "level-fields" : "view-fields").append(control(name, update));
  }
  const seed = Object.assign(find<HTMLInputElement>("seed"), { maxLength: LONGEST_SEED });
  seed.oninput = () => update({ ...UNEDITED, seed: seed.value });
  find("shuffle").onclick = () => update({ ...UNEDITED, seed: Math.random().toString(36).slice(2, 8) });
  find("reset").onclick = () => update(UNEDITED);
}

export function showControls(scene: Scene): void {
  const view = VIEWS[scene.view];
  const ofTheView = view.controls(scene);
  const hasGenerator = !["wfc", "hex", "noise"].includes(scene.view);
  const shown = [...OF_THE_LEVEL.filter((name) => name !== "generator" || hasGenerator), ...ofTheView];
  for (const name of SETTINGS) {
    find(`${name}-field`).hidden = !shown.includes(name);
    find<HTMLInputElement>(name).value = find(`${name}-value`).textContent = String(scene[name]);
  }
  find<HTMLInputElement>(`view-${scene.view}`).checked = true;
  find("view-title").textContent = view.title;
  const seed = find<HTMLInputElement>("seed");
  if (seed.value !== scene.seed) seed.value = scene.seed;
}
