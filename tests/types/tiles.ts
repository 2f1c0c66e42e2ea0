// What the compiler must know of a grid of names. It is type-checked, and never run.
import { Grid, pipe, Tiles } from "gloam";

type Name = "wall" | "floor";
const cell = { x: 0, y: 0 };
const map = Grid.make<Name>({ width: 1, height: 1 }, () => "wall");

const dug = Grid.set(cell, "floor")(map);
const built = pipe(dug, Grid.setByIndex(0, "wall"), Grid.setMany([[cell, "floor"] as const]));
const shifted = pipe(built, Grid.extend("wall", (near) => near(0, 1), { within: [cell] }));
export const kept: readonly Grid<Name>[] = [dug, built, shifted];
export const floors: Grid<boolean> = pipe(map, Grid.extend("wall", (near) => near(0, 1) === "floor"));
export const costs: Grid<number> = Tiles.layer(Tiles.standard, "cost")(map);

// @ts-expect-error The name is misspelt.
export const misspelt: Grid<Name> = Grid.set(cell, "flor")(map);
// @ts-expect-error A number is no name.
export const mixed: Grid<string> = Grid.set(cell, 1)(Grid.fromRows([["wall"]]));
// @ts-expect-error The table has no such property.
Tiles.layer(Tiles.standard, "price");
// @ts-expect-error The table has no such name.
Tiles.layer(Tiles.standard, "cost")(Grid.fromRows<"wall" | "flor">([["wall"]]));
