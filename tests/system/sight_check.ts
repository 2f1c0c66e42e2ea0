// The checks of sight that are too slow for every run: exhaustive maps, and the comparison with the last release.
import { checkLines } from "../sight/lines.ts";
import { allMaps } from "../sight/maps.ts";

for (const geometry of [{}, { corners: "cut" }, { hex: "oddR" }, { hex: "evenQ" }]) {
  Deno.test(`on every 4x3 map, lines of fire agree with sight and with each other: ${JSON.stringify(geometry)}`, () => {
    for (const map of allMaps(4, 3)) checkLines(map, geometry);
  });
}
