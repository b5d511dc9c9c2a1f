import { fromGerund, opensWithVerb } from "./verbs.js";

/**
 * A `habit` says how things are done. A `request` may be about one line only. A `description` ("Headings use…") is a
 * habit only if something else in the sentence makes it one.
 */
export type Force = "habit" | "request" | "description";

export interface Imperative {
  words: string;
  force: Force;
  unsure?: boolean;
}

const NORM =
  "(?:convention|style|style ?guide|rule|policy|practice|standard|preference|guidelines?|guidance|norm|pattern)";

// English wraps a verb in a chain of such links, in nearly any order: "we | 've | generally | been | trying | not | to".
const LINKS = {
  custom: String.raw`always|usually|generally|normally|typically|consistently|intentionally|deliberately|conventionally|officially|mostly
    |tends?|supposed|meant|decided|agreed|strive|(?:a |considered )?(?:good|best|standard|common) practice|recommended|preferred|customary
    |(?:have )?(?:our|the|an?|house) (?:[\w'’-]+ ){0,3}?${NORM}(?: here| (?:in|for) (?:[\w-]+ ){0,2}?[\w-]+(?= is))?(?: (?:is|has been|says|asks|recommends|requires|suggests)(?: us)?| of|(?= to))
    |the (?:correct|right|proper|preferred|standard|recommended) way(?: to \w+ (?:it|this|that))? is`,
  against: "less appropriate|bad practice|discouraged|a bad idea|no need|no longer",
  never: "never",
  not: "not|n['’]?t",
  we: "we|our docs|the docs",
  i: "i",
  you: "you",
  it: "it",
  asks: String.raw`please|let['’]s|should|must|ought|needs?(?= to)|ha(?:ve|s)(?= to)|(?:be|make) sure|remember|prefer(?= (?:that |if )?we)(?: if)?|suggest|recommend|consider|rather
    |(?:be )?(?:a good idea|best|better|good|nice|great|preferable|important)(?= (?:not )?to)`,
  wants: "(?:want|like|prefer|try|trying|aim)(?= (?:not )?to| \\w+ing| and)|try and",
  would: "would|['’]d",
  may: "can|could|might|may",
  perfect: "been|started",
  other:
    "do|have|['’]ve|are|['’]re|is|['’]s|to|that|think|also|just|still|now|all|(?!only|apply|rely|reply|supply|unnecessarily|manually)[a-z]+ly",
};
type Link = keyof typeof LINKS;

const PATTERNS = Object.entries(LINKS).map(([link, source]) => ({
  link: link as Link,
  pattern: new RegExp(`^(?:${source.replace(/\n\s*/g, "")})(?:,? |(?=['’][a-z]|n['’]?t ))`, "i"),
}));

/** "Our style in tutorials is to…" */
const SCOPE = new RegExp(`${NORM} ((?:in|for) .+?) is `, "i");

/** With "we" alone, these state a habit. Other verbs tell what the page or the product does. */
const OF_HABIT =
  /^(?:only )?(?:write|spell|capitali[sz]e|hyphenate|abbreviate|italici[sz]e|avoid|prefer|say|call|refer|format|wrap|bold|prefix|reserve|use|put|link|keep|start|end|follow|stick|leave|omit)\b/;

function forceOf(links: readonly Link[], verb: string): Force | undefined {
  const has = (...some: Link[]) => some.some((link) => links.includes(link));
  if (has("custom", "never") || (has("it") && has("against")))
    return has("i") && !has("we", "it") ? "description" : "habit";
  if (has("asks", "would", "may")) return has("it") && !has("asks") ? undefined : "request";
  if (has("we")) return has("wants", "perfect", "not", "against") || OF_HABIT.test(verb) ? "habit" : "description";
  if (has("it")) return undefined;
  if (has("i")) return "description";
  return has("you") && !has("not") ? undefined : "request";
}

function verbIn(rest: string, links: readonly Link[]): string | undefined {
  const [, adverb = "", words = ""] = /^((?:only|unnecessarily|manually) )?(.*)$/.exec(rest) ?? [];
  const chosen =
    links.length > 0 ? words.replace(/^(?:gone with|go with|settled on|standardi[sz]ed on) /, "use ") : words;
  const verb = opensWithVerb(chosen) ? chosen : links.some((link) => link !== "other") ? fromGerund(chosen) : undefined;
  return verb && adverb + verb;
}

/** The imperative that a chain of subjects, auxiliaries and adverbs wraps. The longest chain that ends at a verb is taken. */
export function unchain(said: string): Imperative | undefined {
  const links: Link[] = [];
  let [rest, found] = [said, undefined as Imperative | undefined];
  for (;;) {
    const verb = verbIn(rest, links);
    const force = verb && forceOf(links, verb);
    if (verb && force) {
      const isNegated = links.filter((link) => link === "not" || link === "against").length % 2 === 1;
      const chain = said.slice(0, said.length - rest.length);
      const isAlways = /\balways\b/i.test(chain);
      const opener = links.includes("never") ? "never " : isNegated ? "do not " : isAlways ? "always " : "";
      // "Can you…" asks, but "you can…" only allows, and "we don't always…" says nothing.
      const unsure = links.indexOf("may") > 0 || (isNegated && isAlways);
      const scope = SCOPE.exec(chain)?.[1];
      found = { words: (scope ? `${scope}, ` : "") + opener + verb, force, unsure };
    }
    const next = PATTERNS.find(({ pattern }) => pattern.test(rest));
    if (!next)
      return links.length > 0 && !verb && !/^(?:prefer|recommend) /.test(found?.words ?? "") ? undefined : found;
    links.push(next.link);
    rest = rest.replace(next.pattern, "");
  }
}
