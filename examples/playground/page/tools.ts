/// <reference lib="dom" />
// What the mouse, a finger and the keyboard do on the map.
import { Maths, Metric, Point, Shape } from "gloam";
import { edit, nextFloor, paint } from "../edits.ts";
import { centerOf } from "../geometry.ts";
import { mapOf } from "../maps.ts";
import { FIELDS } from "../settings.ts";
import { isMarker, type Marker, MARKERS, nearestFloor, type Scene } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import { NOISE_DETAIL } from "../views/noise.ts";
import { cellUnder } from "./cells.ts";
import type { Update } from "./controls.ts";
import { find } from "./dom.ts";
import { watchDrags } from "./drags.ts";

/** In the order of their number keys, which are the same in every view. */
const TOOLS = [...MARKERS, "walls", "floors", "eraser", "grass"] as const;
type Tool = (typeof TOOLS)[number];

/** In cells: how far from a marker a finger still picks it up. */
const FINGER_REACH = 1.5;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
};
const HINTS = {
  marker: "Click or drag on the map, or use the arrow keys there. Number keys choose a tool. Back undoes.",
  brush: "Drag to paint. Or move the cursor with the arrow keys, and paint with Space or Shift. Back undoes.",
  pan: "Drag the picture, or use the arrow keys there.",
  finger: "To drag on the map, start sideways or hold still first. A swipe up or down scrolls. Back undoes.",
};

const buttonOf = (tool: Tool): HTMLInputElement => find(`tool-${tool}`);
const chosenTool = (): Tool => TOOLS.find((tool) => buttonOf(tool).checked)!;

/** The tool last asked for. It comes back after a view that has no use for it. */
let preferred: Tool = "viewer";

/** Offers the tools that a view has a use for. */
export function showTools(scene: Scene): void {
  for (const name of MARKERS) buttonOf(name).disabled = !VIEWS[scene.view].markers[name];
  buttonOf("grass").disabled = mapOf(scene) !== "dungeon";
  [preferred, ...TOOLS].map(buttonOf).find((button) => !button.disabled)!.checked = true;
  const mode = scene.view === "noise" ? "pan" : isMarker(chosenTool()) ? "marker" : "brush";
  find("tools").hidden = mode === "pan";
  find("stage").dataset.mode = mode;
  find("hint").textContent = HINTS[matchMedia("(pointer: coarse)").matches ? "finger" : mode];
}

/** The marker that a press picks up. A brush picks up none. */
function markerUnder(event: PointerEvent, scene: Scene): Marker | undefined {
  if (!isMarker(chosenTool())) return undefined;
  const reach = event.pointerType === "touch" ? FINGER_REACH : 0;
  const distance = (name: Marker): number => Metric.distance(scene[name], cellUnder(event, scene));
  const near = MARKERS.filter((name) => !buttonOf(name).disabled && distance(name) <= reach);
  return near.sort((a, b) => distance(a) - distance(b))[0];
}

function chooseByNumber({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
  const isTyping = target === find("seed") || target instanceof HTMLSelectElement;
  const tool = TOOLS.find((_, index) => key === String(index + 1));
  if (tool && !(isTyping || ctrlKey || metaKey || altKey || find("tools").hidden)) buttonOf(tool).click();
}

export function makeTools(current: () => Scene, update: Update): void {
  const stage = find("stage");
  let cursor: Point | undefined;

  function moveCursor(to: Point): Point {
    [cursor] = Shape.clamp(current())([to]);
    const { x, y } = centerOf(current(), cursor);
    find("cursor").setAttribute("transform", `translate(${x} ${y})`);
    return cursor;
  }

  function pan(cells: Point, gesture: unknown): void {
    const along = (axis: "x" | "y"): number =>
      Maths.clamp(FIELDS[axis].min, FIELDS[axis].max)(current()[axis] + cells[axis] * NOISE_DETAIL);
    update({ x: along("x"), y: along("y") }, gesture);
  }

  function use(tool: Tool, from: Point, to: Point, gesture?: unknown): void {
    const scene = current();
    if (scene.view === "noise") pan(Point.subtract(to)(from), gesture);
    else if (isMarker(tool)) update(edit(scene, { [tool]: nearestFloor(scene.map, to) }), gesture);
    else update(paint(scene, tool, from, to), gesture);
    moveCursor(to);
  }

  watchDrags(stage, {
    isHandle: (press) => markerUnder(press, current()) !== undefined,
    start(press) {
      const tool = markerUnder(press, current()) ?? chosenTool();
      let last = cellUnder(press, current());
      use(tool, last, last, press);
      return (move) => {
        const at = cellUnder(move, current());
        if (!Point.Eq.equals(at, last)) use(tool, last, at, press);
        last = at;
      };
    },
  });
  stage.onpointermove = (event) => moveCursor(cellUnder(event, current()));

  stage.onfocus = () => moveCursor(cursor ?? current().viewer);
  stage.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [scene, tool, step] = [current(), chosenTool(), ARROWS[event.key]];
    const from = moveCursor(cursor ?? scene.viewer);
    if (event.key === " ") {
      if (!isMarker(tool)) use(tool, from, from);
    } else if (!step) return;
    else if (scene.view === "noise") pan(step, ARROWS);
    else if (isMarker(tool)) use(tool, from, nextFloor(scene.map, scene[tool], step), tool);
    else if (event.shiftKey) use(tool, from, Point.add(step)(from), tool);
    else moveCursor(Point.add(step)(from));
    event.preventDefault();
  };
  addEventListener("keydown", chooseByNumber);
  for (const tool of TOOLS) {
    buttonOf(tool).onclick = () => {
      preferred = tool;
      showTools(current());
    };
  }
}
