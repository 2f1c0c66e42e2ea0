import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Html, Text } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { AWKWARD, blue, cells, EMOJI, rawCanvas, red, STEADY } from "../support/screen.ts";

const inside = (text: string, options = {}) =>
  Html.render(options)(Text.toCells({ markup: true })(text)).replace(/^<pre[^>]*>|<\/pre>$/g, "");

Deno.test("HTML holds the canvas's text, and no markup but its own", () => {
  holds(fc.property(rawCanvas([...STEADY, ...EMOJI, ...AWKWARD, ..."<>&\"'"], 8, 2), (canvas) => {
    const text = Html.render()(canvas).replace(/<(pre|span) style="[^"<>]*">|<\/(pre|span)>/g, "");
    ok(!/[<>"']|&(?!#\d+;)/.test(text));
    equal(text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)), Canvas.toText(canvas));
  }));
});

Deno.test("cells that look alike share a span, and styles become CSS", () => {
  equal(
    inside("a[red]b─[on #00f8]c"),
    'a<span style="color:#ff0000">b─</span><span style="color:#ff0000;background:#0000ff88">c</span>',
  );
  equal(
    inside("[bold italic underline strikethrough overline]a"),
    '<span style="font-weight:bold;font-style:italic;text-decoration:underline line-through overline">a</span>',
  );
  equal(inside("[reverse]a", { fg: red, bg: blue }), '<span style="color:#0000ff;background:#ff0000">a</span>');
  equal(inside("[reverse lime on white]a"), '<span style="color:#ffffff;background:#00ff00">a</span>');
  deepEqual(inside("龍☺a").match(/width:\dch/g), ["width:2ch", "width:1ch"]);
});

Deno.test("a page escapes its title and takes the theme", () => {
  const page = Html.page({ title: "</title>&", bg: Color.white })(cells("@"));
  match(page, /^<!doctype html>.*<title>&#60;\/title&#62;&#38;<\/title>.*<body style="background:#ffffff">/s);
  refuses(() => Html.page({ title: 1 }), /Html.page: title/);
  refuses(() => Html.render({ bg: "reed" }), /Html.render: bg/);
});
