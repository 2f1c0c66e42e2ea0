// Apart from unicode_segmenter.ts, so that only those who ask about letters bundle their tables.
export { isAlphanumeric } from "npm:unicode-segmenter@0.17.3/general";
