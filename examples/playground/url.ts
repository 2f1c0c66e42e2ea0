// The state as the fragment of a URL: "view=sight&seed=ash&viewer=3.4&walls=5.6_5.7". Anyone may have written it.
import { Grid, Mask, type Point, type Size } from "gloam";
import { describeField, FIELDS, NAMES, readField } from "./settings.ts";
import { INITIAL, LONGEST_SEED, type State } from "./state.ts";
import { quote } from "./code.ts";

export interface Reading {
  readonly state: State;
  /** What was wrong. Each such part has its default in the state. */
  readonly notes: readonly string[];
}

const KEYS: readonly string[] = [...NAMES, "seed", "viewer", "target", "walls", "floors"];
const MOST_NOTES = 5;
const LONGEST_EXCERPT = 24;

const excerpt = (text: string): string =>
  quote(text.slice(0, LONGEST_EXCERPT)) + (text.length > LONGEST_EXCERPT ? "…" : "");

function readCells(size: Size, text: string): readonly Point[] | undefined {
  const cells = text.split("_").map((cell) => {
    const [, x, y] = /^(\d{1,3})\.(\d{1,3})$/.exec(cell) ?? [];
    return { x: Number(x ?? -1), y: Number(y ?? -1) };
  });
  return cells.every((cell) => Grid.contains(cell)(size)) ? Mask.points(Mask.fromPoints(size)(cells)) : undefined;
}

export function fromFragment(fragment: string): Reading {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  const notes: string[] = [];
  function read<A>(name: string, expected: string, parse: (text: string) => A | undefined): A | undefined {
    const texts = parameters.getAll(name);
    const value = texts.length === 1 ? parse(texts[0]) : undefined;
    if (texts.length > 1) notes.push(`${name} must be given once, but came ${texts.length} times`);
    else if (texts.length === 1 && value === undefined) {
      notes.push(`${name} must be ${expected}, but got ${excerpt(texts[0])}`);
    }
    return value;
  }

  let state = INITIAL;
  for (const name of NAMES) {
    const field = FIELDS[name];
    state = { ...state, [name]: read(name, describeField(field), (text) => readField(field, text)) ?? field.initial };
  }
  const isSeed = (text: string): boolean => text.length <= LONGEST_SEED && !/[\r\n]/.test(text);
  const seed = read(
    "seed",
    `one line of at most ${LONGEST_SEED} characters`,
    (text) => isSeed(text) ? text : undefined,
  );
  const onMap = `on the ${state.width}x${state.height} map`;
  const [viewer, target] = ["viewer", "target"].map((name) =>
    read(name, `a cell ${onMap}, such as 3.4`, (text) => text.includes("_") ? undefined : readCells(state, text)?.[0])
  );
  const [walls, floors] = ["walls", "floors"].map((name) =>
    read(name, `cells ${onMap}, such as 3.4_3.5`, (text) => text ? readCells(state, text) : []) ?? []
  );
  const walled = Mask.fromPoints(state)(walls);
  const unwalled = floors.filter(({ x, y }) => !walled.at(x, y));
  if (unwalled.length < floors.length) notes.push("floors must not repeat a cell of walls");
  for (const key of new Set(parameters.keys())) if (!KEYS.includes(key)) notes.push(`${excerpt(key)} is no setting`);

  if (notes.length > MOST_NOTES) notes.splice(MOST_NOTES, Infinity, `and ${notes.length - MOST_NOTES} more`);
  return { state: { ...state, seed: seed ?? INITIAL.seed, viewer, target, walls, floors: unwalled }, notes };
}

/** Only what differs from the defaults is written. */
export function toFragment(state: State): string {
  const parameters = new URLSearchParams();
  for (const name of [...NAMES, "seed"] as const) {
    if (state[name] !== INITIAL[name]) parameters.set(name, String(state[name]));
  }
  for (const name of ["viewer", "target", "walls", "floors"] as const) {
    const cells = [state[name] ?? []].flat();
    if (cells.length > 0) parameters.set(name, cells.map(({ x, y }) => `${x}.${y}`).join("_"));
  }
  return parameters.toString();
}
