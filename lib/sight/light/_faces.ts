// The faces of a wall. A face is named by the neighbour that it looks at, as an offset from the source.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/_geometry.ts";
import { hexNeighbors, type Stagger, stepsBetween } from "../_stagger.ts";
import { wrapped, wrapsX, wrapsY } from "../_wrap.ts";
import type { Beam } from "./_beam.ts";
import { type Axes, type Axis, cellOfSample, sampleAt, zoomOf } from "./_camera.ts";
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

/** The viewer's sample along one axis. Where the map wraps, it is that of the copy nearest a given sample. */
function viewerSample(axis: Axis, position: number, near: number, lap: number | undefined): number {
  const laps = lap === undefined ? 0 : Math.round((sampleAt(axis, position) - near) / (lap * zoomOf(axis)));
  return sampleAt(axis, position - laps * (lap ?? 0));
}

/** Gives a test of whether the viewer sees a lit face of the wall at an offset from the source. */
export function litFaceTest(settings: Settings, viewer: Point, map: Transparency, axes: Axes, beam: Beam): IsOpen {
  const { across, down } = axes;
  const { stagger, patch: { window, origin } } = beam;
  const lapX = wrapsX(settings.wrap) ? map.width : undefined;
  const lapY = wrapsY(settings.wrap) ? map.height : undefined;
  const sourceX = window.x + origin.x;
  const sourceY = window.y + origin.y;
  // This reads the map, since the viewer's side of a wall may lie outside the patch.
  const isOpen: IsOpen = (dx, dy) => {
    const column = cellOfSample(across, sourceX + dx);
    const row = cellOfSample(down, sourceY + dy);
    const x = lapX ? wrapped(column, lapX) : column;
    const y = lapY ? wrapped(row, lapY) : row;
    return inBounds(map, x, y) && Boolean(map.at(x, y));
  };
  // A straight wall of hexes is jagged, so two faces that touch are on the same side of it.
  const onSameSide = (a: Point, b: Point): boolean =>
    stagger ? stepsBetween(stagger, a, b) <= 1 : a.x === b.x && a.y === b.y;
  return (dx, dy) => {
    const wall = { x: dx, y: dy };
    const eye = {
      x: viewerSample(across, viewer.x, sourceX + dx, lapX) - sourceX,
      y: viewerSample(down, viewer.y, sourceY + dy, lapY) - sourceY,
    };
    // A wall that holds the source glows on every side, and one that holds the viewer shows every side.
    if ((dx === 0 && dy === 0) || (eye.x === dx && eye.y === dy)) return true;
    const shown = facesTowards(isOpen, stagger, wall, eye);
    return facesTowards(isOpen, stagger, wall, SOURCE).some((lit) => shown.some((face) => onSameSide(lit, face)));
  };
}
