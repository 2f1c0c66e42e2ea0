// What the checks of Web.painter use inside their pages.

/** Runs in the page. */
export function addHelpers() {
  const { Canvas, Color, Grid, Tileset } = G;
  globalThis.newCanvas = () => document.body.appendChild(document.createElement("canvas"));
  globalThis.pixelsOf = (target) => target.getContext("2d").getImageData(0, 0, target.width, target.height).data;
  globalThis.differences = (one, other) =>
    one.length === other.length ? one.reduce((count, byte, index) => count + (byte !== other[index]), 0) : Infinity;
  globalThis.canvasOf = (rows) => Canvas.fromGrid(Grid.fromRows(rows));
  globalThis.text = G.Text.toCells({ markup: true });
  const sheet = Grid.make(24, 6, (x, y) => Color.rgb(x * 10, y * 50, 200, [255, 0, 255, 100][(x * 7 + y * 3) % 4]));
  const glyphs = Object.fromEntries(["@", "#", ".", "🐉"].map((glyph, x) => [glyph, { x, y: 0 }]));
  globalThis.sprites = (options) => Tileset.fromSprites({ tileWidth: 6, glyphs, ...options })(sheet);
}
