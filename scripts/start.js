import { buildPage } from "./build/index.js";
import { serve } from "./server.js";
import { DIST, main } from "./shell.js";

await main(buildPage);
// If the usual port is taken, any free one will do.
const { url } = await serve(DIST, { port: Number(process.env.PORT ?? 8080) }).catch(() => serve(DIST));
console.log(`cyclic-squares is at ${url} (Ctrl+C stops it)`);
