// The map service as a Cloudflare Worker. `export { default } from "gloam/edge"` alone would do.
import service, { generators } from "gloam/edge";

// Code that has never run is several times slower, and the free tier gives a request 10 ms of CPU. Start-up has a larger
// budget of its own, so each kind and format is rehearsed here.
const FORMATS = ["json", "text", "ansi", "html", "png", "xp", "tmj"];
const rehearse = (path: string): Promise<Response> =>
  service.fetch(new Request(`http://localhost${path}`, { method: "HEAD" }));
for (let seed = 0; seed < 4; seed++) {
  for (const [index, kind] of Object.keys(generators).entries()) {
    // The kinds of wave function collapse come next. They are slower, so they get a small map.
    const query = index < FORMATS.length ? `format=${FORMATS[index]}` : "width=24&height=16";
    await rehearse(`/map?seed=${seed}&kind=${kind}&${query}`);
  }
  await rehearse(`/map?seed=${seed}&kind=dungeon`);
  await rehearse(`/map?seed=${seed}&kind=caves&hex=oddR&locks=2`);
  for (const kind of ["caves", "overland"]) await rehearse(`/chunk?seed=${seed}&kind=${kind}`);
}

export default service;
