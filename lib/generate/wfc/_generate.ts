import { inBounds } from "../../core/_bounds.ts";
import { checkArray, checkFinite, checkFunction, checkPoint, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { checkedWrap, type Topology, type Wrap } from "../../core/_topology.ts";
import { collect } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import type { Eq } from "../../deps/types.ts";
import { checkedModel, type Model } from "./_model.ts";
import { type Demand, demandOf } from "./_output.ts";
import { checkedEq, Palette, snapshot } from "./_palette.ts";
import { checkOutputSize, checkWaveSize, compile, edgeCells, type Pin, synthesize } from "./_synthesize.ts";
import type { Tables } from "./_tables.ts";

const WHERE = "Wfc.generate";

/** What {@linkcode generate} makes. */
export interface GenerateOptions<A = unknown> extends Size {
  /** Whether the result repeats like wallpaper, so that windows across its edges fit too. The default is false. */
  readonly wrap?: Wrap;
  /** Cells whose values are fixed. */
  readonly pinned?: readonly { readonly at: Point; readonly value: A }[];
  /** The value of every cell that is on an edge which does not wrap, and is not pinned. */
  readonly border?: A;
  /**
   * Says which values are floor. The floor then forms one 4-connected region, without crossing an edge that wraps, and
   * there is about as much of it as without this option.
   */
  readonly connected?: (value: A) => boolean;
  /** How `pinned` and `border` are matched with the model's values. The default compares contents. */
  readonly eq?: Eq<A>;
  /** Multiplies the work that is done before giving up, from 0.01 to 1,000. The default is 1. */
  readonly effort?: number;
}

/** The pinned cells and the border, each as a cell's index and its value. */
function fixedCells<A>(options: GenerateOptions<A>, wrap: Topology["wrap"]): (readonly [number, A])[] {
  const { width, height, pinned = [], border, eq } = options;
  // A user's Eq may compare by identity, which a copy would break.
  const keep = (value: A): A => eq ? value : snapshot(value);
  checkArray(WHERE, "pinned", pinned);
  const fixed = Array.from(pinned, (pin, index): [number, A] => {
    const name = `pinned[${index}].at`;
    checkPoint(WHERE, name, pin?.at);
    if (!inBounds(options, pin.at.x, pin.at.y)) fail(WHERE, name, `a cell on the ${width}x${height} grid`, pin.at);
    return [pin.at.y * width + pin.at.x, keep(pin.value)];
  });
  if (border === undefined) return fixed;
  if (wrap === "both") fail(WHERE, "border", "left out when every edge wraps", border);
  const taken = new Set(fixed.map(([cell]) => cell));
  const value = keep(border);
  const edge = edgeCells({ width, height, wrap }).filter((cell) => !taken.has(cell));
  return [...fixed, ...edge.map((cell) => [cell, value] as const)];
}

/** A value that the model lacks makes a demand that no pattern meets. */
function pinsOf<A>(fixed: readonly (readonly [number, A])[], values: readonly A[], tables: Tables, eq?: Eq<A>): Pin[] {
  if (fixed.length === 0) return [];
  const palette = new Palette(eq);
  const groups = values.map((value) => palette.add(value));
  const demands = new Map<number, Demand>();
  return fixed.map(([cell, value]) => {
    const group = palette.indexOf(value);
    if (!demands.has(group)) demands.set(group, demandOf(tables, (index) => groups[index] === group));
    return { cell, demand: demands.get(group)! };
  });
}

/**
 * Makes a grid in which every window is one of the model's patterns.
 *
 * It gives None if there is no such grid, or if it finds none within its bound on work. That includes a pinned value
 * that the model lacks, and a floor that cannot be connected without halving or doubling it. It throws a RangeError if
 * the model is damaged.
 *
 * ```ts
 * import { Grid, pipe, Random, Regions, Wfc } from "gloam";
 * const made = pipe(
 *   Wfc.sample("halls"),
 *   Wfc.learn({ symmetry: 8 }),
 *   Wfc.generate({ width: 40, height: 24, border: "#", connected: (cell) => cell === "." }),
 *   Random.run("ember"),
 * );
 * made._tag === "Some" && pipe(made.value, Grid.map((cell) => cell === "."), Regions.find()).length; // => 1
 * ```
 */
export function generate<B = unknown>(
  options: GenerateOptions<B>,
): <A extends B>(model: Model<A>) => Rand<Option<Grid<A>>> {
  const { width, height, connected, effort = 1 } = options;
  checkOutputSize(WHERE, options);
  const wrap = checkedWrap(WHERE, options.wrap);
  if (connected !== undefined) checkFunction(WHERE, "connected", connected);
  checkFinite(WHERE, "effort", effort, 0.01, 1000);
  const eq = checkedEq(WHERE, options.eq);
  const fixed = fixedCells(options, wrap);
  return (unchecked) => {
    const model = checkedModel(WHERE, unchecked);
    const { values } = model;
    const compiled = compile(model);
    const { tables } = compiled;
    checkWaveSize(WHERE, { width, height }, tables);
    const isFloor = connected && values.map((value) => Boolean(connected(value)));
    const task = { width, height, wrap, pins: pinsOf(fixed, values, tables, eq), isFloor, effort };
    return drawing((stream) => {
      const cells = synthesize(compiled, task, stream);
      return cells ? some(collect(WHERE, width, height, (x, y) => values[cells[y * width + x]])) : none;
    });
  };
}
