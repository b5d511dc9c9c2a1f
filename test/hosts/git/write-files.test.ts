import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeFiles } from "../../../src/hosts/git/write-files.js";
import { tempDir } from "../../support/repo.js";

const OLD = { "a.md": "A", "gone.md": "Gone", "z.md": "Z" };
const bytes = (text) => text && Buffer.from(text);
const PLAN = Object.entries({ "a.md": "New A", "gone.md": undefined, "new/b.md": "B", "z.md": "New Z" }).map(
  ([path, text]) => ({ path, before: bytes(OLD[path]), after: bytes(text) }),
);

function folder() {
  const dir = tempDir();
  for (const [path, text] of Object.entries(OLD)) fs.writeFileSync(join(dir, path), text);
  return dir;
}

const contentsOf = (dir) =>
  Object.fromEntries(
    fs.readdirSync(dir, { recursive: true, encoding: "utf8" }).map((path) => {
      return [path, fs.statSync(join(dir, path)).isFile() ? fs.readFileSync(join(dir, path), "utf8") : "a folder"];
    }),
  );

/** Runs `action` just before the nth call of a function of the file system. */
function before(name, nth, action) {
  const real = fs[name];
  let calls = 0;
  vi.spyOn(fs, name).mockImplementation((...args) => {
    if (++calls === nth) action();
    return real(...args);
  });
}

const fail = () => {
  throw new Error("ENOSPC");
};

afterEach(() => vi.restoreAllMocks());

test.each(["writeFileSync", "renameSync"].flatMap((name) => [1, 2, 3].map((nth) => ({ name, nth }))))(
  "if call $nth of $name fails, every file is as it was",
  ({ name, nth }) => {
    const dir = folder();
    before(name, nth, fail);
    expect(() => writeFiles(dir, PLAN)).toThrow(/Cannot write .*ENOSPC/);
    expect(contentsOf(dir)).toEqual(OLD);
  },
);

test.each([
  { path: "z.md", nth: 1 },
  { path: "z.md", nth: 3 },
  { path: "gone.md", nth: 2 },
  { path: "new/b.md", nth: 1 },
])("$path, saved just before rename $nth, is kept and the rest is undone", ({ path, nth }) => {
  const dir = folder();
  before("renameSync", nth, () => fs.writeFileSync(join(dir, path), "Typed"));
  expect(() => writeFiles(dir, PLAN)).toThrow(/changed after Codify read it/);
  expect(contentsOf(dir)).toMatchObject({ ...OLD, [path]: "Typed" });
});

test("works where there are no hard links", () => {
  const dir = folder();
  vi.spyOn(fs, "linkSync").mockImplementation(fail);
  writeFiles(dir, PLAN);
  expect(contentsOf(dir)).toEqual({ "a.md": "New A", new: "a folder", "new/b.md": "B", "z.md": "New Z" });
});

test("a file that the plan did not read is never replaced", () => {
  const dir = folder();
  expect(() => writeFiles(dir, [{ path: "a.md", after: bytes("New") }])).toThrow(/has not read/);
  expect(contentsOf(dir)).toEqual(OLD);
});
