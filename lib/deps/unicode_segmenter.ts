// Pinned exactly: a new Unicode version changes how text is laid out. The package carries its own tables, and asks
// the engine nothing.
export { collectGraphemes, countGraphemes, graphemeSegments } from "npm:unicode-segmenter@0.17.3/grapheme";
