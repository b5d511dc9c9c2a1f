import type { Commit, History, Person } from "./history.js";
import { splitLines } from "./hunks.js";

/** Gives a commit with its author as `.mailmap` names them. */
export type Mailmap = (commit: Commit) => Commit;

const ENTRY = /^([^<#]*)<([^>]*)>(?:([^<#]*)<([^>]*)>)?/;

export function parseMailmap(text: string): Mailmap {
  const keyOf = (email: string, name = "") => `${email}\0${name.trim()}`.toLowerCase();
  const proper = new Map<string, Partial<Person>>();
  for (const line of splitLines(text)) {
    const [, name = "", email, usedName, usedEmail] = ENTRY.exec(line) ?? [];
    if (email === undefined) continue;
    const key = keyOf(usedEmail ?? email, usedName);
    proper.set(key, { ...proper.get(key), ...(name.trim() && { name: name.trim() }), ...(usedEmail && { email }) });
  }
  return (commit) => {
    const { name, email } = commit.author;
    const mapped = proper.get(keyOf(email, name)) ?? proper.get(keyOf(email));
    return mapped ? { ...commit, author: { ...commit.author, ...mapped, formerly: commit.author } } : commit;
  };
}

/** The default branch's `.mailmap`, which also knows the people of older PRs. It is read once, when first needed. */
export function mailmapOf(history: History): () => Promise<Mailmap> {
  let loading: Promise<Mailmap> | undefined;
  return () => {
    loading ??= history
      .files([{ commit: "HEAD", path: ".mailmap" }])
      .then(([bytes]) => parseMailmap(new TextDecoder().decode(bytes)));
    return loading;
  };
}
