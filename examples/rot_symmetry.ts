// Runs the symmetry law on rot.js' field of view, and prints the smallest map on which it fails.
import fc from "fast-check";
import { FOV } from "rot-js";
import { Mask, type Point } from "gloam";
import { Laws } from "gloam/testing";

const rotSight: Laws.Sight = ({ origin, radius }) => (transparent) => {
  const seen: Point[] = [];
  new FOV.PreciseShadowcasting((x, y) => Mask.has({ x, y })(transparent))
    .compute(origin.x, origin.y, radius, (x, y) => seen.push({ x, y }));
  return Mask.fromPoints(transparent)(seen);
};

const result = fc.check(Laws.sight(rotSight).symmetric, { seed: 1 });
console.log(result.errorInstance instanceof Error ? result.errorInstance.message : "The law holds.");
