// Scenes against a hand-written loop of drawImage, in Chromium: 80x50 tiles of 16 pixels.
import { bundle } from "../../scripts/_bundle.ts";
import { launchBrowser } from "../../tests/support/browser.ts";
import type { Figure } from "../harness.ts";

const ROWS: readonly { work: string; sprites: number; range: number }[] = [
  { work: "Scrolling a scene by a fraction of a cell", sprites: 0, range: 1 },
  { work: "Moving 200 sprites over a still map", sprites: 200, range: 0 },
  { work: "Both at once", sprites: 200, range: 1 },
  {
    work: "Scrolling a pixel a frame over a map of 180x150, which paints the cells that come into view",
    sprites: 0,
    range: 100,
  },
];

export default async function* (): AsyncGenerator<Figure> {
  const { code } = await bundle({ path: "bench/scene_page.ts" }, { format: "iife", globalName: "bench" });
  const browser = await launchBrowser();
  try {
    for (const { work, sprites, range } of ROWS) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: code });
      const [ours, theirs] = await page.evaluate<number[]>(`bench.race(${sprites}, ${range})`);
      await page.close();
      yield { work: `Chromium: ${work}`, value: ours, unit: "ms" };
      yield {
        work: `Chromium: ${work}, as a multiple of a drawImage loop's time`,
        value: ours / theirs,
        unit: "x",
        atMost: range <= 1 ? 1.5 : undefined,
      };
    }
  } finally {
    await browser.close();
  }
}
