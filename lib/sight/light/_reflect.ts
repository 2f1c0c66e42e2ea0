// Reflected light. A lit cell that reflects becomes a faint source. A wall's source stands on the floor in front of its
// lit face, so that no reflection comes out on the wall's far side.
import { checkDenseSize, checkFinite } from "../../core/_check.ts";
import type { Point } from "../../core/_geometry.ts";
import { wrapped, wrapsX, wrapsY } from "../../core/_topology.ts";
import { castBeam, isOpenSample } from "./_beam.ts";
import type { Axes, Axis } from "./_camera.ts";
import { facesTowards, SOURCE } from "./_faces.ts";
import type { Settings } from "./_options.ts";
import { cellsInReach, type Transparency } from "./_patch.ts";
import { darkBuffer, shine } from "./_shine.ts";
import { type CheckedSource, WHERE } from "./_source.ts";

/** The light that one cell gives off. */
interface Glow extends Point {
  r: number;
  g: number;
  b: number;
}

/** The brightest glow fades below 1 in 255 within 11 cells, and stands one cell from its wall. */
const BOUNCE_REACH = 12;

const inverseSquare = (distance: number): number => 1 / ((1 + distance) * (1 + distance));

/** The cells along one axis that a source lights and whose reflections may reach the picture, one pixel to a cell. */
function axisInPlay(pictured: Axis, [first, end]: [number, number], margin: number): Axis {
  const start = Math.max(first, pictured.start - margin);
  const cells = Math.max(Math.min(end, pictured.start + pictured.cells + margin) - start, 0);
  return { start, cells, pixels: cells };
}

function addGlows(
  settings: Settings,
  map: Transparency,
  axes: Axes,
  source: CheckedSource,
  glows: Map<string, Glow>,
): void {
  const { reflectivity } = settings;
  const { across, down } = axes;
  checkDenseSize(WHERE, across.cells, down.cells);
  const beam = across.cells > 0 && down.cells > 0 && castBeam(settings, map, axes, source);
  if (!beam) return;
  const buffer = darkBuffer(axes);
  shine({ ...settings, viewer: undefined }, map, buffer, beam);
  const { light } = buffer;
  const { patch, stagger } = beam;
  const isOpen = (dx: number, dy: number): boolean => isOpenSample(patch, patch.origin.x + dx, patch.origin.y + dy);
  const own = { x: Math.round(source.origin.x), y: Math.round(source.origin.y) };
  const onMap = ({ x, y }: Point): Point => ({ x: wrapped(own.x + x, map.width), y: wrapped(own.y + y, map.height) });

  for (let pixel = 0, slot = 0; slot < light.length; pixel++, slot += 3) {
    if (light[slot] + light[slot + 1] + light[slot + 2] === 0) continue;
    const offset = {
      x: across.start + pixel % across.cells - own.x,
      y: down.start + Math.floor(pixel / across.cells) - own.y,
    };
    const isFloor = isOpen(offset.x, offset.y);
    const cell = onMap(offset);
    const share = typeof reflectivity !== "number" ? reflectivity.at(cell.x, cell.y) : isFloor ? 0 : reflectivity;
    if (share === 0) continue;
    checkFinite(WHERE, `the reflectivity at (${cell.x}, ${cell.y})`, share, 0, 1);
    const places = isFloor
      ? [offset]
      : facesTowards(isOpen, stagger, offset, SOURCE).filter(({ x, y }) => isOpen(x, y));
    for (const { x, y } of places.map(onMap)) {
      const glow = glows.get(`${x},${y}`) ?? { x, y, r: 0, g: 0, b: 0 };
      glows.set(`${x},${y}`, glow);
      glow.r += light[slot] * share / places.length;
      glow.g += light[slot + 1] * share / places.length;
      glow.b += light[slot + 2] * share / places.length;
    }
  }
}

function sourceOf({ x, y, r, g, b }: Glow): CheckedSource {
  // The glows along a wall add up to about twice one of them. Halved, they give the floor the reflected share.
  const color = { r: Math.min(r, 255) / 2, g: Math.min(g, 255) / 2, b: Math.min(b, 255) / 2, a: 255 };
  // Beyond this radius, it would add less than 1 to each channel.
  const radius = Math.sqrt(Math.max(color.r, color.g, color.b)) - 1;
  return { origin: { x, y }, color, radius, decay: inverseSquare, inCone: undefined };
}

/** The sources that reflection adds to some that are on the map. Those that cannot reach the picture may be missing. */
export function reflections(
  settings: Settings,
  map: Transparency,
  pictured: Axes,
  sources: readonly CheckedSource[],
): CheckedSource[] {
  let all: CheckedSource[] = [];
  let latest = sources;
  for (let bounces = settings.bounces; bounces > 0; bounces--) {
    const glows = new Map<string, Glow>();
    // Where the map wraps, light may come into the picture from the far edge.
    const marginX = wrapsX(settings) ? Infinity : bounces * BOUNCE_REACH;
    const marginY = wrapsY(settings) ? Infinity : bounces * BOUNCE_REACH;
    for (const source of latest) {
      const { origin, radius } = source;
      const across = axisInPlay(pictured.across, cellsInReach(origin.x, radius, map.width, wrapsX(settings)), marginX);
      const down = axisInPlay(pictured.down, cellsInReach(origin.y, radius, map.height, wrapsY(settings)), marginY);
      addGlows(settings, map, { across, down }, source, glows);
    }
    // In reading order, so that sums are rounded in the same way wherever the camera is.
    latest = [...glows.values()].sort((a, b) => a.y - b.y || a.x - b.x).map(sourceOf).filter((one) => one.radius >= 0);
    all = all.concat(latest);
  }
  return all;
}
