import { baseOf, canBeVerb, opensWithVerb, plainly } from "./verbs.js";

/**
 * How a clause binds. A `norm` names a convention ("our style is to…"), a `habit` says how things are done ("we never…",
 * "headings should…"), a `description` only says how they are ("we put…"), and a `request` may be about one line.
 */
export type Force = "norm" | "habit" | "description" | "request";

export interface Imperative {
  words: string;
  force: Force;
  /** What a statement about a kind of thing is about. */
  subject?: string;
  unsure?: boolean;
}

export const NORM =
  "(?:convention|style ?guide|style|rule(?: of thumb)?|policy|practice|standard|preference|guidelines?|guidance|guide|norm|pattern)";
export const OFTEN =
  "(?:usually|generally|normally|typically|consistently|intentionally|deliberately|conventionally|officially|historically|mostly)";

// English wraps a verb in a chain of such links, in nearly any order: "we | 've | generally | been | trying | not | to".
const LINKS = {
  norm: String.raw`(?:have )?(?:our|the|an?|house) (?:[\w'’-]+ ){0,3}?${NORM}(?: here| (?:in|for) (?:[\w-]+ ){0,2}?[\w-]+(?= is| to)| we(?:['’]ve)? \w+(?: on)?(?= is))?(?:(?:, which)? (?:is|has been|says|asks|recommends|requires|suggests)(?: us)?| of|(?= (?:not )?to))
    |the way we (?:\w+ ){1,4}?is|(?:considered )?(?:good|best|standard|common) practice|(?:customary|standard)(?: for us)?(?= to)`,
  custom: `always|${OFTEN}|tends?|supposed|meant|decided|agreed|strive|make a point of|recommended|preferred`,
  against: "(?:in|not |less )appropriate|bad practice|discouraged|a bad idea|no need|no longer",
  never: "never",
  not: "not|n['’]?t|cannot",
  we: "we|the team|maintainers",
  i: "i",
  you: "you",
  it: "it",
  asks: `please|let['’]?s|should|must|ought|needs?(?= to)|ha(?:ve|s)(?= to)|(?:be|make) sure|remember|prefer(?= (?:that |if )?we)(?: if)?|suggest|recommend|consider
    |(?:be )?(?:a good idea|best|better|good|nice|great|preferable|important)(?= (?:not )?to)`,
  wants: "(?:want|like|prefer|try|trying|aim)(?= (?:not )?to| \\w+ing| and)|try and|rather",
  would: "would|['’]d",
  may: "ca(?=n['’]t)|can|could|might|may",
  perfect: "been|started|have|['’]ve",
  other:
    "do|are|['’]re|is|['’]s|to|that|think|also|just|still|now|all|(?!only|apply|rely|reply|supply|unnecessarily|manually)[a-z]+ly",
};
type Link = keyof typeof LINKS;

const PATTERNS = Object.entries(LINKS).map(([link, source]) => ({
  link: link as Link,
  pattern: new RegExp(`^(?:${source.replace(/\n\s*/g, "")})(?:,? |(?=['’][a-z]|n['’]?t ))`, "i"),
}));

/** "Our style in tutorials is to…" */
const SCOPE = new RegExp(`${NORM} ((?:in|for) (?!us\\b).+?) (?:is|to) `, "i");

function forceOf(links: readonly Link[], verb: string): Force | undefined {
  const has = (...some: Link[]) => some.some((link) => links.includes(link));
  if (has("norm")) return "norm";
  if (has("i") && !has("we", "it")) return has("asks", "would") || verb.startsWith("use ") ? "request" : undefined;
  if (has("custom", "never") || (has("it") && has("against"))) return "habit";
  if (has("we") && has("wants") && !has("asks")) return "habit";
  if (has("we") && links.join().includes("may,not")) return "habit";
  if (has("asks", "would", "may")) return has("it") && !has("asks") ? undefined : "request";
  if (has("we")) return has("not", "against") || /^(?:avoid|prefer) /.test(verb) ? "habit" : "description";
  return has("it") || (has("you") && !has("not")) ? undefined : "request";
}

function verbIn(rest: string, links: readonly Link[]): string | undefined {
  const [, adverb = "", said = ""] = /^((?:only|unnecessarily|manually) )?(.*)$/.exec(rest) ?? [];
  const isChained = links.some((link) => link !== "other");
  const words = isChained ? plainly(said) : said;
  // In "we have test pages", `have` is the verb.
  if (opensWithVerb(words)) return links.at(-1) === "perfect" && words === said ? undefined : adverb + words;
  if (!isChained) return undefined;
  const [first = "", ...others] = words.split(" ");
  const isHabitual = links.includes("perfect") && links.includes("custom");
  const isPlain = links.at(-1) !== "norm" && links.at(-1) !== "perfect" && !links.includes("it") && canBeVerb(first);
  const verb = baseOf(first, "ing") ?? (isHabitual ? baseOf(first, "ed") : undefined) ?? (isPlain ? first : undefined);
  return verb && others.length > 0 ? `${adverb}${verb} ${others.join(" ")}` : undefined;
}

/** The imperative that a chain of subjects, auxiliaries and adverbs wraps. The longest chain that ends at a verb is taken. */
export function unchain(said: string): Imperative | undefined {
  const links: Link[] = [];
  let [chain, rest, found] = ["", said, undefined as Imperative | undefined];
  for (;;) {
    // After an adverb, `do` is no auxiliary: "we don't do emoji".
    if (/^(?:not|never|custom)$/.test(links.at(-1) ?? "")) rest = rest.replace(/^do (?!not\b)/, "use ");
    const verb = verbIn(rest, links);
    const force = verb && forceOf(links, verb);
    if (verb && force) {
      const isNegated = links.filter((link) => link === "not" || link === "against").length % 2 === 1;
      const isAlways = /\balways\b/i.test(chain);
      const opener = links.includes("never") ? "never " : isNegated ? "do not " : isAlways ? "always " : "";
      // "We don't always…" says nothing.
      if (isNegated && isAlways) return undefined;
      // "Can you…" asks, but "you can…" only allows. "We don't need to…" forbids nothing.
      const unsure = (links.indexOf("may") > 0 && !isNegated) || (isNegated && /\b(?:need|have to)\b/i.test(chain));
      const scope = SCOPE.exec(chain)?.[1];
      const isWide = !scope || /\b(?:this|our|the) (?:repo\w*|project|docs|documentation)$/.test(scope);
      const order = /\brather /.test(chain) ? verb.replace(/(?<! rather) than /, " rather than ") : verb;
      found = { words: (isWide ? "" : `${scope}, `) + opener + order, force, unsure };
    }
    const next = PATTERNS.find(({ pattern }) => pattern.test(rest));
    if (!next)
      return links.length > 0 && !verb && !/^(?:prefer|recommend) /.test(found?.words ?? "") ? undefined : found;
    links.push(next.link);
    chain += next.pattern.exec(rest)?.[0];
    rest = rest.replace(next.pattern, "");
  }
}
