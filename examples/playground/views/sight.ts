import { Color, Fov, Mask, Metric, pipe, type Point } from "gloam";
import { mapCode, point, printCode, program } from "../code.ts";
import { DARK, dots, type Ground, plural, ROSE, shade, type View } from "./view.ts";

export const LIT: Record<Ground, Color> = {
  floor: Color.rgb(240, 208, 134),
  wall: Color.rgb(176, 120, 62),
  rock: Color.rgb(176, 120, 62),
  water: Color.rgb(96, 168, 208),
};

export const sight: View<{ seen: Mask; unaware: readonly Point[]; hidden: readonly Point[] }> = {
  title: "Sight",
  about: "Dots mark cells where sight goes one way only. The default algorithm has none: try the others.",
  markers: { viewer: "viewer" },
  controls: (
    { algorithm },
  ) => ["algorithm", ...algorithm === "permissive" ? ["permissiveness"] as const : [], "radius", "metric"],
  compute({ map, viewer, algorithm, permissiveness, radius, metric }) {
    const look = (origin: Point): Mask =>
      pipe(map.transparent, Fov.compute({ origin, algorithm, permissiveness, radius, metric }));
    const seen = look(viewer);
    const oneWay = Mask.points(map.transparent).filter((at) =>
      Metric.distance(at, viewer, metric) <= radius && Mask.has(at)(seen) !== Mask.has(viewer)(look(at))
    );
    return {
      seen,
      unaware: oneWay.filter((at) => Mask.has(at)(seen)),
      hidden: oneWay.filter((at) => !Mask.has(at)(seen)),
    };
  },
  code: (scene) =>
    program(`${mapCode(scene)}
const viewer = ${point(scene.viewer)};

const look = (origin: Point) =>
  pipe(map.transparent, Fov.compute({
    origin,
    algorithm: "${scene.algorithm}",${
      scene.algorithm === "permissive" ? ` permissiveness: ${scene.permissiveness},` : ""
    }
    radius: ${scene.radius}, metric: "${scene.metric}",
  }));
const seen = look(viewer);

// The open cells where sight goes one way only.
const open = Mask.points(map.transparent);
const isSeen = (at: Point) => Mask.has(at)(seen);
const seesViewer = (at: Point) => Mask.has(viewer)(look(at));
const unaware = open.filter((at) => isSeen(at) && !seesViewer(at));
const hidden = open.filter((at) => !isSeen(at) && seesViewer(at));

const unseen = pipe(seen, Grid.findAll((isSeen) => !isSeen));
${printCode([" ", "unseen"], ["u", "unaware"], ["h", "hidden"], ["@", "[viewer]"])}`),
  draw: ({ seen, unaware, hidden }, { map, viewer, radius }) => ({
    colors: shade(map, (ground, x, y) => {
      if (!seen.at(x, y)) return undefined;
      return Color.lerp(DARK[ground], Math.min(0.5 * Metric.distance(viewer, { x, y }) / (radius + 1), 0.5))(
        LIT[ground],
      );
    }),
    figures: [
      dots("seen, but cannot see the viewer", Color.rgb(36, 96, 255), unaware),
      dots("unseen, but sees the viewer", ROSE, hidden),
    ],
    caption: `${plural(Mask.count(seen), "cell")} in sight, and ${
      plural(unaware.length + hidden.length, "one-way cell")
    }.`,
  }),
};
