// A long history of edits and searches on one map, in which every answer is checked.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { Grid, Path } from "gloam";
import { checkFound } from "./model.ts";

/**
 * Every answer must be that of a view, for which nothing is kept, and every `modelEvery`th that of the naive model.
 * In quiet spells the map stays as it is, so prepared tables get used.
 */
export function checkHistory(world, calls, modelEvery) {
  const { chance, pick, point, pointNear } = world;
  const usual = [world.movement(0), world.movement(0)];
  // Two movements that differ only in their corner rule must not share tables.
  usual.push({ ...usual[0], corners: usual[0].corners === "avoid" ? "squeeze" : "avoid" });
  let terrain = world.terrain;
  const versions = [terrain];
  let cells = [Grid.toRows(terrain)];
  let rows = cells[0];
  let changeChance = 0;
  let last = [point()];
  for (let call = 0; call < calls; call++) {
    if (chance(0.04)) changeChance = pick([0, 0, 0.3, 1]);
    if (chance(0.01)) terrain = Path.prepare(pick(usual))(terrain);
    if (chance(changeChance / 4)) {
      const version = world.int(0, versions.length - 1);
      [terrain, rows] = [versions[version], cells[version]];
    } else if (chance(changeChance)) {
      // An edit on the last path is sure to matter.
      const [place, value] = [
        chance(0.7) ? pick(last) : point(),
        chance(0.1) && world.palette[0] !== true ? 0.125 : world.cell(),
      ];
      terrain = Grid.set(place, value)(terrain);
      rows = rows.with(place.y, rows[place.y].with(place.x, value));
      versions.push(terrain);
      cells = [...cells, rows];
    }
    const from = chance(0.3) ? last[0] : point();
    const to = chance(0.3) ? last.at(-1) : chance(0.3) ? pointNear(from, 9) : point();
    const extras = chance(0.15) ? { ...world.travel(), stop: pick(["on", "beside"]) } : pick(usual);
    const options = { from, to, ...extras, minCost: chance(0.2) ? 0.002 : undefined };
    const view = { width: terrain.width, height: terrain.height, at: (x, y) => rows[y][x] };
    const found = Path.find(options)(terrain);
    deepEqual(found, Path.find(options)(view), `call ${call}`);
    if (call % modelEvery === modelEvery - 1) checkFound(view, options, found);
    if (found._tag === "Some") last = found.value.points;
  }
}
