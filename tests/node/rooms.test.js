// The shape of the source: no circle of imports, and no room too crowded to take in at a glance.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { test } from "node:test";
import { circles, importsOf } from "../../scripts/imports.js";
import { ROOT } from "../../scripts/shell.js";

const SOURCE = join(ROOT, "src");
const imports = importsOf(SOURCE);

test("no files or folders of the crate import each other in a circle", () => {
  assert.deepEqual(circles(imports), []);
});

test("a name is followed through re-exports to its file, and a circle through it is found", () => {
  assert.ok(imports.get("words/correction").has("distance/recipes/walk"));
  assert.ok(imports.get("api/untyped/request").has("api/values/fields"));
  const spoilt = new Map(imports).set("distance/bound", new Set(["distance/recipes/walk"]));
  assert.ok(circles(spoilt).some((circle) => circle.includes("distance/bound")));
});

test("no folder of api, distance or search has more than a dozen files besides its list", () => {
  const counts = new Map();
  for (const top of ["api", "distance", "search"]) {
    for (const file of readdirSync(join(SOURCE, top), { recursive: true })) {
      const folder = join(top, file, "..");
      if (/(?<!\bmod)\.rs$/.test(file)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
  }
  assert.ok(counts.size > 20);
  assert.deepEqual(
    [...counts].filter(([, count]) => count > 12),
    [],
  );
});

test("each room of the views uses only those before it", () => {
  const [views, rooms] = [join(ROOT, "www/views"), ["text", "parts", "form", "panels", "page"]];
  const roomOf = (file) => rooms.indexOf(relative(views, file).split(sep)[0]);
  assert.deepEqual(readdirSync(views).sort(), rooms.toSorted());
  const files = readdirSync(views, { recursive: true }).filter((file) => file.endsWith(".js"));
  const backwards = files.flatMap((file) =>
    [...readFileSync(join(views, file), "utf8").matchAll(/ from "(\.[^"]*)"/g)]
      .filter(([, path]) => roomOf(join(views, file, "..", path)) > roomOf(join(views, file)))
      .map(([, path]) => `${file}: ${path}`),
  );
  assert.deepEqual(backwards, []);
});
