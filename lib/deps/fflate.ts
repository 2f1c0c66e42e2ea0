// The browser build runs everywhere. The default one calls `require` as it loads, to find Node's worker threads.
export { deflateSync, zlibSync } from "npm:fflate@^0.8.4/browser";
