/** The cases of a vector file, such as "libtcod/line". */
export function vectors(name: string) {
  return JSON.parse(Deno.readTextFileSync(new URL(`../vectors/${name}.json`, import.meta.url))).cases;
}

export const point = ([x, y]: number[]) => ({ x, y });
export const color = ([r, g, b]: number[]) => ({ r, g, b, a: 255 });

const samples = Deno.env.get("GLOAM_SAMPLES");

/** Tests of other people's files pass `{ ignore: noSamples }`. */
export const noSamples = !samples;

/** A file in the folder that GLOAM_SAMPLES names, such as "movingai/arena.map". */
export const sampleBytes = (path: string) => Deno.readFileSync(`${samples}/${path}`);
export const sampleText = (path: string) => new TextDecoder().decode(sampleBytes(path));
