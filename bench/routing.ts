// Takes list items out of a repository's rule files, and counts those that routing brings back to their file, and those
// that placing brings back to their section. Usage: tsx bench/routing.ts CLONE...
import { inCheckout } from "../src/hosts/local/checkout.js";
import { ruleFromWords } from "../src/learners/stated/state.js";
import { openLibrary } from "../src/skills/find/library.js";
import { Scopes } from "../src/skills/find/scope.js";
import { type Statement, statementsOf } from "../src/skills/markdown/statements.js";
import { place } from "../src/skills/place/place.js";
import { pictureOf } from "../src/skills/route/picture.js";
import { routeOf } from "../src/skills/route/route.js";
import { isImperative } from "../src/text/sentences.js";

const PER_FILE = 4;

/** Instructions of one line and at least eight words, each followed by another item. */
function sampleOf(text: string): Statement[] {
  const lines = text.split("\n");
  const rules = statementsOf(text).filter(
    ({ text: words, line, example }) =>
      !example &&
      /^[-*] /.test(lines[line] ?? "") &&
      /^[-*] /.test(lines[line + 1] ?? "") &&
      words.split(" ").length >= 8 &&
      words.length < 250 &&
      isImperative(words.replaceAll("**", "")),
  );
  return rules.filter((_, at) => at % Math.ceil(rules.length / PER_FILE) === 0);
}

const counts = { rules: 0, file: 0, runnerUp: 0, alwaysRead: 0, section: 0 };
for (const repo of process.argv.slice(2)) {
  await inCheckout({ repo }, async ({ workspace, settings }) => {
    const { profiles } = pictureOf(await openLibrary(workspace, settings));
    const taken = profiles.flatMap(({ file: { path }, text }) => {
      const sample = sampleOf(text);
      const rest = text.split("\n").filter((_, at) => !sample.some(({ line }) => line === at));
      workspace.write(path, rest.join("\n"));
      return sample.map((statement) => ({ path, statement }));
    });
    const library = await openLibrary(workspace, settings);
    const scopes = new Scopes(library);
    for (const { path, statement } of taken) {
      const rule = ruleFromWords(statement.text);
      const { file, runnerUp } = routeOf(library, scopes, rule);
      counts.rules++;
      if (file.path === path) counts.file++;
      else if (runnerUp?.path === path) counts.runnerUp++;
      else if (pictureOf(library).of(file)?.alwaysRead) counts.alwaysRead++;
      if (place(workspace.text(path) ?? "", rule, false)?.placement.section === statement.under.at(-1))
        counts.section++;
    }
  });
}
console.table([counts]);
