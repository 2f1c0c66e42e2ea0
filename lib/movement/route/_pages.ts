// Junctions for a result that has no field. They lie in pages of 32x32, so that memory follows the ways and not the map.
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { keyOf, type PlaceKey } from "../_cell_set.ts";
import type { Junctions } from "./_fewest_turns.ts";

const SIDE_BITS = 5;
const SIDE_MASK = 31;
const PAGE_BITS = 10;

interface Page extends Point {
  readonly firstCell: number;
}

export class PagedJunctions implements Junctions {
  states: Int32Array = new Int32Array(1 << PAGE_BITS);
  turns: Int32Array = new Int32Array(1 << PAGE_BITS);
  private readonly pages: Page[] = [];
  private readonly pagesByCorner = new Map<PlaceKey, Page>();
  /** Four recent pages. Those that touch never take the same place. */
  private readonly recent = new Array<Page | undefined>(4);

  cellAt(x: number, y: number): number {
    const place = ((x >> SIDE_BITS) & 1) + 2 * ((y >> SIDE_BITS) & 1);
    const left = x & ~SIDE_MASK;
    const top = y & ~SIDE_MASK;
    let page = this.recent[place];
    if (page === undefined || page.x !== left || page.y !== top) page = this.recent[place] = this.pageAt(left, top);
    return page.firstCell + ((y - top) << SIDE_BITS) + x - left;
  }

  placeOf(cell: number): Point {
    const { x, y } = this.pages[cell >> PAGE_BITS];
    return { x: x + (cell & SIDE_MASK), y: y + ((cell >> SIDE_BITS) & SIDE_MASK) };
  }

  neighborOf(cell: number, step: number): number {
    const column = (cell & SIDE_MASK) + STEP_X[step];
    const row = ((cell >> SIDE_BITS) & SIDE_MASK) + STEP_Y[step];
    const { x, y, firstCell } = this.pages[cell >> PAGE_BITS];
    const isOnPage = ((column | row) & ~SIDE_MASK) === 0;
    return isOnPage ? firstCell + (row << SIDE_BITS) + column : this.cellAt(x + column, y + row);
  }

  private pageAt(x: number, y: number): Page {
    const { pages, pagesByCorner, states, turns } = this;
    const known = pagesByCorner.get(keyOf(x, y));
    if (known) return known;
    const page = { x, y, firstCell: pages.length << PAGE_BITS };
    pages.push(page);
    pagesByCorner.set(keyOf(x, y), page);
    if (page.firstCell === states.length) {
      (this.states = new Int32Array(2 * states.length)).set(states);
      (this.turns = new Int32Array(2 * turns.length)).set(turns);
    }
    return page;
  }
}
