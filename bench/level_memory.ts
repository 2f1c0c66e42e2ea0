// Prints the bytes that one level allocates: bench/level_memory.ts <kind, or "wfc"> <side>
// The suite runs this with a young generation so large that nothing is collected meanwhile,
// so the figure counts all garbage. It leaves out the 16 bytes a cell of scratch memory that levels share.
import { memoryUsage } from "node:process";
import { MapGen, type Rand, Random, type Size, Wfc } from "gloam";

declare const gc: () => void;

const keep = Wfc.learn({ symmetry: 8, wrap: true })(Wfc.sample("keep"));
const generators: Record<string, (size: Size) => Rand<unknown>> = {
  ...MapGen.generators,
  wfc: (size) => Wfc.generate({ ...size, wrap: true })(keep),
};
const generator = generators[Deno.args[0]];
const side = Number(Deno.args[1]);

function generate(seed: number): unknown {
  return Random.run(seed)(generator({ width: side, height: side }));
}

function bytesInUse(): number {
  const { heapUsed, external } = memoryUsage();
  return heapUsed + external;
}

// Code that is not yet compiled allocates more, and the compiler allocates too.
for (let cells = 0; cells < 2e6; cells += side * side) generate(cells);
const samples = [1, 2, 3].map((seed) => {
  // The second collection waits until the first has freed the typed arrays.
  gc();
  gc();
  const before = bytesInUse();
  generate(seed);
  return bytesInUse() - before;
});
console.log(String(Math.max(...samples)));
