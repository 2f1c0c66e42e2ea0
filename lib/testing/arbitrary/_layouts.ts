// Walls as games have them. They are drawn here and not by MapGen, so that they can test it, and so that they may be
// disconnected and open at the edge.
import { inBounds } from "../../core/_bounds.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Size } from "../../core/rect.ts";
import type { fc } from "../../deps/fast_check.ts";

/**
 * How walls are laid out: scattered "pillars" with no border, "rooms" parted by walls with gaps, smooth "caves", or an
 * "arena" with a wall all round.
 */
export type Layout = "pillars" | "rooms" | "caves" | "arena";

/** Row-major cells, true where open. */
export type Painter = (size: Size, random: fc.Random) => boolean[];

function scatter({ width, height }: Size, random: fc.Random, wallPercent: number): boolean[] {
  return Array.from({ length: width * height }, () => random.nextInt(0, 99) >= wallPercent);
}

const rooms: Painter = ({ width, height }, random) => {
  const open = new Array<boolean>(width * height).fill(true);
  for (let walls = random.nextInt(1, 1 + Math.floor(width * height / 24)); walls > 0; walls--) {
    const [x, y] = [random.nextInt(0, width - 1), random.nextInt(0, height - 1)];
    const axis = random.nextInt(0, 1);
    for (const step of [axis, axis + 2]) {
      let [wallX, wallY] = [x + STEP_X[step], y + STEP_Y[step]];
      for (; inBounds({ width, height }, wallX, wallY) && open[wallY * width + wallX];) {
        open[wallY * width + wallX] = false;
        wallX += STEP_X[step];
        wallY += STEP_Y[step];
      }
    }
    open[y * width + x] = random.nextInt(0, 3) > 0;
  }
  return open;
};

const caves: Painter = (size, random) => {
  const rough = scatter(size, random, 45);
  return rough.map((self, index) => {
    const [x, y] = [index % size.width, Math.floor(index / size.width)];
    const around = STEP_X.map((dx, step) => [x + dx, y + STEP_Y[step]])
      .filter(([nearX, nearY]) => inBounds(size, nearX, nearY) ? rough[nearY * size.width + nearX] : self);
    return around.length + Number(self) >= 5;
  });
};

const arena: Painter = (size, random) => {
  const inside = { width: size.width - 2, height: size.height - 2 };
  return scatter(size, random, random.nextInt(0, 20))
    .map((open, index) => open && inBounds(inside, index % size.width - 1, Math.floor(index / size.width) - 1));
};

export const LAYOUTS: Readonly<Record<Layout, Painter>> = {
  pillars: (size, random) => scatter(size, random, random.nextInt(0, 40)),
  rooms,
  caves,
  arena,
};

/** A few lone pillars, whose shadows have room to spread. */
export const plain: Painter = (size, random) => scatter(size, random, random.nextInt(1, 6));

/** Long walls with a gap at either end in turn, so that the way is many times longer than the map. */
export const switchbacks: Painter = ({ width, height }, random) => {
  const [spacing, isUpright] = [random.nextInt(2, 4), random.nextInt(0, 1) === 1];
  return Array.from({ length: width * height }, (_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    const [along, across, length] = isUpright ? [y, x, height] : [x, y, width];
    return across % spacing !== spacing - 1 || along === (Math.floor(across / spacing) % 2 === 0 ? length - 1 : 0);
  });
};

/** A maze with some loops, in which each pillar of a lattice grows a wall to one side. */
export const maze: Painter = ({ width, height }, random) => {
  const open = Array.from(
    { length: width * height },
    (_, index) => (index % width) % 2 + Math.floor(index / width) % 2 < 2,
  );
  for (let y = 1; y < height; y += 2) {
    for (let x = 1; x < width; x += 2) {
      const step = random.nextInt(0, 3);
      const [wallX, wallY] = [x + STEP_X[step], y + STEP_Y[step]];
      if (inBounds({ width, height }, wallX, wallY)) open[wallY * width + wallX] = false;
    }
  }
  return open;
};
