import { RE2JS } from "re2js";
import { InputError, messageOf } from "../errors.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";
import { type Scanned, type Span, sliceOf } from "../text/regions.js";

type Pattern = Extract<Detector, { kind: "pattern" }>;

const REGIONS: Record<Pattern["region"], (scanned: Scanned) => Span[]> = {
  prose: ({ blocks }) => blocks,
  heading: ({ blocks }) => blocks.filter((block) => block.kind === "heading"),
  link: ({ links, images }) => [...links, ...images],
  code: ({ codeSpans, fences, codeLines }) => [...codeSpans, ...fences, ...codeLines],
  "front-matter": ({ frontMatter }) => frontMatter,
  source: ({ text }) => [{ start: 0, end: text.length }],
};

function compile(pattern: string): RE2JS {
  try {
    return RE2JS.compile(pattern, RE2JS.MULTILINE);
  } catch (error) {
    throw new InputError(
      `The pattern ${JSON.stringify(pattern)} is not valid: ${messageOf(error)}. ` +
        "Write it in RE2 syntax, which has no lookaround or backreferences.",
    );
  }
}

/** A pattern's replacement is someone's guess, so it is suggested and never certain. */
export function patternFinder({ pattern, replacement, region }: Pattern): (scanned: Scanned) => Hit[] {
  const compiled = compile(pattern);
  return (scanned) => {
    const text = region === "prose" || region === "heading" ? scanned.prose : scanned.text;
    const hits: Hit[] = [];
    for (const span of REGIONS[region](scanned)) {
      const part = sliceOf(text, span);
      if (!compiled.test(part)) continue;
      const matcher = compiled.matcher(part);
      const group = (number: number) =>
        number > matcher.groupCount() || matcher.start(number) < 0
          ? ""
          : scanned.text.slice(span.start + matcher.start(number), span.start + matcher.end(number));
      while (matcher.find()) {
        if (matcher.end() === matcher.start()) continue;
        const suggestion = replacement?.replace(/\$(\d)/g, (_, number) => group(Number(number)));
        if (suggestion === group(0)) continue;
        hits.push({ start: span.start + matcher.start(), end: span.start + matcher.end(), suggestion });
      }
    }
    return hits.sort((a, b) => a.start - b.start);
  };
}
