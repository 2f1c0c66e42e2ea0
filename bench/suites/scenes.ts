// Scenes against a hand-written loop of drawImage, in Chromium: 80x50 tiles of 16 pixels.
import { bundle } from "../../scripts/_bundle.ts";
import { launchBrowser } from "../../tests/support/browser.ts";
import type { Figure } from "../harness.ts";

const ROWS: readonly { work: string; sprites: number; scrolls: boolean }[] = [
  { work: "Scrolling a scene by a fraction of a cell", sprites: 0, scrolls: true },
  { work: "Moving 200 sprites over a still map", sprites: 200, scrolls: false },
  { work: "Both at once", sprites: 200, scrolls: true },
];

export default async function* (): AsyncGenerator<Figure> {
  const { code } = await bundle({ path: "bench/scene_page.ts" }, { format: "iife", globalName: "bench" });
  const browser = await launchBrowser();
  try {
    for (const { work, sprites, scrolls } of ROWS) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: code });
      const [ours, theirs] = await page.evaluate<number[]>(`bench.race(${sprites}, ${scrolls})`);
      await page.close();
      yield { work: `Chromium: ${work}`, value: ours, unit: "ms" };
      yield {
        work: `Chromium: ${work}, as a multiple of a drawImage loop's time`,
        value: ours / theirs,
        unit: "x",
        atMost: 1.5,
      };
    }
  } finally {
    await browser.close();
  }
}
