import { buildAll } from "./build/index.js";
import { main } from "./shell.js";

await main(buildAll);
