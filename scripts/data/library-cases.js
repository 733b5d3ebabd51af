// Writes what galois and reedsolo make of some words, for the tests of the descending order.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setUpPython } from "../setup/python.js";
import { main, output, ROOT } from "../shell.js";

await main(async () => {
  const python = await setUpPython("coding-libraries", { galois: "0.4.13", reedsolo: "1.7.0" });
  const cases = output(python, [join(ROOT, "scripts/data/library-cases.py")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (!cases) throw new Error("The libraries gave no cases.");
  writeFileSync(join(ROOT, "tests/cases/libraries.json"), `${cases}\n`);
});
