// Rooms grow on to each other, as Brian Walker describes for Brogue: each new one is set against a wall of an earlier
// one. That gives a tree with thin walls, some of which are then opened to make loops.
import { enclosing } from "../../core/_bounds.ts";
import { checkedPoint } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { across, digRect, isSolid, pointOf, takeAny } from "./_cells.ts";
import type { LoopOptions } from "./_connect_rooms.ts";
import { checkShares, insideOf, type Site, type Step, step } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";
import { BOX, CAVERN, CLOSET, GROTTO, ROOMS, type Shape } from "./_shapes.ts";
import { cellsOfSpan, detourTest, eachSpan, floorAcross, lengthOfSpan } from "./_spans.ts";

/** What {@linkcode growRooms} digs. */
export interface GrowOptions extends LoopOptions {
  /** How natural the rooms are, from 0 (all are built) to 1 (all are caves). The default is 0.25. */
  readonly caverns?: number;
  /** A cell in or near the first room. The default is a random one. It has no effect if there is floor to grow from. */
  readonly from?: Point;
}

/** A cell of rock where a passage could leave the floor, in the first of its lanes. */
interface Exit {
  readonly cell: number;
  readonly outward: number;
}

interface Growth {
  readonly site: Site;
  /** The same site, where the whole rectangle of each room counts as floor. So no two rooms' rectangles overlap. */
  readonly claimed: Site;
  readonly exits: Exit[];
  readonly doors: Point[];
}

const DOOR_CHANCE = 0.75;
const LARGEST_GAP = 11;
const LONGEST_LOOP = 4;
/** A wall is opened only if the walk round it is longer than this. */
const LOOP_DETOUR = 24;

/** Lists the exits from the floor in a rectangle. They keep away from corners. */
function listExits({ site, exits }: Growth, { x, y, width, height }: Rect): void {
  const { cells, locks, corridorWidth } = site;
  for (const outward of site.strides) {
    const side = across(site, outward);
    for (let row = y; row < y + height; row++) {
      for (let cell = row * site.width + x, end = cell + width; cell < end; cell++) {
        if (cells[cell] <= cells[cell + outward] || locks[cell + outward] !== 0) continue;
        const breadth = cells[cell - side] + floorAcross(site, cell, side) + cells[cell + corridorWidth * side];
        if (breadth === corridorWidth + 2) exits.push({ cell: cell + outward, outward });
      }
    }
  }
}

/** A random size for a shape. On a small map it is smaller, so that several rooms fit. */
function sizeFor({ stream, corridorWidth, width, height }: Site, shape: Shape): Size {
  const extra = 2 * (corridorWidth - 1);
  const share = shape === CAVERN ? 0.75 : 0.45;
  const side = ([min, max]: readonly [number, number], mapSide: number): number => {
    const length = Math.min(
      stream.int(min, max) + extra,
      Math.max(3 + extra, Math.floor(share * mapSide)),
      mapSide - 2,
    );
    return shape.isSymmetric && length % 2 === 0 ? length - 1 : length;
  };
  return { width: side(shape.widths, width), height: side(shape.heights, height) };
}

/** A shape that had to shrink too far becomes a plain box. */
function drawShape({ stream, corridorWidth }: Site, shape: Shape, size: Size): Uint8Array {
  const least = (shape === CAVERN ? GROTTO : shape).widths[0] + 2 * (corridorWidth - 1);
  const lowest = (shape === CAVERN ? GROTTO : shape).heights[0] + 2 * (corridorWidth - 1);
  return (size.width >= least && size.height >= lowest ? shape : BOX).draw(size, stream, corridorWidth);
}

/** The box of a size at a corner, slid until it is inside the edge. */
function slidInside(site: Site, x: number, y: number, { width, height }: Size): Rect {
  const slide = (start: number, last: number): number => Math.max(1, Math.min(start, last));
  return { x: slide(x, site.width - 1 - width), y: slide(y, site.height - 1 - height), width, height };
}

function isFree(site: Site, { x, y, width, height }: Rect): boolean {
  return isSolid(site, x - 1, y - 1, width + 2, height + 2);
}

