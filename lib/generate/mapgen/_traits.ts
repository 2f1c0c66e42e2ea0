// All that a level needs to know of a table of tile types, and which of its tiles stands in for a standard one.
import { fail } from "../../core/_check.ts";
import { standard, type StandardName, type Types } from "../../core/tiles/mod.ts";

/**
 * By the name of a tile, what a level's `map` says of it.
 *
 * @internal
 */
export type Traits = Readonly<Record<string, { readonly walkable: boolean; readonly transparent: boolean }>>;

function mapTable<A, B>(table: Readonly<Record<string, A>>, change: (entry: A, name: string) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, change(entry, name)]));
}

export function copyOfTypes(types: Types): Types {
  return mapTable(types, (type) => ({ ...type }));
}

export function traitsOf(where: string, types: Types): Traits {
  return mapTable(types, ({ cost, transparent }, name) => {
    if (!(cost >= 0 && typeof transparent === "boolean")) {
      fail(where, "each of types", "a cost of at least 0 and a boolean transparent", name);
    }
    return { walkable: cost > 0 && cost < Infinity, transparent };
  });
}

/** A table with these traits, in which every step costs 1. */
export function typesOf(traits: Traits): Types {
  return mapTable(traits, ({ walkable, transparent }) => ({ cost: Number(walkable), transparent }));
}

export const STANDARD_TRAITS: Traits = /* @__PURE__ */ traitsOf("MapGen", standard);

/** The name of a standard tile, or if the table lacks it or makes something else of it, the first that is like it. */
export function standIn(where: string, traits: Traits, role: StandardName): string {
  if (traits === STANDARD_TRAITS) return role;
  const { walkable, transparent } = STANDARD_TRAITS[role];
  const fitting = [role, walkable ? "floor" : "wall", ...Object.keys(traits)]
    .filter((name) => traits[name]?.walkable === walkable);
  return fitting.find((name) => traits[name].transparent === transparent) ?? fitting[0] ??
    fail(where, "types", `a table with a tile that ${walkable ? "can" : "cannot"} be walked on`, Object.keys(traits));
}
