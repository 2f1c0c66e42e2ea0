import { fail } from "node:assert/strict";
import { Fov, Hex } from "gloam";
import { cellsOf, draw } from "./maps.ts";

/** Checks all that Fov.lineOfFire promises, for every pair of some cells, walls included. */
export function checkLines(map, geometry, cells = cellsOf(map)) {
  const { hex, wrap, corners } = geometry;
  const isOpen = ({ x, y }) => map.at(x, y);
  const same = (a, b) => a.x === b.x && a.y === b.y;
  const gap = (a, b, side, wraps) => wraps ? Math.min(Math.abs(a - b), side - Math.abs(a - b)) : Math.abs(a - b);
  const [wrapsX, wrapsY] = [wrap && wrap !== "y", wrap && wrap !== "x"];
  const touch = (a, b) =>
    hex
      ? Hex.pointNeighbors(hex)(a).some(({ x, y }) =>
        gap(x, b.x, map.width, wrapsX) === 0 && gap(y, b.y, map.height, wrapsY) === 0
      )
      : Math.max(gap(a.x, b.x, map.width, wrapsX), gap(a.y, b.y, map.height, wrapsY)) === 1;
  const squeezes = (a, b) => a.x !== b.x && a.y !== b.y && !map.at(a.x, b.y) && !map.at(b.x, a.y) && isOpen(b);
  const steps = (a, b) =>
    hex
      ? Hex.distance(Hex.fromPoint(hex)(a), Hex.fromPoint(hex)(b))
      : Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

  const lines = cells.map((from) => cells.map((to) => Fov.lineOfFire({ from, to, ...geometry })(map).value));
  cells.forEach((from, i) => {
    const seen = Fov.compute({ origin: from, ...geometry })(map);
    cells.forEach((to, j) => {
      const check = (holds, rule) => holds || fail(`${rule}: ${JSON.stringify([from, to, geometry, draw(map)])}`);
      const [line, back] = [lines[i][j], lines[j][i]];
      const floors = isOpen(from) && isOpen(to);
      check(!!line === seen.at(to.x, to.y), "a line exactly to what is in view");
      check(!!line === Fov.lineOfSight({ from, to, ...geometry })(map), "a line exactly when lineOfSight holds");
      check(!floors || !line === !back, "floors see each other or neither does");
      if (!line) return;
      check(same(line[0], from) && same(line.at(-1), to), "both ends");
      check(line.slice(1, -1).every(isOpen), "no wall on the way");
      check(line.every((cell, k) => k === 0 || touch(line[k - 1], cell)), "one cell a step");
      check(wrap || line.length === steps(from, to) + 1, "no detour");
      check(corners !== "cut" || line.every((cell, k) => k === 0 || !squeezes(line[k - 1], cell)), "no gap");
      if (back && (floors || !wrap)) check(line.every((cell, k) => same(cell, back.at(-1 - k))), "the same cells");
    });
  });
}
