import type { Link } from "../../../text/regions.js";
import type { Convention } from "../convention.js";
import { inTargets, sure } from "../finders.js";
import { named } from "../wording.js";

const FULL = /^https?:\/\/([^/?#\s]+)(\/\S*)?$/;
const isWritten = ({ form }: Link): boolean => form !== "bare" && form !== "angle";

/** A link to one of the site's own pages, as its path and what follows the path. */
function ownPage(target: string): [path: string, rest: string] | undefined {
  const [, path = "", rest = ""] = /^((?:\.{1,2})?\/(?!\/)[^?#\s{}]*)([?#]\S*)?$/.exec(target) ?? [];
  return path.length > 1 && !/\.\w{1,5}\/?$/.test(path) ? [path, rest] : undefined;
}

export const LINKS: Convention[] = [
  {
    name: "own-links:path",
    category: "technical",
    topics: ["links", "URL", "internal", "relative"],
    text: (hosts) => `Link to this site's pages by path, not by a full URL on ${named(hosts)}.`,
    why: "Full URLs leave previews and local builds, and escape the link checker.",
    anyLanguage: true,
    onlyCorrected: true,
    find: inTargets((target, link) => {
      const [, host, path] = FULL.exec(target) ?? [];
      return (
        host !== undefined && path !== undefined && isWritten(link) && { value: host.toLowerCase(), suggestion: path }
      );
    }),
    fixedBy: ({ found, now }) => {
      const page = /([^/#?]+)\/?(?:[#?].*)?$/.exec(found.slice(-200).replace(/\.html?\b/, ""))?.[1] ?? "";
      return /^[./\w]/.test(now) && !now.includes("://") && /^[./]|\.(md|adoc)/.test(now) && now.includes(page);
    },
    stated: {
      use: /relative (links?|urls?|paths?)|(link|pages).{0,40} by path/,
      avoid: /(absolute|full) (urls?|links?)/,
    },
    examples: [["See [Routing](https://docs.example.com/guides/routing/).", "See [Routing](/guides/routing/)."]],
  },
  {
    name: "trailing-slash:add",
    category: "technical",
    topics: ["links", "URL", "trailing slash"],
    text: "End the path of an internal link with a slash, before any `#anchor`.",
    why: "Without it the link takes a redirect or fails the link checker.",
    anyLanguage: true,
    find: inTargets((target) => {
      const [path, rest] = ownPage(target) ?? [];
      return path !== undefined && !path.endsWith("/") && sure(`${path}/${rest}`);
    }),
    stated: { use: /trailing slash|end.{0,40} (with|in) a (forward )?slash/ },
    examples: [["See [Routing](/guides/routing#pages).", "See [Routing](/guides/routing/#pages)."]],
    fine: ["Get [the archive](/files/site.zip)."],
  },
];
