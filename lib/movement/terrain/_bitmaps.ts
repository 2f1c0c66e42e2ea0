// The open cells of a field at one bit each, so that a jump search can scan 24 cells at a time. A second copy is
// transposed, so that columns are scanned in the same way as rows (Harabor and Grastien, 2014).

/** A scan reads a little before the first bit and after the last. */
const MARGIN_BYTES = 8;

export interface Bitmaps {
  readonly bits: DataView;
  /** The bit for a cell, in the copy that runs along rows, is this plus the cell. */
  readonly rowStart: number;
  /** In the transposed copy, it is this plus `x * columnLength + y`, where x and y count the frame. */
  readonly columnStart: number;
  readonly columnLength: number;
}

interface Flags {
  readonly openWords: DataView;
  readonly stride: number;
  readonly cellCount: number;
}

const bytesFor = (bits: number): number => (bits + 7) >> 3;

export function bitmapBytes({ stride, cellCount }: Flags): number {
  // Columns are written four at a time, so up to three more are written than there are.
  return bytesFor(cellCount) + (stride + 3) * bytesFor(cellCount / stride) + 2 * MARGIN_BYTES;
}

export function emptyBitmaps({ stride, cellCount }: Flags, buffer: ArrayBufferLike): Bitmaps {
  return {
    bits: new DataView(buffer),
    rowStart: 8 * MARGIN_BYTES,
    columnStart: 8 * (MARGIN_BYTES + bytesFor(cellCount)),
    columnLength: 8 * bytesFor(cellCount / stride),
  };
}

/** Copies the rows from `top` to before `bottom`, which count the frame. It may copy some around them too. */
export function packRows(bitmaps: Bitmaps, { openWords, stride, cellCount }: Flags, top: number, bottom: number): void {
  const bytes = new Uint8Array(bitmaps.bits.buffer);
  const rowCount = (cellCount / stride) | 0;
  const columnBytes = bitmaps.columnLength >> 3;
  const firstColumn = bitmaps.columnStart >> 3;
  for (let cell = (top * stride) & ~7, index = MARGIN_BYTES + (cell >> 3); cell < bottom * stride; cell += 8) {
    const low = openWords.getInt32(cell, true) & 0x01010101;
    const high = openWords.getInt32(cell + 4, true) & 0x01010101;
    // The product gathers the eight flags in its top byte.
    bytes[index++] = Math.imul(low | (high << 4), 0x01020408) >>> 24;
  }
  for (let y = top & ~7; y < bottom; y += 8) {
    const rows = Math.min(8, rowCount - y);
    for (let x = 0, index = firstColumn + (y >> 3); x < stride; x += 4, index += 4 * columnBytes) {
      // Each byte collects eight rows of one column.
      let columns = 0;
      for (let row = 0, cell = y * stride + x; row < rows; row++, cell += stride) {
        columns |= (openWords.getInt32(cell, true) & 0x01010101) << row;
      }
      bytes[index] = columns;
      bytes[index + columnBytes] = columns >> 8;
      bytes[index + 2 * columnBytes] = columns >> 16;
      bytes[index + 3 * columnBytes] = columns >> 24;
    }
  }
}

/** Opens or blocks one cell in both copies. */
export function writeBit(bitmaps: Bitmaps, stride: number, cell: number, isOpen: boolean): void {
  const { bits, rowStart, columnStart, columnLength } = bitmaps;
  const write = (bit: number): void => {
    const others = bits.getUint8(bit >> 3) & ~(1 << (bit & 7));
    bits.setUint8(bit >> 3, others | (+isOpen << (bit & 7)));
  };
  write(rowStart + cell);
  write(columnStart + (cell % stride) * columnLength + Math.floor(cell / stride));
}

/** 25 or more bits, with `first` as the lowest and the later ones above it. */
export function bitsFrom(bits: DataView, first: number): number {
  return bits.getInt32(first >> 3, true) >> (first & 7);
}

/** 25 or more bits, with `last` as the highest and the earlier ones below it. */
export function bitsUpTo(bits: DataView, last: number): number {
  return bits.getInt32((last >> 3) - 3, true) << (7 - (last & 7));
}
