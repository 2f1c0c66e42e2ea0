// Inside gzip: the version, the number of layers, and for each layer its width, its height and its cells.
import type { CellLayout } from "../_cell_layout.ts";

export const VERSION = -1;
export const LAYOUT: CellLayout = { codeBytes: 4, cellBytes: 10, keyed: true };
