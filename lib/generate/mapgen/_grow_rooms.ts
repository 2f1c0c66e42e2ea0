// Rooms grow on to each other, as Brian Walker describes for Brogue: each new one is set against a wall of an earlier
// one. That gives a tree with thin walls, some of which are then opened to make loops.
import { checkedPoint } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { across, digRect, isSolid, pointOf, slidInside, takeAny } from "./_cells.ts";
import type { LoopOptions } from "./_connect_rooms.ts";
import { doorwayAt } from "./_doors.ts";
import { checkShares, insideOf, type Site, type Step, step } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";
import { BOX, CAVERN, CLOSET, drawShape, GROTTO, longestSide, NOOK, ROOMS, type Shape, sizeFor } from "./_shapes.ts";
import { floorAcross, openLoops } from "./_spans.ts";

/** What {@linkcode growRooms} digs. */
export interface GrowOptions extends LoopOptions {
  /** How natural the rooms are, from 0 (all are built) to 1 (all are caves). The default is 0.25. */
  readonly caverns?: number;
  /** A cell in or near the first room. The default is a random one. */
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
  readonly caverns: number;
  readonly exits: Exit[];
  /** One cell of each doorway that has a door. */
  readonly doors: number[];
}

const LARGEST_GAP = 9;
/** At `caverns: 1`. */
const CELLS_PER_CAVERN = 1000;

/** Lists exits from the floor in a rectangle: at every second cell from the middle of a side, and away from corners. */
function listExits({ site, exits }: Growth, { x, y, width, height }: Rect): void {
  const { cells, locks, strides, corridorWidth } = site;
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      const cell = row * site.width + column;
      if (cells[cell] === 0) continue;
      for (let direction = 0; direction < 4; direction++) {
        const outward = strides[direction];
        if ((cells[cell + outward] | locks[cell + outward]) !== 0) continue;
        const side = across(site, outward);
        if ((side === 1 ? column - x - (width >> 1) : row - y - (height >> 1)) % 2 !== 0) continue;
        const breadth = cells[cell - side] + floorAcross(site, cell, side) + cells[cell + corridorWidth * side];
        if (breadth === corridorWidth + 2) exits.push({ cell: cell + outward, outward });
      }
    }
  }
}

function isFree(site: Site, { x, y, width, height }: Rect): boolean {
  return isSolid(site, x - 1, y - 1, width + 2, height + 2);
}

/** Digs a drawn shape. A cavern is no room, so later rooms may nestle in its bays. */
function digShape(growth: Growth, shape: Shape, box: Rect, floor: Uint8Array): void {
  const { site, claimed } = growth;
  let [left, top, right, bottom] = [site.width, site.height, 0, 0];
  for (let y = box.y, index = 0; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      if (floor[index++] === 0) continue;
      site.cells[y * site.width + x] = claimed.cells[y * site.width + x] = 1;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  const room = { x: left, y: top, width: right + 1 - left, height: bottom + 1 - top };
  listExits(growth, room);
  if (shape === CAVERN) return;
  digRect(claimed, room);
  site.rooms.push(room);
}

function anyShape({ site: { stream }, caverns }: Growth): Shape {
  return stream.chance(caverns) ? GROTTO : stream.pick(ROOMS);
}

function smallShape({ site: { stream }, caverns }: Growth): Shape {
  if (stream.chance(caverns)) return NOOK;
  return stream.below(3) === 0 ? CLOSET : BOX;
}

function addDoor({ site, caverns, doors }: Growth, cell: number): void {
  if (site.stream.chance(0.9 - 0.7 * caverns)) doors.push(cell);
}

/** The rectangle of a passage from an exit, with `margin` more cells on both sides. */
function passageFrom(site: Site, { cell, outward }: Exit, length: number, margin: number): Rect {
  const { x, y } = pointOf(site, cell);
  const back = outward < 0 ? length - 1 : 0;
  const breadth = site.corridorWidth + 2 * margin;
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
  const depth = isSideways ? size.width : size.height;
  const slack = (isSideways ? size.height : size.width) - corridorWidth;
  const offset = shape.isSymmetric || slack < 2 ? slack >> 1 : stream.int(1, slack - 1);
  // The passage enters the box at its mouth. The box may slide along its wall, but not towards the passage.
  const mouth = pointOf(site, cell + length * outward);
  const back = outward < 0 ? depth - 1 : 0;
  const x = mouth.x - (isSideways ? back : offset);
  const y = mouth.y - (isSideways ? offset : back);
  const box = slidInside(site, x, y, size);
  const maySlide = !shape.isSymmetric;
  if ((box.x !== x && (isSideways || !maySlide)) || (box.y !== y && !(isSideways && maySlide))) return false;
  if (!isClear(site, exit, length + 1) || !isFree(claimed, box)) return false;

  // The passage goes on into the box until all its lanes meet the shape's floor.
  const floor = drawShape(site, shape, size);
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
function spread(growth: Growth): void {
  const { site, claimed, exits } = growth;
  const { stream } = site;
  const anyLength = (chance: number): number => stream.chance(chance) ? stream.int(2, 8) : 1;
  const leftOver: Exit[] = [];
  while (exits.length + leftOver.length > 0) {
    const isFirstTry = exits.length > 0;
    const exit = takeAny(stream, isFirstTry ? exits : leftOver);
    if (claimed.cells[exit.cell + 2 * exit.outward] !== 0 || !isClear(site, exit, 4)) continue;
    if (attach(growth, exit, anyShape(growth), anyLength(isFirstTry ? 0.15 : 0.6))) continue;
    if (isFirstTry) leftOver.push(exit);
    else attach(growth, exit, smallShape(growth), anyLength(0.3));
  }
}

function grow(growth: Growth, from: Point | undefined): void {
  const { site, claimed, caverns } = growth;
  const { stream, width, height, corridorWidth } = site;
  const anyPlace = (): Point => ({ x: stream.below(width), y: stream.below(height) });
  if (site.cells.includes(1)) listExits(growth, insideOf(site));
  if (from) digLoneRoom(growth, anyShape(growth), from);
  // Caverns come first, as they would find no space later.
  const expected = 2 * width * height > CELLS_PER_CAVERN ? caverns * width * height / CELLS_PER_CAVERN : 0;
  for (let left = expected; left > 0; left--) {
    if (stream.chance(left)) digLoneRoom(growth, CAVERN, anyPlace());
  }
  if (growth.exits.length === 0) digLoneRoom(growth, anyShape(growth), anyPlace());
  spread(growth);
  // Growth can die out by chance. It starts afresh wherever it has left much rock.
  const gapIn = (side: number): number => Math.min(longestSide(site, side), LARGEST_GAP + corridorWidth);
  const gap = { width: gapIn(width), height: gapIn(height) };
  for (let y = 1; y + gap.height < height; y += 2) {
    for (let x = 1; x + gap.width < width; x += 2) {
      if (!isSolid(claimed, x - 1, y - 1, gap.width + 2, gap.height + 2)) continue;
      for (const shape of [anyShape(growth), smallShape(growth)]) {
        digLoneRoom(growth, shape, { x: x + (gap.width >> 1), y: y + (gap.height >> 1) });
      }
      spread(growth);
    }
  }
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
    const growth = { site, claimed: { ...site, cells: site.cells.slice() }, caverns, exits: [], doors: [] };
    grow(growth, from);
    for (const cell of openLoops(site, loops)) addDoor(growth, cell);
    joinRegions(site, 0);
    const doorways = growth.doors.flatMap((cell) => doorwayAt(site, cell));
    return { doors: [...plan.doors, ...doorways.map((cell) => pointOf(site, cell))] };
  });
}
