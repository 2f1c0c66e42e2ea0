import { Buffer } from "node:buffer";
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { run } from "gloam/cli";

export function collector(traits = {}) {
  const chunks = [];
  return { ...traits, chunks, write: (bytes, done) => (chunks.push(bytes), done()) };
}

/** Runs a command line in this process. A string is split at its spaces. */
export async function gloam(line: string | string[], input: string | Uint8Array = "", traits = {}) {
  const [output, errors] = [collector(traits), collector()];
  const args = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
  const status = await run(args, { input: ReadableStream.from([Buffer.from(input)]), output, errors });
  const bytes = Buffer.concat(output.chunks);
  return {
    status,
    bytes: new Uint8Array(bytes),
    text: bytes.toString(),
    errors: Buffer.concat(errors.chunks).toString(),
  };
}

/** The result of a command line that must succeed in silence. */
export async function succeeds(line: string | string[], input?: string | Uint8Array, traits = {}) {
  const result = await gloam(line, input, traits);
  deepEqual([result.errors, result.status], ["", 0]);
  return result;
}

/** Asserts an exit status, no output, and one printable line on standard error. */
export function assertFailure(result, status: number, message: RegExp) {
  match(result.errors, message);
  match(result.errors, /^gloam[^\p{Cc}]*\n$/u);
  equal(result.text, "");
  equal(result.status, status);
}

export const namesIn = (folder: string) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
