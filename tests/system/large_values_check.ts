// Values too large for the quick tests.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import * as Option from "fp-ts/lib/Option.js";
import * as State from "fp-ts/lib/State.js";
import { Grid, Random } from "gloam";
import { ROOT } from "../../scripts/_files.ts";

Deno.test("a million cells are traversed with State and with Option", () => {
  const die = Random.int(1, 6);
  const grid = Grid.view(1000, 1000, (x) => x);
  const rolled = Random.run("ember")(Grid.traverse(State.Applicative)(() => die)(grid));
  const rolls = Random.run("ember")(Random.repeat(1e6)(die));
  equal(Grid.count((roll, x, y) => roll !== rolls[1000 * y + x])(rolled), 0);
  deepEqual(Grid.traverse(Option.Applicative)(Option.some)(grid).value.at(999, 999), 999);
});

const MANY_FAULTS = `
  import * as t from "io-ts";
  import { Codec } from "gloam";
  const many = (item, count) => "[" + (item + ",").repeat(count) + item + "]";
  const points = many('{"x":"a","y":"b"}', 1e6);
  const map = '{"version":1,"width":0,"height":0,"transparent":"","walkable":"","explored":""}';
  for (const [codec, text] of [
    [t.array(Codec.point), points],
    [Codec.versioned(t.type({ trail: t.array(Codec.point) })), '{"version":1,"data":{"trail":' + points + "}}"],
    [Codec.level, '{"version":1,"map":' + map + ',"rooms":[],"doors":' + points + "}"],
    [t.array(t.string), many("0", 9e6)],
  ]) console.log(Codec.parse(codec)(text).left.message);
`;

Deno.test("an 18 MB save full of faults is refused within a heap of 256 MB", () => {
  const args = ["eval", "--no-check", "--v8-flags=--max-old-space-size=256", MANY_FAULTS];
  const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).outputSync();
  equal(code, 0, new TextDecoder().decode(stderr));
  match(
    new TextDecoder().decode(stdout),
    /^\[0\]\.x: .*\ndata\.trail\[0\]\.x: .*\ndoors\[0\]\.x: .*\n\[0\]: expected string/,
  );
});
