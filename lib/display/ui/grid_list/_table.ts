// Items in rows and columns, in reading order. Only the rows and columns near the view are ever measured.
import { type Content, itemAPageAway, type Position, revealing } from "../list/_scroll.ts";
import type { Arrangement } from "./_arrangement.ts";

/** A row or column that shows. */
interface Track {
  readonly index: number;
  readonly start: number;
  readonly size: number;
}

function tracksAt(content: Content, { top, skip }: Position): Track[] {
  const tracks: Track[] = [];
  if (content.rows === 0) return tracks;
  for (let index = top, start = 0 - skip; index < content.count && start < content.rows; index++) {
    const size = content.heightOf(index);
    tracks.push({ index, start, size });
    start += size;
  }
  return tracks;
}

export function tableOf(count: number, across: Content, down: Content): Arrangement {
  const columns = across.count;
  const columnOf = (index: number): number => index % columns;
  const rowOf = (index: number): number => Math.floor(index / columns);

  /** The item nearest to a column and row. The last row may be short. */
  function nearestItem(column: number, row: number): number {
    const clampedColumn = Math.max(Math.min(column, columns - 1), 0);
    const clampedRow = Math.max(Math.min(row, down.count - 1), 0);
    return Math.min(clampedRow * columns + clampedColumn, count - 1);
  }

  return {
    across,
    down,
    itemsAt(offset) {
      const shownColumns = tracksAt(across, offset.across);
      const cells = tracksAt(down, offset.down).flatMap((row) =>
        shownColumns.map((column) => ({
          index: row.index * columns + column.index,
          x: column.start,
          y: row.start,
          width: column.size,
          height: row.size,
        }))
      );
      return cells.filter(({ index }) => index < count);
    },
    reveal: (offset, index) => ({
      across: revealing(across, offset.across, columnOf(index)),
      down: revealing(down, offset.down, rowOf(index)),
    }),
    neighbor: (index, step) => nearestItem(columnOf(index) + step.x, rowOf(index) + step.y),
    pageAway: (index, sign) => nearestItem(columnOf(index), itemAPageAway(down, rowOf(index), sign)),
  };
}
