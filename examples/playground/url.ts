// The state as the fragment of a URL: "view=sight&seed=ash&viewer=3.4&walls=5.6_5.7". Anyone may have written it.
import { Grid, Mask, type Point, type Size } from "gloam";
import { quote } from "./code.ts";
import { forEachMap, MAP_NAMES, type MapName, mapOf } from "./maps.ts";
import { describeField, FIELDS, NAMES, readField } from "./settings.ts";
import { BRUSHES, type Edits, INITIAL, isMarker, LONGEST_SEED, MARKERS, type State, UNEDITED } from "./state.ts";

export interface Reading {
  readonly state: State;
  /** What was wrong. Each such part has its default in the state. */
  readonly notes: readonly string[];
}

const MOST_NOTES = 5;
const LONGEST_EXCERPT = 24;

const excerpt = (text: string): string =>
  quote(text.slice(0, LONGEST_EXCERPT)) + (text.length > LONGEST_EXCERPT ? "…" : "");

/** Only the dungeon has tiles other than wall and floor. */
function partsOf(map: MapName): readonly (keyof Edits)[] {
  return [...MARKERS, ...BRUSHES.filter((brush) => brush !== "grass" || map === "dungeon")];
}

/** The edits of the map in view have plain keys, such as "walls". The others name their map: "hex.walls". */
function keyOf(state: State, map: MapName, part: keyof Edits): string {
  // Links exist in which the Wfc view has plain "floors" that were dug in the level, and are no pins.
  const inView = state.view === "wfc" && part === "floors" ? "level" : mapOf(state);
  return map === inView ? part : `${map}.${part}`;
}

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
  const unread = new Set(parameters.keys());
  function read<A>(name: string, expected: string, parse: (text: string) => A | undefined): A | undefined {
    unread.delete(name);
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
  const readCell = (key: string): Point | undefined =>
    read(key, `a cell ${onMap}, such as 3.4`, (text) => text.includes("_") ? undefined : readCells(state, text)?.[0]);
  function readPaint(key: string, earlier: Edits): readonly Point[] {
    const cells = read(key, `cells ${onMap}, such as 3.4_3.5`, (text) => text ? readCells(state, text) : []) ?? [];
    const painted = Mask.fromPoints(state)(BRUSHES.flatMap((brush) => earlier[brush]));
    const fresh = cells.filter(({ x, y }) => !painted.at(x, y));
    if (fresh.length < cells.length) notes.push(`${key} must not repeat a cell that has other paint`);
    return fresh;
  }
  const edits = forEachMap((map) =>
    partsOf(map).reduce((earlier, part) => {
      const key = keyOf(state, map, part);
      return { ...earlier, [part]: isMarker(part) ? readCell(key) : readPaint(key, earlier) };
    }, UNEDITED)
  );
  for (const key of unread) notes.push(`${excerpt(key)} is no setting`);

  if (notes.length > MOST_NOTES) notes.splice(MOST_NOTES, Infinity, `and ${notes.length - MOST_NOTES} more`);
  return { state: { ...state, seed: seed ?? INITIAL.seed, edits }, notes };
}

/** Only what differs from the defaults is written. */
export function toFragment(state: State): string {
  const parameters = new URLSearchParams();
  for (const name of [...NAMES, "seed"] as const) {
    if (state[name] !== INITIAL[name]) parameters.set(name, String(state[name]));
  }
  for (const map of MAP_NAMES) {
    for (const part of partsOf(map)) {
      const cells = [state.edits[map][part] ?? []].flat();
      if (cells.length > 0) parameters.set(keyOf(state, map, part), cells.map(({ x, y }) => `${x}.${y}`).join("_"));
    }
  }
  return parameters.toString();
}
