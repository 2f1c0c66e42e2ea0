import {
  Color,
  Direction,
  GoalMap,
  Grid,
  type Movement,
  type Option,
  Path,
  pipe,
  type Point,
  type TileMap,
} from "gloam";
import { mapCode, point, printCode, program } from "../code.ts";
import type { Name, Settings } from "../settings.ts";
import { AMBER, type Figure, type Picture, plural, ramp, route, shade, type View } from "./view.ts";

type Found = Option<Path>;

const depth = ramp(Color.rgb(255, 222, 140), Color.rgb(232, 112, 84), Color.rgb(146, 54, 124), Color.rgb(52, 42, 112));

const movementControls = ({ steps }: Settings): Name[] => steps === "4-way" ? ["steps"] : ["steps", "corners"];
const movementOf = ({ steps, corners }: Settings): Movement => steps === "4-way" ? { diagonal: false } : { corners };
const movementCode = ({ steps, corners }: Settings): string =>
  steps === "4-way" ? "diagonal: false" : `corners: "${corners}"`;

function arrow(at: Point, goalMap: GoalMap): string {
  const direction = GoalMap.direction(at)(goalMap);
  if (direction._tag === "None") return "";
  const step = Direction.toOffset(direction.value);
  const [dx, dy] = [step.x, step.y].map((part) => part / Math.sqrt(step.x * step.x + step.y * step.y));
  const place = (ahead: number, aside: number): string =>
    `${(at.x + ahead * dx - aside * dy).toFixed(2)} ${(at.y + ahead * dy + aside * dx).toFixed(2)}`;
  return `M${place(-0.14, 0.16)}L${place(0.16, 0)}L${place(-0.14, -0.16)}`;
}

/** Low values are bright, and an arrow on each cell points downhill. */
function slopes(goalMap: GoalMap, map: TileMap, figures: readonly Figure[] = []): Picture {
  const cells = pipe(goalMap, Grid.findAll(Number.isFinite));
  const values = cells.map(({ x, y }) => goalMap.at(x, y));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const path = cells.map((at) => arrow(at, goalMap)).join("");
  return {
    colors: shade(
      map,
      (_, x, y) => goalMap.at(x, y) < Infinity ? depth((goalMap.at(x, y) - low) / (high - low || 1)) : undefined,
    ),
    figures: [{ label: "best step", color: Color.rgb(10, 8, 24, 170), weight: 0.09, path }, ...figures],
    caption: cells.length === 0
      ? "No goal is on a floor."
      : `Values run from ${low.toFixed(1)} (bright) to ${high.toFixed(1)} (dark).`,
  };
}

export const goal: View<{ goalMap: GoalMap }> = {
  title: "Goal map",
  about: "One search tells every cell the way to its best goal. A goal with a lower offset attracts from further away.",
  markers: { viewer: "goal", target: "second goal" },
  controls: (scene) => [...movementControls(scene), "offset"],
  compute(scene) {
    const goals = [{ at: scene.viewer }, { at: scene.target, offset: scene.offset }];
    return { goalMap: pipe(scene.map.walkable, GoalMap.compute({ goals, ...movementOf(scene) })) };
  },
  code: (scene) =>
    program(`${mapCode(scene)}

const goalMap = pipe(map.walkable, GoalMap.compute({
  goals: [
    { at: ${point(scene.viewer)} },
    { at: ${point(scene.target)}, offset: ${scene.offset} },
  ],
  ${movementCode(scene)},
}));

console.log(pipe(goalMap, GoalMap.format()));`),
  draw: ({ goalMap }, { map }) => slopes(goalMap, map),
};

export const flee: View<{ safety: GoalMap; escape: Found }> = {
  title: "Flee map",
  about: "The way to safety. The higher the magnitude, the more readily a cornered monster dashes past the threat.",
  markers: { viewer: "threat", target: "monster" },
  controls: (scene) => [...movementControls(scene), "magnitude"],
  compute(scene) {
    const threat = pipe(scene.map.walkable, GoalMap.compute({ goals: [{ at: scene.viewer }], ...movementOf(scene) }));
    const safety = pipe(threat, GoalMap.flee({ magnitude: scene.magnitude }));
    return { safety, escape: pipe(safety, GoalMap.path(scene.target)) };
  },
  code: (scene) =>
    program(`${mapCode(scene)}

const threat = ${point(scene.viewer)};
const monster = ${point(scene.target)};
const safety = pipe(
  map.walkable,
  GoalMap.compute({ goals: [{ at: threat }], ${movementCode(scene)} }),
  GoalMap.flee({ magnitude: ${scene.magnitude} }),
);
const escape = pipe(safety, GoalMap.path(monster));
const steps = escape._tag === "Some" ? escape.value.points : [];

${printCode(["*", "steps"], ["@", "[threat]"], ["×", "[monster]"])}
console.log(pipe(safety, GoalMap.format()));`),
  draw: ({ safety, escape }, { map }) =>
    slopes(safety, map, escape._tag === "Some" ? [route("escape", Color.white, escape.value.points)] : []),
};

export const path: View<{ path: Found }> = {
  title: "Path",
  about: "The cheapest way between two cells. Paint a wall across it, and it goes round.",
  markers: { viewer: "from", target: "to" },
  controls: movementControls,
  compute: (scene) => ({
    path: pipe(scene.map.walkable, Path.find({ from: scene.viewer, to: scene.target, ...movementOf(scene) })),
  }),
  code: (scene) =>
    program(`${mapCode(scene)}

const from = ${point(scene.viewer)};
const to = ${point(scene.target)};
const path = pipe(
  map.walkable,
  Path.find({ from, to, ${movementCode(scene)} }),
);
const steps = path._tag === "Some" ? path.value.points : [];

${printCode(["*", "steps"], ["@", "[from]"], ["×", "[to]"])}
console.log(path._tag === "Some" ? path.value.cost : "No path.");`),
  draw: ({ path }, { map }) => ({
    colors: shade(map),
    figures: path._tag === "Some" ? [route("path", AMBER, path.value.points)] : [],
    caption: path._tag === "Some"
      ? `${plural(path.value.points.length - 1, "step")}, at a cost of ${path.value.cost.toFixed(2)}.`
      : "There is no path.",
  }),
};
