/** The index of the lowest bit that is set, or -1 if none is. */
export function lowestBit(bits: number): number {
  // Unlike -bits, this is never -0, which would not be an integer to the compiler.
  return 31 - Math.clz32(bits & (0 - bits));
}
