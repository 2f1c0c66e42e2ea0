// The one neighbour table. Its order breaks ties in paths and generators, so it never changes.
// The four cardinal steps (N, E, S, W) come first, then the diagonals (NE, SE, SW, NW):
// diagonal 4 + i lies between cardinals i and (i + 1) % 4.

export const STEP_X: readonly number[] = [0, 1, 0, -1, 1, 1, -1, -1];
export const STEP_Y: readonly number[] = [-1, 0, 1, 0, -1, 1, 1, -1];
