// Allocating a buffer costs as much as a fifth of a whole field of view, so small arrays are cut from a shared one.
// No byte is used twice, so results never change. An array that is kept prevents the collection of its whole slab.

const SLAB_BYTES = 16384;
const LARGEST_SHARED = SLAB_BYTES / 8;

let slab: ArrayBuffer | undefined;
let used = 0;

/** A new array of zeros. */
export function freshBytes(length: number): Uint8Array {
  if (length > LARGEST_SHARED) return new Uint8Array(length);
  if (!slab || used + length > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += length;
  return new Uint8Array(slab, used - length, length);
}
