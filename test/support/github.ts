export const file = (path, content) => ({ path, mode: "100644", bytes: Buffer.from(content) });

/** A commit that creates a branch from `base`. */
export const newBranch = (base, files = [file("rule.md", "A rule\n")], branch = "codify/rules-1") => ({
  branch,
  expected: undefined,
  parents: [base],
  base,
  files,
  message: "Add a rule",
});

export const PULL = { branch: "codify/rules-1", title: "Rules", body: "Body" };

export const ISSUE = { title: "Digest", body: "Waiting <!-- digest -->", marker: "<!-- digest -->" };

/** What `work` gives, and how many requests it takes. */
export async function counted(sandbox, work) {
  const before = sandbox.requests.length;
  const result = await work();
  return { result, requests: sandbox.requests.length - before };
}
