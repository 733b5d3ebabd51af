import { homedir } from "node:os";
import { join } from "node:path";

/** Outside the checkout, so that every clone shares it. */
export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "cyclic-squares");
