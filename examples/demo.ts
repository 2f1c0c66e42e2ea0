// deno task demo [--seed text] [--width cells] [--height cells]
// A seed becomes a dungeon, with what is seen from its start and the way to its exit.
import { Ansi, Canvas, Color, Draw, Fov, GoalMap, Grid, MapGen, pipe, Random } from "gloam";
import { options } from "./demo_options.ts";

const { seed, width, height, colors } = options;
const [gold, dusk, trail] = [Color.rgb(255, 205, 110), Color.rgb(95, 100, 150), Color.rgb(90, 220, 200)];

const { map, start, exit } = pipe(MapGen.bsp({ width, height }), Random.run(seed));
const seen = pipe(map.transparent, Fov.compute({ origin: start, radius: 12 }));
const way = pipe(map.walkable, GoalMap.compute({ goals: [{ at: exit }], corners: "avoid" }), GoalMap.path(start));
const route = way._tag === "Some" ? way.value.points : [];

const tile = (open: boolean, lit: boolean): Draw.Brush => {
  const fg = lit ? gold : dusk;
  return { glyph: open ? (lit ? "." : " ") : "#", fg, bg: Color.scale(open ? 0.15 : 0.45)(fg) };
};

pipe(
  Canvas.make(width, height + 1),
  Canvas.draw(
    pipe(map.walkable, Grid.zip(seen, tile), Draw.grid({ cell: (brush) => brush })),
    Draw.points({ points: route, glyph: "*", fg: trail }),
    Draw.glyph({ at: start, glyph: "@", fg: Color.white }),
    Draw.glyph({ at: exit, glyph: ">", fg: Color.white }),
    Draw.text({
      at: { x: 0, y: height },
      text: `Seed ${seed}: ${route.length - 1} steps from @ to >`,
      width,
      overflow: "truncate",
    }),
  ),
  colors === "none" ? Canvas.toText : Ansi.render({ colors }),
  console.log,
);