/** Digs a drawn shape. A cavern is no room, so later rooms may nestle in its bays. */
function digShape(growth: Growth, shape: Shape, box: Rect, floor: Uint8Array): void {
  const { site, claimed } = growth;
  let room = { x: 0, y: 0, width: 0, height: 0 };
  for (let y = 0; y < box.height; y++) {
    const row = floor.subarray(y * box.width, (y + 1) * box.width);
    const [first, last] = [row.indexOf(1), row.lastIndexOf(1)];
    if (first >= 0) room = enclosing(room, { x: box.x + first, y: box.y + y, width: last + 1 - first, height: 1 });
    for (const { cells } of [site, claimed]) cells.set(row, (box.y + y) * site.width + box.x);
  }
  listExits(growth, room);
  if (shape === CAVERN) return;
  digRect(claimed, room);
  site.rooms.push(room);
}

function addDoor({ site, doors }: Growth, cell: number): void {
  if (site.stream.chance(DOOR_CHANCE)) doors.push(pointOf(site, cell));
}

/** The rectangle of a passage from an exit, with `margin` more cells on both sides. */
function passageFrom(site: Site, { cell, outward }: Exit, length: number, margin: number): Rect {
  const { x, y } = pointOf(site, cell);
  const [back, breadth] = [outward < 0 ? length - 1 : 0, site.corridorWidth + 2 * margin];
  return Math.abs(outward) === 1
    ? { x: x - back, y: y - margin, width: length, height: breadth }
    : { x: x - margin, y: y - back, width: breadth, height: length };
}

function isClear(site: Site, exit: Exit, length: number): boolean {
  const { x, y, width, height } = passageFrom(site, exit, length, 1);
  return isSolid(site, x, y, width, height);
}

/** Digs a room at the end of a passage from an exit, and says whether it fitted. */
function attach(growth: Growth, exit: Exit, shape: Shape, length: number): boolean {
  const { site, claimed } = growth;
  const { stream, corridorWidth } = site;
  const { cell, outward } = exit;
  const size = sizeFor(site, shape);
  const isSideways = Math.abs(outward) === 1;
  const [depth, breadth] = isSideways ? [size.width, size.height] : [size.height, size.width];
  const slack = breadth - corridorWidth;
  const offset = shape.isSymmetric || slack < 2 ? slack >> 1 : stream.int(1, slack - 1);
  const reach = passageFrom(site, exit, length + depth, 0);
  const skipped = outward < 0 ? 0 : length;
  const [x, y] = isSideways ? [reach.x + skipped, reach.y - offset] : [reach.x - offset, reach.y + skipped];
  const box = slidInside(site, x, y, size);
  const hasSlid = isSideways ? [box.x !== x, box.y !== y] : [box.y !== y, box.x !== x];
  if (hasSlid[0] || (hasSlid[1] && shape.isSymmetric) || !isFree(claimed, box) || !isClear(site, exit, length)) {
    return false;
  }

  // The passage goes on into the box until all its lanes meet the shape's floor.
  const floor = drawShape(site, shape, size);
  const mouth = pointOf(site, cell + length * outward);
  const inward = isSideways ? outward : Math.sign(outward) * box.width;
  const first = (mouth.y - box.y) * box.width + mouth.x - box.x;
  const drawn = { ...site, cells: floor };
  let inside = 0;
  while (inside < depth && floorAcross(drawn, first + inside * inward, isSideways ? box.width : 1) < corridorWidth) {
    inside++;
  }
  if (2 * inside >= depth) return false;

  digShape(growth, shape, box, floor);
  for (const target of [site, claimed]) digRect(target, passageFrom(site, exit, length + inside, 0));
  addDoor(growth, cell);
  if (length > 3) addDoor(growth, cell + (length - 1) * outward);
  return true;
}

/** Digs a room by itself around a point, if there is space. */
function digLoneRoom(growth: Growth, shape: Shape, { x, y }: Point): void {
  const { site, claimed } = growth;
  const size = sizeFor(site, shape);
  const box = slidInside(site, x - (size.width >> 1), y - (size.height >> 1), size);
  if (isFree(claimed, box)) digShape(growth, shape, box, drawShape(site, shape, size));
}

