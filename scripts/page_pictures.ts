// Draws the manual's pictures from its own examples. Where a page shows images/pages/<name>.png straight after a `ts`
// block, that block's `picture` is drawn: an image as it is, and a canvas set in type by Chromium.
// With an argument, it draws only the pictures whose name contains that text.
import { pathToFileURL } from "node:url";
import { type Canvas, Html, type Image, Png } from "gloam";
import { launchBrowser } from "../tests/support/browser.ts";
import { allExamples, writeExample } from "./_examples.ts";
import { ROOT } from "./_files.ts";
import { inScratchFolder } from "./_run.ts";

const isCanvas = (picture: Canvas | Image): picture is Canvas => "glyph" in picture.at(0, 0);

const examples = allExamples().filter(({ picture }) => picture?.includes(Deno.args[0] ?? ""));
Deno.mkdirSync(`${ROOT}docs/images/pages`, { recursive: true });
// The examples print their pictures too.
console.log = () => {};
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  for (const example of examples) {
    const path = `${ROOT}docs/images/pages/${example.picture}.png`;
    const { picture }: { picture: Canvas | Image } = await inScratchFolder((folder) =>
      import(pathToFileURL(writeExample(folder, example)).href)
    );
    if (!isCanvas(picture)) {
      const file = Png.encode()(picture);
      if (file._tag === "Left") throw new Error(`${example.place}: ${file.left.message}`);
      Deno.writeFileSync(path, file.right);
    } else {
      await page.setContent(Html.page()(picture));
      // At this size a cell of DejaVu Sans Mono is close to a whole number of pixels, which leaves no seams.
      await page.addStyleTag({ content: "pre { font-size: 16.61px }" });
      await page.locator("pre").screenshot({ path });
    }
  }
} finally {
  await browser.close();
}
