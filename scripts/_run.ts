/** Runs a program to its end, and gives its standard output. If it fails, the error holds all that it printed. */
export async function run(
  command: string,
  args: readonly string[],
  options: Deno.CommandOptions = {},
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(command, { ...options, args: [...args] }).output();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${[command, ...args].join(" ")} failed:\n${output}${errors}`);
  return output;
}

/** Does some work in a new folder outside the checkout, and removes it afterwards. */
export async function inScratchFolder<A>(work: (folder: string) => Promise<A>): Promise<A> {
  const folder = await Deno.makeTempDir({ prefix: "gloam_" });
  try {
    return await work(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
