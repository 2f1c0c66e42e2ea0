// gloam/web against rot.js' displays, in Chromium: 80x50 cells in 64 pairs of colours.
import { bundle } from "../../scripts/_bundle.ts";
import { launchBrowser } from "../../tests/support/browser.ts";
import type { Figure } from "../harness.ts";
import type { RaceName } from "../web_page.ts";

const ROWS: readonly {
  race: RaceName;
  work: string;
  rival: string;
  atLeast?: number;
}[] = [
  { race: "scroll", work: "A scrolling frame, from building the canvas to pixels", rival: "rect", atLeast: 3 },
  { race: "tiles", work: "The same with tinted 16x16 tiles", rival: "tile", atLeast: 10 },
  { race: "changes", work: "Painting 50 changed cells", rival: "rect", atLeast: 1 },
  { race: "builtChanges", work: "Building the canvas and painting 50 changed cells", rival: "rect" },
];

export default async function* (): AsyncGenerator<Figure> {
  const { code } = await bundle({ path: "bench/web_page.ts" }, { format: "iife", globalName: "bench" });
  const browser = await launchBrowser();
  try {
    for (const { race, work, rival, atLeast } of ROWS) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: code });
      const [ours, theirs] = await page.evaluate<number[]>(`bench.race("${race}")`);
      await page.close();
      yield { work: `Chromium: ${work}`, value: ours, unit: "ms" };
      yield {
        work: `Chromium: ${work}, beside rot.js' ${rival}`,
        value: theirs / ours,
        unit: "x",
        atLeast,
      };
    }
  } finally {
    await browser.close();
  }
}
