// Runs the symmetry law on rot.js' field of view, and prints the smallest map on which it fails.
import * as fc from "fast-check";
import { FOV } from "rot-js";
import { Mask, type Point } from "gloam";
import { Laws } from "gloam/testing";

const rotSight: Laws.Sight = ({ origin, radius }) => (transparent) => {
  const seen: Point[] = [];
  new FOV.PreciseShadowcasting((x, y) => Mask.has({ x, y })(transparent))
    .compute(origin.x, origin.y, radius, (x, y) => seen.push({ x, y }));
  return Mask.fromPoints(transparent)(seen);
};

try {
  await fc.assert(Laws.sight(rotSight).symmetric, { seed: 1 });
  console.log("The law holds.");
} catch (error) {
  // fast-check's own error tells the seed. Its cause is the error of the law.
  if (!(error instanceof Error && error.cause instanceof Error)) throw error;
  console.log(error.cause.message);
}