/** Uses up the exits. Small rooms wait until no large one fits anywhere, or they would take all the space. */
function spread(growth: Growth, anyShape: () => Shape): void {
  const { site, exits } = growth;
  const { stream } = site;
  const anyLength = (chance: number): number => stream.chance(chance) ? stream.int(2, 8) : 1;
  const leftOver: Exit[] = [];
  while (exits.length + leftOver.length > 0) {
    const isFirstTry = exits.length > 0;
    const exit = takeAny(stream, isFirstTry ? exits : leftOver);
    if (!isClear(site, exit, 2 + site.corridorWidth)) continue;
    if (attach(growth, exit, anyShape(), anyLength(isFirstTry ? 0.15 : 0.6))) continue;
    if (isFirstTry) leftOver.push(exit);
    else attach(growth, exit, stream.pick([BOX, BOX, CLOSET]), anyLength(0.3));
  }
}

function grow(growth: Growth, caverns: number, from: Point | undefined): void {
  const { site, claimed } = growth;
  const { stream, width, height } = site;
  const anyShape = (): Shape => stream.chance(caverns) ? stream.pick([GROTTO, GROTTO, CAVERN]) : stream.pick(ROOMS);
  listExits(growth, insideOf(site));
  if (growth.exits.length === 0) {
    const first = stream.chance(2 * caverns) ? CAVERN : anyShape();
    digLoneRoom(growth, first, from ?? { x: stream.below(width), y: stream.below(height) });
  }
  spread(growth, anyShape);
  // Growth can die out by chance. It starts afresh wherever it has left much rock.
  const gap = { width: Math.min(width - 2, LARGEST_GAP), height: Math.min(height - 2, LARGEST_GAP) };
  for (let y = 1; y + gap.height < height; y += 3) {
    for (let x = 1; x + gap.width < width; x += 3) {
      if (!isFree(claimed, { x, y, ...gap })) continue;
      digLoneRoom(growth, anyShape(), { x: x + (gap.width >> 1), y: y + (gap.height >> 1) });
      spread(growth, anyShape);
    }
  }
}

function addLoops(growth: Growth, chance: number): void {
  const { site } = growth;
  const { cells, locks, stream, corridorWidth } = site;
  const rock = new Uint8Array(cells.length);
  for (let cell = 0; cell < cells.length; cell++) rock[cell] = cells[cell] + locks[cell] === 0 ? 1 : 0;
  const isDetour = detourTest(site);
  // One answer serves for a stretch of wall.
  const tried = new Set<number>();
  eachSpan(site, rock, LONGEST_LOOP, (span) => {
    const { from, stride } = span;
    if (tried.has(from + stride)) return;
    for (let along = -3; along <= 3; along++) tried.add(from + stride + along * across(site, stride));
    if (!stream.chance(chance) || !isDetour(span, LOOP_DETOUR + 4 * (corridorWidth + lengthOfSpan(span)))) return;
    for (const cell of cellsOfSpan(site, span)) cells[cell] = 1;
    addDoor(growth, from + stride);
  });
}

/**
 * Fills the rock with rooms of many shapes that grow on to each other and on to any earlier floor, with doors and
 * loops. It works on hexes too. A room is listed by the rectangle around it, and a great cavern is not listed.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * pipe(MapGen.fill({ width: 79, height: 29 }), MapGen.growRooms(), Random.run("ember")).rooms.length > 8; // => true
 * ```
 */
export function growRooms(options: GrowOptions = {}): Step {
  const where = "MapGen.growRooms";
  const { caverns = 0.25, loops = 0.7 } = options;
  const from = options.from === undefined ? undefined : checkedPoint(where, "from", options.from);
  checkShares(where, { caverns, loops });
  return step(where, (site, plan) => {
    const growth = { site, claimed: { ...site, cells: site.cells.slice() }, exits: [], doors: [...plan.doors] };
    grow(growth, caverns, from);
    addLoops(growth, loops);
    joinRegions(site, 0);
    return { doors: growth.doors };
  });
}
