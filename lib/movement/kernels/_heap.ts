/** A binary heap of cells in flat arrays, lowest key first. A cell whose key falls is pushed again. */
export class Heap {
  keys: Float64Array = new Float64Array(256);
  cells: Int32Array = new Int32Array(256);
  size = 0;

  push(key: number, cell: number): void {
    if (this.size + 1 === this.keys.length) this.grow();
    const { keys, cells } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[hole] = keys[parent];
      cells[hole] = cells[parent];
      hole = parent;
    }
    keys[hole] = key;
    cells[hole] = cell;
  }

  /** Removes the cell whose key is `keys[0]`. */
  pop(): number {
    const { keys, cells } = this;
    const top = cells[0];
    const size = --this.size;
    const key = keys[size];
    let hole = 0;
    for (let child = 1; child < size; hole = child, child = 2 * hole + 1) {
      // Adding the comparison avoids a branch that the processor could not predict.
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      cells[hole] = cells[child];
    }
    keys[hole] = key;
    cells[hole] = cells[size];
    return top;
  }

  private grow(): void {
    const { keys, cells } = this;
    (this.keys = new Float64Array(2 * keys.length)).set(keys);
    (this.cells = new Int32Array(2 * keys.length)).set(cells);
  }
}
