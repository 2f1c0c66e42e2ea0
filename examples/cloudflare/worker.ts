// The map service as a Cloudflare Worker. `export { default } from "gloam/edge"` alone would do.
import service from "gloam/edge";

// Code that has never run is several times slower, and the free tier gives a request 10 ms of CPU. Start-up has a larger
// budget of its own, so each kind and format is rehearsed here.
const KINDS = ["rooms", "bsp", "caves", "maze", "drunkard", "island", "halls", "crypt", "caverns", "warren"];
const FORMATS = ["json", "text", "ansi", "html", "png", "xp"];
const rehearse = (path: string): Promise<Response> =>
  service.fetch(new Request(`http://localhost${path}`, { method: "HEAD" }));
for (let seed = 0; seed < 4; seed++) {
  for (const [index, kind] of KINDS.entries()) {
    await rehearse(`/map?seed=${seed}&kind=${kind}&format=${FORMATS[index % FORMATS.length]}`);
  }
  await rehearse(`/map?seed=${seed}&kind=caves&hex=oddR&locks=2`);
  for (const kind of ["caves", "overland"]) await rehearse(`/chunk?seed=${seed}&kind=${kind}`);
}

export default service;
