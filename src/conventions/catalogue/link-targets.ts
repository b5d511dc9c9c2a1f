import type { HitEdit } from "../../rules/edit.js";
import type { Link } from "../../text/regions.js";
import { overlaps, sliceOf } from "../../text/regions.js";
import type { Convention } from "../convention.js";
import { inTargets, sure } from "../finders.js";
import { named } from "../wording.js";

const FULL = /^https?:\/\/([^/?#\s]+)(\/\S*)?$/;
const PAGE_EXTENSION = /\.(?:mdx?|html?|adoc)$/;

const EXTENSION_IN_LINK = /(file |"\.md" )extensions?.{0,30}\blinks?|links?\b.{0,60}(file('s)? |"\.md" )extension/;

const isWritten = ({ form }: Link): boolean => form !== "bare" && form !== "angle";

/** A link to one of the site's own pages, as its path and what follows the path. */
function ownPage(target: string, { form }: Link): { path: string; rest: string } | undefined {
  const [, path = "", rest = ""] = /^(?!\/\/)([\w./-]+)([?#]\S*)?$/.exec(target) ?? [];
  const isAsset = /\.\w{1,5}\/?$/.test(path) && !PAGE_EXTENSION.test(path);
  return path.length > 1 && path.includes("/") && !isAsset && form !== "reference" ? { path, rest } : undefined;
}

/** The name of the page that an address leads to. */
const pageName = (target: string): string =>
  (target.split(/[?#]/)[0] ?? "").split("/").findLast(Boolean)?.replace(PAGE_EXTENSION, "") ?? "";

/** The link still leads to the same page, by an address of this form. */
const retargeted =
  (form: RegExp) =>
  ({ after, to, found }: HitEdit): boolean =>
    after.links.some((link) => {
      const target = sliceOf(after.text, link.target);
      return overlaps(link, to) && form.test(target) && target.includes(pageName(found));
    });

/** A label need not be named after its page, so any cross-reference in the link's place counts. */
const becomesRole = ({ after, to }: HitEdit): boolean =>
  after.links.some((link) => overlaps(link, to) && /^:(?:ref|doc):/.test(sliceOf(after.text, link)));

const link = { category: "technical", anyLanguage: true } as const;

export const LINK_TARGETS: Convention[] = [
  {
    ...link,
    name: "own-links",
    rst: (hosts) => `Link to this site's pages with \`:ref:\` or \`:doc:\`, not by a full URL on ${named(hosts)}.`,
    topics: ["links", "URL", "internal", "relative"],
    text: (hosts) => `Link to this site's pages by path, not by a full URL on ${named(hosts)}.`,
    why: "A full URL leads out of previews and local builds.",
    values: "corrected",
    find: inTargets((target, link, { text, format }) => {
      const [, host = "", path] = FULL.exec(target) ?? [];
      // Where the text shows the address, the address is the point.
      if (sliceOf(text, link.label).includes(host) || /^(localhost|127\.)/.test(host)) return false;
      const suggestion = format === "rst" ? undefined : path;
      return path !== undefined && path !== "/" && isWritten(link) && { value: host.toLowerCase(), suggestion };
    }),
    fixedBy: (edit) => retargeted(/^(?![a-z]+:|\/\/|\{[\w-]+\}|www\.)./)(edit) || becomesRole(edit),
    stated: {
      use: /relative (links?|urls?)|(links?|urls?)\b.{0,40}\b(relative|by path)|relative paths?.{0,30}\blink/,
      avoid: /(absolute|full|fully qualified) (urls?|links?)(?!.{0,30}external)/,
    },
    examples: [
      ["See [Routing](https://docs.example.com/guides/routing/).", "See [Routing](/guides/routing/)."],
      ["Read link:https://example.com/faq/[the FAQ].", "Read link:/faq/[the FAQ].", "asciidoc"],
    ],
    fine: ["See [the spec](https://spec.example.org/routing/).", "Open `https://docs.example.com/guides/`."],
  },
  {
    ...link,
    name: "trailing-slash:add",
    rst: false,
    topics: ["links", "URL", "trailing slash"],
    text: "End the path of an internal link with a slash, before any `#anchor`.",
    why: "Without the slash, the link may take a redirect or fail.",
    find: inTargets((target, link) => {
      const page = ownPage(target, link);
      return page && !/\/$|\.\w+$|\.$/.test(page.path) && sure(`${page.path}/${page.rest}`);
    }),
    stated: { use: /trailing slash|(links?|urls?)\b.{0,40}\b(with|in) a (forward )?slash/ },
    examples: [["See [Routing](/guides/routing#pages).", "See [Routing](/guides/routing/#pages)."]],
    fine: ["Get [the archive](/files/site.zip).", "See [the FAQ](../faq.md) or [below](#pages)."],
  },
  {
    ...link,
    name: "trailing-slash:remove",
    rst: false,
    topics: ["links", "URL", "trailing slash"],
    text: "Leave the trailing slash off the path of an internal link.",
    why: "With the slash, the link may take a redirect or fail.",
    find: inTargets((target, link) => {
      const page = ownPage(target, link);
      return page && /\w\/$/.test(page.path) && sure(page.path.slice(0, -1) + page.rest);
    }),
    stated: { avoid: /trailing slash/ },
    examples: [["See [Routing](/guides/routing/).", "See [Routing](/guides/routing)."]],
    fine: ["Go [home](/)."],
  },
  {
    ...link,
    name: "link-base:root",
    rst: false,
    topics: ["links", "URL", "internal", "path"],
    text: "Start the path of an internal link at the site's root, with `/`.",
    why: "A path that is relative to the page breaks when the page moves.",
    find: inTargets((target, link) => ownPage(target, link) && !target.startsWith("/") && {}),
    fixedBy: retargeted(/^\/(?!\/)/),
    stated: { use: /root-relative|site-relative|links?\b.{0,40}\b(leading slash|(from|at) the (site's )?root)/ },
    examples: [["See [Routing](../guides/routing/).", "See [Routing](/docs/guides/routing/)."]],
  },
  {
    ...link,
    name: "link-base:page",
    rst: false,
    topics: ["links", "URL", "internal", "path"],
    text: "Write the path of an internal link relative to the current page, not from the site's root.",
    why: "A relative path works in every version of the site and in the repository's own view.",
    find: inTargets((target, link) => ownPage(target, link) && target.startsWith("/") && {}),
    fixedBy: retargeted(/^(?![a-z]+:)[\w.]/),
    stated: { use: /relative to the (current )?(page|file)|relative file paths?.{0,30}\blink/ },
    examples: [["See [Routing](/docs/guides/routing.md).", "See [Routing](../guides/routing.md)."]],
  },
  {
    ...link,
    name: "link-extension:remove",
    rst: false,
    topics: ["links", "URL", "internal", "extension"],
    text: "Link to a page by its address on the site, without a file extension such as `.md`.",
    why: "The published page has no such extension, so the link breaks.",
    find: inTargets((target, link) => {
      const page = ownPage(target, link);
      return (
        page && PAGE_EXTENSION.test(page.path) && { suggestion: page.path.replace(PAGE_EXTENSION, "") + page.rest }
      );
    }),
    fixedBy: retargeted(/^(?![a-z]+:)[\w./]/),
    stated: { avoid: EXTENSION_IN_LINK },
    examples: [["See [Routing](/guides/routing.md).", "See [Routing](/guides/routing/)."]],
  },
  {
    ...link,
    name: "link-extension:add",
    rst: false,
    topics: ["links", "URL", "internal", "extension"],
    text: "Link to a page by its source file, with the file's extension.",
    why: "The build can then check the link, and it also works in the repository's own view.",
    find: inTargets((target, link) => {
      const page = ownPage(target, link);
      return page && !PAGE_EXTENSION.test(page.path) && {};
    }),
    fixedBy: retargeted(/^(?![a-z]+:)[^#]*\.(?:mdx?|adoc)(?:#|$)/),
    stated: { use: EXTENSION_IN_LINK },
    examples: [["See [Routing](../guides/routing).", "See [Routing](../guides/routing.md)."]],
  },
  {
    ...link,
    name: "https",
    topics: ["links", "URL", "https", "security"],
    text: "Link with `https://`, not `http://`.",
    why: "A plain HTTP link is insecure and usually takes a redirect.",
    find: inTargets((target) => {
      const host = /^http:\/\/((?:[\w-]+\.)+[a-z]{2,})(?:[/?#]|$)/.exec(target)?.[1];
      const isPublic = host !== undefined && !/(^|\.)(example\.\w+|local|localhost|test|internal)$/.test(host);
      return isPublic && { value: host, suggestion: `https${target.slice(4)}` };
    }),
    stated: { use: /(use|with|be|over|prefer) "?https\b(?!:\/\/\w)|\bhttps"? (links|urls)/ },
    examples: [["See [the spec](http://spec.acme.org/).", "See [the spec](https://spec.acme.org/)."]],
    fine: ["Open [the app](http://localhost:8080/)."],
  },
  {
    ...link,
    name: "link-locale",
    topics: ["links", "URL", "locale", "language"],
    text: "Leave the locale, such as `/en-us/`, out of a link to another site.",
    why: "The site then opens in each reader's own language.",
    find: inTargets((target) => {
      const [, site, host, rest] = /^(https?:\/\/([^/\s]+))\/en(?:-[a-z]{2})?(\/\S*)$/i.exec(target) ?? [];
      return host !== undefined && { value: host.toLowerCase(), suggestion: `${site}${rest}` };
    }),
    values: "corrected",
    stated: { avoid: /(locale|language code|en-us)\b.{0,40}\b(links?|urls?)/ },
    examples: [["See [Fetch](https://acme.org/en-US/docs/fetch).", "See [Fetch](https://acme.org/docs/fetch)."]],
  },
  {
    ...link,
    name: "anchor-case",
    topics: ["links", "anchor", "heading"],
    text: "Write the `#anchor` of an internal link in lower case.",
    why: "Heading ids are in lower case, so a capital leads to the top of the page.",
    find: inTargets((target) => {
      const [, path = "", anchor = ""] = /^([\w./-]*)(#[\w-]+)$/.exec(target) ?? [];
      return /[A-Z]/.test(anchor) && { suggestion: path + anchor.toLowerCase() };
    }),
    stated: { use: /lower ?case.{0,30}\banchors?|anchors?\b.{0,30}lower ?case/ },
    examples: [["See [options](#buildOptions).", "See [options](#buildoptions)."]],
  },
];
