const THINGS = "report backup invoice folder schedule banner draft profile ticket chart comment archive".split(" ");
const PLACES = "dashboard sidebar editor console toolbar browser inbox calendar".split(" ");
const EDITS = [
  ["You might also like to open", "Open"],
  ["It is a good idea to share", "Share"],
  ["It may help to rename", "Rename"],
  ["Take a moment to pin", "Pin"],
  ["Remember to save", "Save"],
  ["We suggest that you print", "Print"],
  ["Where you like you can sort", "Sort"],
  ["Be careful to lock", "Lock"],
];
const WHEN = ["early", "weekly", "today", "first", "again", "later", "nightly", "twice", "alone", "afterward", "once"];

/** The sentence of this number, before and after a reviewer made it direct. No two are the same. */
export function reworded(number) {
  const [wordy, direct] = EDITS[number % EDITS.length];
  const rest = `the ${THINGS[number % THINGS.length]} in the ${PLACES[Math.floor(number / 24) % PLACES.length]} before the team meets.`;
  const when = WHEN[number % WHEN.length];
  return { before: `${wordy}, ${when}, ${rest}`, after: `${direct} ${rest}` };
}

export const correction = (number, fields = {}) => ({
  id: `c${number}`,
  kind: "commit",
  pull: 1 + Math.floor(number / 4),
  date: new Date(Date.UTC(2026, 0, 1, 0, number)).toISOString(),
  by: "reviewer",
  path: "docs/guide.md",
  line: 1,
  context: { before: "", after: "" },
  ...reworded(number),
  ...fields,
});

export const corrections = (from, count, fields = {}) =>
  Array.from({ length: count }, (_, at) => correction(from + at, fields));
