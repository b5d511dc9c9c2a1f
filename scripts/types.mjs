// Writes dist/types: the declarations that the package's exports reach, and no others.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";

const all = mkdtempSync(join(tmpdir(), "codify-types-"));
execFileSync("npx", ["tsc", "-p", "tsconfig.types.json", "--outDir", all], { stdio: "inherit" });
rmSync("dist/types", { recursive: true, force: true });

const reached = new Set(["index.d.ts"]);
for (const path of reached) {
  cpSync(join(all, path), join("dist/types", path));
  for (const [, target] of readFileSync(join(all, path), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)) {
    reached.add(posix.join(posix.dirname(path), `${target}.d.ts`));
  }
}
rmSync(all, { recursive: true });
