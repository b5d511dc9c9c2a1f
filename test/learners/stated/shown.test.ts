import { expect, test } from "vitest";
import { learnCandidates } from "../../../src/learners/learn.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";
import { correction, saying } from "../../support/words.js";

function statedBy(body, before, after) {
  const none = { corrections: [], known: [], pages: [], settings: DEFAULT_SETTINGS };
  const found = learnCandidates({ ...none, corrections: [correction("a", before, after, saying(body))] }, none);
  return found.filter(({ stated, isOffer }) => stated && !isOffer).map(({ rule }) => rule);
}

test.each([
  ["we write it as one word", "Open the data set now.", "Open the dataset now.", "data set", "dataset"],
  ["We say sign in", "Now log in to the site.", "Now sign in to the site.", "log in", "sign in"],
  ["we call these workspaces", "List your projects now.", "List your workspaces now.", "projects", "workspaces"],
  ["In our docs it's always 'email'", "Send an e-mail now.", "Send an email now.", "e-mail", "email"],
])("the edit gives the words of %j", (body, before, after, wrong, right) => {
  expect(statedBy(body, before, after)).toMatchObject([{ forms: [{ wrong, right }] }]);
});

test.each([
  ["oxford comma", "Add red, green and blue paint.", "Add red, green, and blue paint.", "serial-comma:add"],
  ["our style is no period here", "## Install the tool.", "## Install the tool", "heading-punctuation"],
  ["we don't say please", "Please open the file now.", "Open the file now.", "please"],
])("the edit gives the convention of %j", (body, before, after, name) => {
  expect(statedBy(body, before, after)).toMatchObject([{ detector: { name } }]);
});

test.each([
  ["Do we always spell it Node.js?", "Install NodeJS now.", "Install Node.js now."],
  ["we use Postgres, not MySQL", "It stores rows in MySQL now.", "It stores rows in Postgres now."],
  ["we usually deploy on Fridays", "Deploy on Mondays only.", "Deploy on Fridays only."],
  ["we use port 8080 here", "Open the first port.", "Open the second port."],
])("a question or a fact makes no rule of its edit: %s", (body, before, after) => {
  expect(statedBy(body, before, after)).toEqual([]);
});
