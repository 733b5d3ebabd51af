import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { npm, output, run } from "../scripts/shell.js";

/** A new project with these files, and the package installed from its packed tarball. */
export function projectWithPackage(files) {
  const cwd = mkdtempSync(join(tmpdir(), "cyclic-squares-"));
  const packed = output(...npm("pack", "--ignore-scripts", "--silent", "--pack-destination", cwd));
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    writeFileSync(join(cwd, name), text);
  run(...npm("install", "--silent", "--no-audit", `./${packed.split("\n").at(-1)}`), { cwd });
  return cwd;
}
