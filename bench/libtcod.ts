import type { Grid } from "gloam";
import { inScratchFolder, run } from "../scripts/_run.ts";

/** Binds functions of Debian's libtcod (package libtcod-dev). Undefined where it is not installed. */
export function openLibtcod<const S extends Deno.ForeignLibraryInterface>(
  symbols: S,
): Deno.DynamicLibrary<S>["symbols"] | undefined {
  try {
    return Deno.dlopen("libtcod.so.1", symbols).symbols;
  } catch (error) {
    if (String(error).includes("Could not open library")) return undefined;
    throw error;
  }
}

const maps = openLibtcod({
  TCOD_map_new: { parameters: ["i32", "i32"], result: "pointer" },
  TCOD_map_set_properties: { parameters: ["pointer", "i32", "i32", "bool", "bool"], result: "void" },
});

/** A libtcod map whose true cells are transparent and walkable; null without libtcod. */
export function libtcodMap(open: Grid<boolean>): Deno.PointerValue {
  if (!maps) return null;
  const map = maps.TCOD_map_new(open.width, open.height);
  for (let y = 0; y < open.height; y++) {
    for (let x = 0; x < open.width; x++) maps.TCOD_map_set_properties(map, x, y, open.at(x, y), open.at(x, y));
  }
  return map;
}

const COST_CALLBACK = `float cost(int fromX, int fromY, int x, int y, const float *data) {
  return data[1 + y * (int)data[0] + x];
}`;

/** A C function that reads a cell's cost from floats: the map's width, then its cells. Null without a C compiler. */
export async function compileCostCallback(): Promise<Deno.PointerValue> {
  return await inScratchFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/cost.c`, COST_CALLBACK);
    const isBuilt = await run("cc", ["-O2", "-shared", "-fPIC", "-o", "cost.so", "cost.c"], { cwd: folder })
      .then(() => true, () => false);
    return isBuilt ? Deno.dlopen(`${folder}/cost.so`, { cost: { type: "pointer" } }).symbols.cost : null;
  });
}
