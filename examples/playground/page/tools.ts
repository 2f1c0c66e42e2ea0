/// <reference lib="dom" />
// What the mouse, a finger and the keyboard do on the map.
import { Maths, Metric, Point, Shape } from "gloam";
import { centerOf } from "../geometry.ts";
import { FIELDS } from "../settings.ts";
import { type Brush, type Marker, nearestFloor, nextFloor, paint, type Scene } from "../state.ts";
import { VIEWS } from "../views/mod.ts";
import { NOISE_DETAIL } from "../views/noise.ts";
import { cellUnder } from "./cells.ts";
import type { Update } from "./controls.ts";
import { find } from "./dom.ts";

type Tool = Marker | Brush;

const MARKERS = ["viewer", "target"] as const;
const TOOLS = [...MARKERS, "walls", "floors"] as const;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
};
const HINTS = {
  marker: "Click or drag on the map, or use the arrow keys there. Number keys choose a tool.",
  brush: "Drag to paint. On the keyboard, arrows move the cursor, and Space or Shift with an arrow paints.",
  pan: "Drag the picture, or use the arrow keys there.",
};

const isMarker = (tool: Tool): tool is Marker => tool === "viewer" || tool === "target";
const buttonOf = (tool: Tool): HTMLInputElement => find(`tool-${tool}`);
const offeredButtons = (): HTMLInputElement[] => TOOLS.map(buttonOf).filter((button) => !button.disabled);
const chosenTool = (): Tool => TOOLS.find((tool) => buttonOf(tool).checked)!;

/** The tool last asked for. It comes back after a view that has no use for it. */
let preferred: Tool = "viewer";

/** Offers the tools that a view has a use for. */
export function showTools(scene: Scene): void {
  for (const name of MARKERS) buttonOf(name).disabled = !VIEWS[scene.view].markers[name];
  (buttonOf(preferred).disabled ? offeredButtons()[0] : buttonOf(preferred)).checked = true;
  const mode = scene.view === "noise" ? "pan" : isMarker(chosenTool()) ? "marker" : "brush";
  find("tools").hidden = mode === "pan";
  find("stage").dataset.mode = mode;
  find("hint").textContent = HINTS[mode];
}

export function makeTools(current: () => Scene, update: Update): void {
  const stage = find("stage");
  let cursor: Point | undefined;
  let drag: { readonly pointerId: number; readonly tool: Tool; last: Point } | undefined;

  function moveCursor(to: Point): Point {
    [cursor] = Shape.clamp(current())([to]);
    const { x, y } = centerOf(current(), cursor);
    find("cursor").setAttribute("transform", `translate(${x} ${y})`);
    return cursor;
  }

  function pan(cells: Point): void {
    const along = (axis: "x" | "y"): number =>
      Maths.clamp(FIELDS[axis].min, FIELDS[axis].max)(current()[axis] + cells[axis] * NOISE_DETAIL);
    update({ x: along("x"), y: along("y") });
  }

  function use(tool: Tool, from: Point, to: Point): void {
    const scene = current();
    if (scene.view === "noise") pan(Point.subtract(to)(from));
    else update(isMarker(tool) ? { [tool]: nearestFloor(scene.map, to) } : paint(scene, tool, from, to));
    moveCursor(to);
  }

  stage.onpointerdown = (event) => {
    if (event.button !== 0 || drag) return;
    const scene = current();
    const at = cellUnder(event, scene);
    const reach = event.pointerType === "touch" ? 1.5 : 0;
    const grabbed = MARKERS.find((name) => !buttonOf(name).disabled && Metric.distance(scene[name], at) <= reach);
    const tool = isMarker(chosenTool()) && grabbed || chosenTool();
    drag = { pointerId: event.pointerId, tool, last: at };
    stage.setPointerCapture(event.pointerId);
    use(tool, at, at);
  };
  stage.onpointermove = (event) => {
    const at = cellUnder(event, current());
    if (!drag) moveCursor(at);
    if (drag?.pointerId !== event.pointerId || Point.Eq.equals(at, drag.last)) return;
    use(drag.tool, drag.last, at);
    drag.last = at;
  };
  stage.onpointerup = stage.onpointercancel = ({ pointerId }) => {
    if (drag?.pointerId === pointerId) drag = undefined;
  };

  stage.onfocus = () => moveCursor(cursor ?? current().viewer);
  stage.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [scene, tool, step] = [current(), chosenTool(), ARROWS[event.key]];
    const from = moveCursor(cursor ?? scene.viewer);
    if (/^[1-4]$/.test(event.key)) offeredButtons()[Number(event.key) - 1]?.click();
    else if (event.key === " ") {
      if (!isMarker(tool)) use(tool, from, from);
    } else if (!step) return;
    else if (scene.view === "noise") pan(step);
    else if (isMarker(tool)) update({ [tool]: moveCursor(nextFloor(scene.map, scene[tool], step)) });
    else if (event.shiftKey) use(tool, from, Point.add(step)(from));
    else moveCursor(Point.add(step)(from));
    event.preventDefault();
  };
  for (const tool of TOOLS) {
    buttonOf(tool).onclick = () => {
      preferred = tool;
      showTools(current());
    };
  }
}
