// The faces of a wall. A face is named by the neighbour that it looks at, as an offset from the source.
import { inBounds, isSamePoint } from "../../core/_bounds.ts";
import type { Point, Size } from "../../core/_geometry.ts";
import { acrossSeams, type Topology, wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Geometry } from "../_options.ts";
import { hexNeighbors, type Stagger, stepsBetween } from "../_stagger.ts";
import { lineOfSight } from "../fov/_line_of_sight.ts";
import type { Beam } from "./_beam.ts";
import { type Axes, cellOfSample, sampleAt } from "./_camera.ts";
import type { Settings } from "./_options.ts";
import type { Transparency } from "./_patch.ts";

type IsOpen = (dx: number, dy: number) => boolean;

export const SOURCE: Point = { x: 0, y: 0 };

function squareFaces(isOpen: IsOpen, wall: Point, eye: Point): Point[] {
  const dx = eye.x - wall.x;
  const dy = eye.y - wall.y;
  const x = wall.x + Math.sign(dx);
  const y = wall.y + Math.sign(dy);
  // A wall on the diagonal hides whichever face the eye sees at the flatter angle.
  const seesBoth = isOpen(x, y);
  const faces: Point[] = [];
  if (dx !== 0 && isOpen(x, wall.y) && (seesBoth || Math.abs(dx) >= Math.abs(dy))) faces.push({ x, y: wall.y });
  if (dy !== 0 && isOpen(wall.x, y) && (seesBoth || Math.abs(dy) >= Math.abs(dx))) faces.push({ x: wall.x, y });
  // The corner of a room has no open side, so its corner counts as a face.
  return faces.length > 0 ? faces : [{ x, y }];
}

/** The faces of a wall that are turned towards an eye. */
export function facesTowards(isOpen: IsOpen, stagger: Stagger | undefined, wall: Point, eye: Point): Point[] {
  if (!stagger) return squareFaces(isOpen, wall, eye);
  const distance = stepsBetween(stagger, wall, eye);
  return hexNeighbors(stagger, wall.x, wall.y).filter((face) =>
    stepsBetween(stagger, face, eye) < distance && (distance === 1 || isOpen(face.x, face.y))
  );
}

/** The long way round is tried only up to this many cells, so that a large world costs no more than a flat one. */
const LONGEST_WAY_ROUND = 256;

/** Along one axis, the viewer's copy that is nearest to a wall, and then the one on the wall's other side. */
function copiesAlong(position: number, wall: number, lap: number): number[] {
  const nearest = position - lap * Math.round((position - wall) / lap);
  const other = nearest - lap * Math.sign(Math.round(nearest) - wall);
  return other === nearest || Math.abs(other - wall) > LONGEST_WAY_ROUND ? [nearest] : [nearest, other];
}

/** On a round world, a viewer has a copy in every lap. These are the ones that may see a wall, the nearest first. */
function copiesOfViewer(topology: Topology, map: Size, viewer: Point, wall: Point): Point[] {
  const xs = wrapsX(topology) ? copiesAlong(viewer.x, wall.x, map.width) : [viewer.x];
  const ys = wrapsY(topology) ? copiesAlong(viewer.y, wall.y, map.height) : [viewer.y];
  return ys.flatMap((y) => xs.map((x) => ({ x, y })));
}

/** Whether one copy sees a wall. `isOpen` reads the unrolled map, at any coordinates. */
function copySees(
  { corners, hex }: Geometry,
  isOpen: (x: number, y: number) => boolean,
  copy: Point,
  wall: Point,
): boolean {
  const eye = { x: Math.round(copy.x), y: Math.round(copy.y) };
  // An even corner keeps the same rows of hexes shifted.
  const left = 2 * Math.floor(Math.min(eye.x, wall.x) / 2) - 2;
  const top = 2 * Math.floor(Math.min(eye.y, wall.y) / 2) - 2;
  const [from, to] = [eye, wall].map(({ x, y }) => ({ x: x - left, y: y - top }));
  const size = { width: Math.max(from.x, to.x) + 3, height: Math.max(from.y, to.y) + 3 };
  return lineOfSight({ from, to, corners, hex })({ ...size, at: (x, y) => isOpen(left + x, top + y) });
}

/** Gives a test of whether the viewer sees a lit face of the wall at an offset from the source. */
export function litFaceTest(settings: Settings, viewer: Point, map: Transparency, axes: Axes, beam: Beam): IsOpen {
  const { across, down } = axes;
  const { stagger, patch: { window, origin } } = beam;
  const sourceX = window.x + origin.x;
  const sourceY = window.y + origin.y;
  // This reads the map, since the viewer's side of a wall may lie outside the patch.
  const isCellOpen = (column: number, row: number): boolean => {
    const { x, y } = acrossSeams(settings, map, column, row);
    return inBounds(map, x, y) && Boolean(map.at(x, y));
  };
  const isOpen: IsOpen = (dx, dy) => isCellOpen(cellOfSample(across, sourceX + dx), cellOfSample(down, sourceY + dy));
  const offsetOf = ({ x, y }: Point): Point => ({ x: sampleAt(across, x) - sourceX, y: sampleAt(down, y) - sourceY });
  // A straight wall of hexes is jagged, so two faces that touch are on the same side of it.
  const onSameSide = (a: Point, b: Point): boolean => stagger ? stepsBetween(stagger, a, b) <= 1 : isSamePoint(a, b);
  const showsLitFace = (wall: Point, eye: Point): boolean => {
    // A wall that holds the source glows on every side, and one that holds the viewer shows every side.
    if (isSamePoint(wall, SOURCE) || isSamePoint(wall, eye)) return true;
    const shown = facesTowards(isOpen, stagger, wall, eye);
    return facesTowards(isOpen, stagger, wall, SOURCE).some((lit) => shown.some((face) => onSameSide(lit, face)));
  };
  if (!settings.wrap) return (x, y) => showsLitFace({ x, y }, offsetOf(viewer));
  return (x, y) => {
    const cell = { x: cellOfSample(across, sourceX + x), y: cellOfSample(down, sourceY + y) };
    const copies = copiesOfViewer(settings, map, viewer, cell);
    const sees = (copy: Point): boolean =>
      isSamePoint(offsetOf(copy), SOURCE) || copySees(settings, isCellOpen, copy, cell);
    const seeing = copies.length > 1 ? copies.filter(sees) : [];
    return (seeing.length > 0 ? seeing : [copies[0]]).some((copy) => showsLitFace({ x, y }, offsetOf(copy)));
  };
}
