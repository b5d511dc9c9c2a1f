interface Secret {
  /** A short name for people, such as `github`. */
  kind: string;
  start: number;
  end: number;
}

// Key shapes that secretlint's preset misses, or knows only at one exact length.
const SHAPES: [kind: string, shape: RegExp][] = [
  ["aws", /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g],
  ["github", /\b(?:gh[pousr]_[A-Za-z0-9]{20,255}|github_pat_\w{20,255})/g],
  ["api-key", /(?<![\w-])sk-(?:[a-z]{2,8}-){0,2}(?=[\w-]{0,40}\d)[A-Za-z0-9_][\w-]{19,255}/g],
  ["google", /\b(?:AIza[\w-]{35}|GOCSPX-[\w-]{28}|ya29\.[\w-]{30,2000})/g],
  ["stripe", /\b(?:[sr]k_(?:live|test)|whsec)_[A-Za-z0-9]{16,255}/g],
  ["pypi", /\bpypi-AgE[\w-]{50,500}/g],
  ["jwt", /(?<![\w-])eyJ[\w-]{8,2000}\.eyJ[\w-]{8,4000}\.[\w-]{10,2000}/g],
  ["private-key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n){0,9}[\w+/=\s\\]{16,20000}/g],
];

// Here only the first group is the secret, and only if it does not read as a word or a variable.
const ASSIGNMENTS: [kind: string, shape: RegExp][] = [
  ["password", /:\/\/[^\s:/@]{1,100}:([^\s/@]{6,200})@/dg],
  ["bearer-token", /\b(?:Bearer|Basic) ([\w.~+/=-]{20,2000})/dg],
  [
    "password",
    /(?:password|passwd|secret|token|(?:api|access|account|secret|private)[_ -]?key)["'`]?(?: {0,3}[:=] {0,3}| is )["'`]?([^\s"'`,;]{8,200})/dgi,
  ],
];

const PLACEHOLDER = /your|placeholder|redacted|changeme|x{6}|\*{3}|\.{3}|…|[<>{}()[\]]|^[$%]/i;
const NAME = /^[A-Z0-9]+(?:_[A-Z0-9]+)+$|^[a-z][a-z0-9]*(?:[._/-][a-z][a-z0-9]{0,11})+$|process\.env|:\/\//;

const looksRandom = (value: string): boolean =>
  /\d/.test(value) && /[a-z]/i.test(value) && !PLACEHOLDER.test(value) && !NAME.test(value);

function byShape(text: string): Secret[] {
  const keys = SHAPES.flatMap(([kind, shape]) =>
    [...text.matchAll(shape)]
      .filter(([key]) => kind === "private-key" || !PLACEHOLDER.test(key))
      .map((match) => ({ kind, start: match.index, end: match.index + match[0].trimEnd().length })),
  );
  const values = ASSIGNMENTS.flatMap(([kind, shape]) =>
    [...text.matchAll(shape)].flatMap((match) => {
      const [start, end] = match.indices?.[1] ?? [0, 0];
      return looksRandom(text.slice(start, end)) ? [{ kind, start, end }] : [];
    }),
  );
  return [...keys, ...values];
}

async function loadSecretlint(): Promise<(text: string) => Promise<Secret[]>> {
  const [{ lintSource }, { rules }, { secretLintProfiler }] = await Promise.all([
    import("@secretlint/core"),
    import("@secretlint/secretlint-rule-preset-recommend"),
    import("@secretlint/profiler"),
  ]);
  // The profiler keeps every mark for ever, which would leak in the App.
  secretLintProfiler.mark = () => {};
  // Without the comment filter, the text cannot switch the check off.
  const active = rules.filter(({ meta }) => !meta.id.endsWith("filter-comments"));
  const config = { rules: active.map((rule) => ({ id: rule.meta.id, rule })) };
  return async (content) => {
    const source = { content, filePath: "text.txt", ext: ".txt", contentType: "text" } as const;
    const { messages } = await lintSource({ source, options: { config, noPhysicFilePath: true } });
    return messages.map(({ ruleId, range: [start, end] }) => ({ kind: ruleId.replace(/^.*-rule-/, ""), start, end }));
  };
}

let secretlint: ReturnType<typeof loadSecretlint> | undefined;

async function bySecretlint(text: string): Promise<Secret[]> {
  // Every key that it knows is a long run without spaces, and most rules have none.
  if (!/\S{20}/.test(text)) return [];
  secretlint ??= loadSecretlint();
  return (await secretlint)(text);
}

/** In order, and never overlapping. */
export async function findSecrets(text: string): Promise<Secret[]> {
  const found = [...(await bySecretlint(text)), ...byShape(text)].sort((a, b) => a.start - b.start);
  const merged: Secret[] = [];
  for (const secret of found) {
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}

export async function redact(text: string): Promise<string> {
  let kept = "";
  let done = 0;
  for (const { start, end } of await findSecrets(text)) {
    kept += `${text.slice(done, start)}[redacted]`;
    done = end;
  }
  return kept + text.slice(done);
}
