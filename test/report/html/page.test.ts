import { expect, test } from "vitest";
import { renderBackfillPage } from "../../../src/report/html/page.js";

function render({
  text = "Write `GitHub`, not \\*Github\\*.",
  raw = "Github",
  url = "https://github.com/acme/docs",
} = {}) {
  const corrections = ["2025-01-10", "2025-01-20", "2025-04-02"].map((day, at) => ({
    ...{ id: `c${at}`, kind: "commit", pull: at + 1, date: `${day}T09:00:00Z`, by: raw, path: raw, line: 3 },
    ...{ before: `Ask ${raw}`, after: "Ask GitHub", context: { before: "", after: "" } },
  }));
  const rule = {
    ...{
      id: "abc123",
      text,
      why: text,
      status: "proposed",
      category: "grammar",
      target: raw,
      pulls: [1, 2, 3],
      paths: [raw],
    },
    example: { wrong: raw, right: "GitHub" },
    evidence: { count: 3, pulls: [1, 2, 3], commits: [], by: [raw] },
    replay: { fixed: 3, kept: 1, reversed: 0, remaining: 2, pages: 9 },
  };
  const outcome = { rules: [rule], skipped: [{ reason: raw, detail: raw }], files: [], corrections: 40 };
  return renderBackfillPage(outcome, new Map([["abc123", corrections]]), url);
}

test("shows a rule, its evidence and its corrections by month", () => {
  const page = render();
  expect(page).toContain("<h3>Write <code>GitHub</code>, not *Github*.</h3>");
  expect(page).toContain('<a href="https://github.com/acme/docs/pull/3">#3</a>');
  expect(page).toContain("Reviewers fixed 3 of 4 such cases");
  expect(page).toContain("Ask <mark>GitHub</mark>");
  expect(page).toMatch(
    /100%" title="Jan 2025: 2 corrections"><\/i><i><\/i><i><\/i><i style="height:50%" title="Apr 2025: 1 correction"/,
  );
});

test("text from users stays text, and nothing is loaded", () => {
  const hostile = '"><script>alert(1)</script><img src=x>\u202e ![a](https://example.com/a.png)';
  const page = render({ text: hostile, raw: hostile, url: "javascript:alert(1)" });
  expect(page).not.toMatch(/<script|<img|<link|href="[^#]|url\(|\u202e/);
  expect(page).toContain("&#60;script&#62;");
});

test("a backfill that found nothing says so", () => {
  const page = renderBackfillPage({ rules: [], skipped: [], files: [], corrections: 0 }, new Map());
  expect(page).toContain("no new rule");
  expect(page).not.toMatch(/NaN|undefined|<table/);
});
