// Web.run in Chromium, driven by real input.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Input } from "gloam";
import { addHelpers, HTML, keys, play, press, settle, taken } from "../support/session_page.ts";
import { checkInPages } from "../support/web_page.ts";

async function keyboard(page) {
  await play(page, "first", { capture: ["ctrl+s"] });
  await press(page, "a Shift+A Space ArrowDown PageDown End Shift+ArrowUp Control+End Numpad7 Shift+Numpad7 Numpad5");
  const named = keys("a", "A", " ", "down", "pageDown", "end", "shift+up", "ctrl+end", "home", "shift+7", "begin");
  deepEqual(await taken(page), named);
  await press(page, "Enter Backspace Escape Control+s");
  deepEqual(await taken(page), keys("enter", "backspace", "escape", "ctrl+s"));
  deepEqual(await page.evaluate(() => [scrollY, prevented.splice(0).length]), [0, 15]);
  await press(page, "Control+f Alt+x F2 Control+z Meta+c Shift");
  deepEqual(await taken(page), keys("ctrl+f", "alt+x", "f2", "ctrl+z"));
  await press(page, "Tab");
  deepEqual(await taken(page), [Input.key("tab"), { kind: "focus", focused: false }]);
  deepEqual(await page.evaluate(() => [prevented, document.activeElement.id]), [[], "name"]);
}

async function composedText(page) {
  await page.fill("#name", "two words");
  await press(page, "Control+a Control+c");
  await play(page, "first", { focus: true });
  const devTools = await page.context().newCDPSession(page);
  const compose = async (text) => {
    await devTools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Process", windowsVirtualKeyCode: 229 });
    await devTools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  };
  await devTools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Dead" });
  await compose("´");
  deepEqual(await taken(page), []);
  await page.keyboard.insertText("é");
  for (const text of ["に", "にほん"]) await compose(text);
  equal(await page.locator("textarea").evaluate((field) => field.style.opacity), "1");
  await page.keyboard.insertText("日本");
  await page.keyboard.insertText("🐉");
  deepEqual(await taken(page), keys("é", "日", "本", "🐉"));
  await press(page, "Control+v");
  await page.locator("textarea").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a\r\nb\rc");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  deepEqual(await taken(page), [{ kind: "paste", text: "two words" }, { kind: "paste", text: "a\nb\nc" }]);
}

async function widgets(page) {
  await page.evaluate(() => {
    const { Canvas, Draw, GridList, TextField } = G;
    const row = { x: 0, y: 0, width: 20 };
    const table = { x: 0, y: 2, width: 31, height: 11, count: 10_000, columns: 100, itemWidth: 5 };
    const item = ({ index, x, y, selected }) =>
      Draw.text({ at: { x, y }, text: String(index), style: { reverse: selected } });
    play("first", { capture: ["ctrl+u"] }, {
      init: () => ({ name: TextField.make({ maxLength: 8 }), list: GridList.initial }),
      update: ({ name, list }, event) => ({
        state: games.first.state = {
          name: TextField.update(event, row)(name),
          list: "at" in event ? GridList.update(event, table)(list) : list,
        },
      }),
      view: ({ name, list }, { width, height }) =>
        Canvas.draw(TextField.draw(row)(name), GridList.draw({ ...table, item })(list))(Canvas.make(width, height)),
    });
  });
  const state = async () => (await settle(page), page.evaluate(() => games.first.state));
  const shows = (pattern) =>
    page.waitForFunction((pattern) => pattern.test(document.querySelector("canvas").textContent), pattern);
  await press(page, "x Control+u Z o");
  await page.keyboard.insertText("e\u0308👩‍🚀龍");
  await press(page, "ArrowLeft Backspace");
  equal((await state()).name.text, "Zoe\u0308龍");
  // The cursor is the wide glyph in reverse video, and an input method shows its candidates there.
  const cursor = await page.locator("canvas").evaluate((canvas) =>
    [25, 30, 49, 55].map((x) => canvas.getContext("2d").getImageData(x, 0, 1, 1).data[0] > 127)
  );
  deepEqual([cursor, (await page.locator("textarea").boundingBox()).x], [[false, true, true, false], 30]);
  await page.mouse.click(12, 5);
  await page.keyboard.type("123456");
  await shows(/^Z1234oe\u0308龍\n/);

  await page.mouse.click(105, 45);
  equal((await state()).list.selected, 202);
  await page.mouse.move(255, 105);
  await page.mouse.down();
  await page.mouse.move(155, 65, { steps: 3 });
  await page.mouse.up();
  await shows(/\n\n402 +403 /);
  await page.mouse.wheel(0, 120);
  await shows(/\n\n702 +703 /);
  equal(await page.evaluate(() => scrollY), 0);
}

async function twoGames(page) {
  await play(page, "first");
  await play(page, "second", { mouse: "none" });
  await press(page, "a");
  await page.click("#second");
  await press(page, "b");
  await page.click("#name");
  await press(page, "c");
  const focus = (focused) => ({ kind: "focus", focused });
  deepEqual(await taken(page), [Input.key("a"), focus(false)]);
  deepEqual(await taken(page, "second"), [focus(true), Input.key("b"), focus(false)]);
  equal(await page.inputValue("#name"), "c");
}

Deno.test("input to Web.run in Chromium", (t) =>
  checkInPages(t, { html: HTML, prepare: addHelpers }, [
    ["keys arrive as in a terminal, the page stays still, and shortcuts are left alone", keyboard],
    ["dead keys, an input method and paste", composedText],
    ["a text field and a grid list", widgets],
    ["two games and a text box share a page", twoGames],
  ]));
