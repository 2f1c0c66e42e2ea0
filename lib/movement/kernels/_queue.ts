// A priority queue that is only as exact as a search needs: a ring of buckets (Dial, 1969), each for a narrow range of
// keys, with no order inside a bucket. A search that reopens a cell when it finds a better way still ends with the
// right costs. Keys too far ahead for the ring wait in a heap, so with buckets of width 0 this is a plain heap.
import { Heap } from "./_heap.ts";

const BUCKETS = 256;

/** What `pop` returns when no cell is waiting. No search queues cell 0, which is a corner of the frame. */
export const NO_CELL = 0;

export class BucketQueue {
  /** No waiting key is below this, and the cell that was popped last had a key below this plus the width. */
  lowestKey = 0.5;
  private width = 0.5;
  private bucketsPerUnit = 0.5;
  /** Each bucket is a linked list. An entry is a cell and then the index of the next entry, or 0 at the end. */
  private readonly heads = new Int32Array(BUCKETS);
  private entries = new Int32Array(1024);
  private usedLength = 2;
  private freeEntry = 0;
  private inBuckets = 0;
  private bucket = 0;
  /**
   * The entries that are being popped. Those that join the same bucket meanwhile wait for the next round: taking the
   * latest first could reopen cells an exponential number of times.
   */
  private round = 0;
  private readonly distant = new Heap();

  /** Empties the queue. No key that is pushed afterwards may be much below `lowestKey`. */
  reset(lowestKey: number, width: number): void {
    if (this.inBuckets > 0) this.heads.fill(0);
    this.lowestKey = lowestKey;
    this.width = width;
    this.bucketsPerUnit = 1 / width;
    this.usedLength = 2;
    this.freeEntry =
      this.inBuckets =
      this.round =
      this.distant.size =
        0;
  }

  push(key: number, cell: number): void {
    const ahead = (key - this.lowestKey) * this.bucketsPerUnit;
    if (ahead < BUCKETS) this.add((this.bucket + (ahead > -1 ? ahead | 0 : 0)) & (BUCKETS - 1), cell);
    else this.distant.push(key, cell);
  }

  pop(): number {
    if (this.round === 0) {
      if (this.inBuckets === 0) return this.popDistant();
      this.startRound();
    }
    const { entries, round: entry } = this;
    this.round = entries[entry + 1];
    entries[entry + 1] = this.freeEntry;
    this.freeEntry = entry;
    this.inBuckets--;
    return entries[entry];
  }

  private add(bucket: number, cell: number): void {
    const entry = this.freeEntry || this.newEntry();
    const { entries, heads } = this;
    this.freeEntry = entries[entry + 1];
    entries[entry] = cell;
    entries[entry + 1] = heads[bucket];
    heads[bucket] = entry;
    this.inBuckets++;
  }

  private newEntry(): number {
    const { entries, usedLength: entry } = this;
    if (entry === entries.length) (this.entries = new Int32Array(2 * entry)).set(entries);
    this.entries[entry + 1] = 0;
    this.usedLength += 2;
    return entry;
  }

  private popDistant(): number {
    if (this.distant.size === 0) return NO_CELL;
    this.lowestKey = this.distant.keys[0];
    return this.distant.pop();
  }

  private startRound(): void {
    const { heads, distant, width } = this;
    for (;;) {
      while (distant.size > 0 && distant.keys[0] <= this.lowestKey + width) this.add(this.bucket, distant.pop());
      if (heads[this.bucket] !== 0) break;
      this.bucket = (this.bucket + 1) & (BUCKETS - 1);
      this.lowestKey += width;
    }
    this.round = heads[this.bucket];
    heads[this.bucket] = 0;
  }
}
