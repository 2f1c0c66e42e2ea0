// Pinned exactly: a new Unicode version changes how text is laid out. Only this entry point is free of the engine's
// own Unicode tables; "/general" and "/emoji" use property escapes.
export { collectGraphemes, countGraphemes, graphemeSegments } from "npm:unicode-segmenter@0.17.3/grapheme";
