import type { Commit, Person, Pull } from "./history.js";
import { withoutMergedIn } from "./merged-in.js";
import {
  aliasesOf,
  allAliases,
  coAuthorsOf,
  isAgent,
  isAmong,
  isBot,
  isFormatterRun,
  pullMergedBy,
  subjectOf,
} from "./people.js";

/** What a commit was to its PR. */
export interface PullCommit {
  commit: Commit;
  /** `author` and `agent` commits hold corrections only where something prompted them. */
  role: "reviewer" | "suggestion" | "author" | "agent";
  /** Who is credited: the suggesters, or else the commit's author. */
  people: Person[];
}

/** A rebase replaces GitHub as the committer, and then only the subject tells. */
const wasApplied = (commit: Commit): boolean =>
  commit.committer.name === "GitHub" ||
  commit.committer.email === "noreply@github.com" ||
  /suggest|code review|^Update .*\.\w+$/i.test(subjectOf(commit));

/** The PR's own commits with their roles, and the aliases of its author. Merges, other branches' commits and those of bots and formatters are left out. */
export function assignRoles(
  pull: Pick<Pull, "number" | "author">,
  commits: readonly Commit[],
  agents: readonly string[],
): { steps: PullCommit[]; authors: Set<string> } {
  // A branch may carry copies of what other PRs merged into its base. The first commit may just cite an issue so.
  const single = withoutMergedIn(pull.number, commits).filter(({ parents }) => parents.length < 2);
  const isCopy = (commit: Commit) => (pullMergedBy(commit) ?? pull.number) !== pull.number;
  const opener = single.find((commit) => !isCopy(commit) || !pull.author || commit.author.login === pull.author);
  const own = single.filter((commit) => commit === opener || !isCopy(commit));

  const isPerson = (person: Person) => !isAgent(person, agents) && !isBot(person);
  // An agent works for someone: the first person to commit after it.
  const first = own.find(({ author }) => !isAgent(author, agents))?.author;
  const people = own.map(({ author }) => author).filter(isPerson);
  const opened = people.some(({ login }) => login !== undefined && login === pull.author);
  const standsIn = first && (first === own[0]?.author || !opened);
  const authors = allAliases([...(pull.author ? [pull.author] : []), ...(standsIn ? aliasesOf(first) : [])], people);

  const steps = own.flatMap((commit): PullCommit[] => {
    const step = (role: PullCommit["role"], credited = [commit.author]) => [{ commit, role, people: credited }];
    if (isAgent(commit.author, agents)) return step("agent");
    if (isBot(commit.author) || isFormatterRun(commit)) return [];
    const helpers = coAuthorsOf(commit);
    if (commit !== own[0] && helpers.length > 0 && wasApplied(commit)) {
      const suggesters = helpers.filter((person) => isPerson(person) && !isAmong(person, authors));
      if (suggesters.length > 0) return step("suggestion", suggesters);
      if (!helpers.some(isPerson)) return helpers.some((person) => isAgent(person, agents)) ? step("agent") : [];
    }
    if (!isAmong(commit.author, authors)) return step("reviewer");
    return step(helpers.some((person) => isAgent(person, agents)) ? "agent" : "author");
  });
  return { steps, authors };
}
