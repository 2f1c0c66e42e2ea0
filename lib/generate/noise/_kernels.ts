import { cellular1, cellular2, cellular3, cellular4 } from "./_cellular.ts";
import type { Kind } from "./_noise.ts";
import { type AddRow, type Layered, layered, type Octave } from "./_octaves.ts";
import { addPerlinRow, perlin1, perlin2, perlin3, perlin4 } from "./_perlin.ts";
import { layeredSimplex3, simplex1, simplex2, simplex4 } from "./_simplex.ts";
import { addSimplexRow } from "./_simplex_plane.ts";
import { addWaveletRow, wavelet1, wavelet2, wavelet3 } from "./_wavelet.ts";

/** One layer of one kind, from -1 to 1, in lattice coordinates. A period of 0 means that the plane does not repeat. */
export interface Kernels {
  readonly line: (key: number, x: number) => number;
  readonly plane: (key: number, x: number, y: number, periodX: number, periodY: number) => number;
  /** Unlike the others, this gives the sum of all layers. */
  readonly layeredSpace: (octaves: readonly Octave[]) => Layered;
  readonly spacetime?: (key: number, x: number, y: number, z: number, w: number) => number;
  /** A faster way to the same bits as `plane`, without periods. */
  readonly addRow?: AddRow;
}

export const KERNELS: Readonly<Record<Kind, Kernels>> = {
  simplex: {
    line: simplex1,
    plane: simplex2,
    layeredSpace: layeredSimplex3,
    spacetime: simplex4,
    addRow: addSimplexRow,
  },
  perlin: {
    line: perlin1,
    plane: perlin2,
    layeredSpace: (octaves) => layered(perlin3, octaves),
    spacetime: perlin4,
    addRow: addPerlinRow,
  },
  wavelet: {
    line: wavelet1,
    plane: wavelet2,
    layeredSpace: (octaves) => layered(wavelet3, octaves),
    addRow: addWaveletRow,
  },
  cellular: {
    line: cellular1,
    plane: cellular2,
    layeredSpace: (octaves) => layered(cellular3, octaves),
    spacetime: cellular4,
  },
};
