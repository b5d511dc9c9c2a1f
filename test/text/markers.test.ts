import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { endBeforeMarker, hasCodifyComment, markersIn, mayHoldMarker, withoutMarkers } from "../../src/text/markers.js";
import { Handbook, RULES } from "../support/handbook.js";

test.each(["<!-- codify:k3f9a2 -->", "<!--codify:k3f9a2-->", "<!--  codify: k3f9a2\t-->"])(
  "%s is a marker",
  (marker) => {
    const line = `Use tabs. ${marker}`;
    expect([markersIn(line), withoutMarkers(line), endBeforeMarker(line)]).toEqual([["k3f9a2"], "Use tabs.", 9]);
    expect([mayHoldMarker(line), hasCodifyComment(line), markersIn(`\`${marker}\``)]).toEqual([true, true, []]);
  },
);

test("check enforces a rule whose marker has no spaces, and spares the rule's own line", async () => {
  const repo = new Handbook({
    "AGENTS.md": "# Agents\n\n- Write GitHub, not Github. <!--codify:k3f9a2-->\n- Push to Github.\n",
    [RULES]: `version: 1
rules:
  - { id: k3f9a2, text: 'Write GitHub, not Github.', subject: skills, target: AGENTS.md,
      detector: { kind: swap, swaps: [{ from: Github, to: GitHub }], exactCase: true } }
`,
  });
  expect((await check({ repo: repo.dir })).findings).toMatchObject([{ path: "AGENTS.md", line: 4 }]);
});
