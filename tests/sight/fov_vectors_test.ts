import { deepEqual } from "node:assert/strict";
import { Fov, Grid } from "gloam";
import { point, vectors } from "../support/data.ts";

Deno.test("symmetric sight equals libtcod's", () => {
  for (const { map, origin, radius, lightWalls, visible, byRule } of vectors("libtcod/fov")) {
    if (radius) continue;
    const seen = Fov.compute({ origin: point(origin), lightWalls })(
      Grid.fromRows(map.map((row) => [...row].map((c) => c !== "#"))),
    );
    deepEqual(Grid.toRows(seen).map((row) => row.map(Number).join("")), byRule.symmetric ?? visible.symmetric);
  }
});
