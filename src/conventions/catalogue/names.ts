import { code } from "../../text/inert.js";
import { spanAt } from "../../text/regions.js";
import { anyOf, normalize, proseBefore } from "../../text/words.js";
import type { Convention, Finder } from "../convention.js";
import { inProse, matches, standsAlone } from "../finders.js";
import { isCommonNoun, isOrdinary } from "../ordinary-words.js";
import { contrasted, named } from "../wording.js";

/** Finds these names in any case but their own, and without their dots and spaces. */
function miswritten(list: string): Finder {
  const keyOf = (name: string) => name.toLowerCase().replace(/[.\s]/g, "");
  const names = list.split(/,\s+/);
  const byKey = new Map(names.map((name) => [keyOf(name), name]));
  const pattern = new RegExp(`\\b(?:${anyOf(new Set([...names, ...byKey.keys()]))})\\b(?![:/])`, "i");
  return inProse(pattern, ({ 0: found, index }, scanned) => {
    const { prose } = scanned;
    const suggestion = byKey.get(keyOf(found)) ?? found;
    // In lower case and joined to another word, it is a package or a folder.
    const isJoined = /[-/]/.test(`${prose[index - 1]}${prose[index + found.length]}`) && found === found.toLowerCase();
    return (
      suggestion !== found.replace(/\s+/g, " ") &&
      !isJoined &&
      !standsAlone(scanned, found, index) && { value: keyOf(found), suggestion }
    );
  });
}

export const NAMES: Convention[] = [
  {
    name: "technology-names",
    topics: ["product names", "terminology", "capitalization", "names"],
    text: (names) => `Write the name of a technology as its owner does: ${contrasted(names)}.`,
    why: "Readers search for a name by its exact spelling.",
    anyLanguage: true,
    find: miswritten(`GitHub, GitLab, Bitbucket, JavaScript, TypeScript, Node.js, Next.js, Vue.js, npm, pnpm, Markdown,
      AsciiDoc, WordPress, YouTube, LinkedIn, macOS, iOS, Android, Linux, Ubuntu, Debian, Kubernetes, Docker, PostgreSQL,
      MySQL, MongoDB, SQLite, Redis, GraphQL, OAuth, OpenAPI, OpenID, OpenSSL, WebAssembly, WebSocket, PowerShell,
      VS Code, IntelliJ, Xcode, ESLint, jQuery, Python, Java, Kotlin, Terraform, Ansible, Cloudflare, Google, Microsoft,
      Firefox, Azure, Elasticsearch, Grafana, Prometheus, Kafka, gRPC, DevOps, Bluetooth, Homebrew, Jupyter, NumPy,
      PyTorch, TensorFlow, Stack Overflow, Red Hat`),
    leastValues: 3,
    stated: {
      use: /(product|brand|technology) names?.{0,40}(capitali[sz]e|owner)|name of a (product|technology) as its owner/,
    },
    examples: [
      ["Push the branch to Github.", "Push the branch to GitHub."],
      ["It is written in Javascript.", "It is written in JavaScript."],
      ["First install NodeJS.", "First install Node.js."],
    ],
    fine: ["Install the github-tools package from github.com."],
  },
  {
    name: "acronym-case",
    topics: ["acronyms", "capitalization", "terminology"],
    text: (names) => `Write acronyms in capitals: ${contrasted(names)}.`,
    why: "In lower case an acronym reads as a word or as code.",
    anyLanguage: true,
    find: miswritten(`API, APIs, URL, URLs, URI, HTML, CSS, JSON, YAML, XML, CSV, SQL, HTTP, HTTPS, CLI, SDK, UI, IDE, ID,
      IDs, IP, DNS, TLS, SSL, SSH, TCP, UDP, CPU, GPU, PDF, PNG, SVG, JPEG, CDN, CMS, JWT, UUID, AWS, FAQ, RSS, SEO, VM`),
    leastValues: 3,
    stated: { use: /acronyms?.{0,30}(capitals|upper ?case|all caps)|(capitali[sz]e|upper ?case).{0,20}acronyms/ },
    examples: [
      ["Copy the url of the page.", "Copy the URL of the page."],
      ["The body is json.", "The body is JSON."],
      ["Call the Api twice.", "Call the API twice."],
    ],
    fine: ["Open data.json and set `url`."],
  },
  {
    name: "acronym-plural",
    obvious: true,
    topics: ["acronyms", "plurals", "punctuation"],
    text: 'Form the plural of an acronym without an apostrophe: "APIs", not "API\'s".',
    why: "The apostrophe makes it a possessive.",
    find: inProse(
      /\b([A-Z]{2,6})['’]s(?=[.,;:)]| (?:are|and|or|that|to|in|for|from|with|have|can)\b)/,
      ({ 1: acronym }) => ({ suggestion: `${acronym}s` }),
    ),
    stated: { avoid: /apostrophe.{0,40}plural|plural.{0,50}apostrophe/ },
    examples: [["Both API's are stable.", "Both APIs are stable."]],
    fine: ["Read the API's reference."],
  },
  {
    name: "common-nouns",
    topics: ["capitalization", "terminology", "names"],
    text: (words) => `Write common nouns such as ${named(words, "and", 3)} in lower case inside a sentence.`,
    why: "A capital makes an ordinary word look like the name of a product or a control.",
    find: inProse(
      /\b[A-Z](?<=[a-z,]\x20.)[a-z]{2,}(?: [A-Z][a-z]{2,}){0,3}\b(?!-| [A-Z\d])/,
      ({ 0: found, index }, scanned) => {
        const value = normalize(found);
        const isRunning = /^(?:paragraph|item)$/.test(spanAt(scanned.blocks, index)?.kind ?? "");
        const isSetOff = spanAt(scanned.emphases, index) ?? spanAt(scanned.links, index);
        const followsName =
          /\b[A-Z]\w*,?$/.test(proseBefore(scanned, index).trimEnd().slice(-30)) &&
          !/^\W*\w+,?\s*$/.test(proseBefore(scanned, index));
        return (
          isRunning &&
          !isSetOff &&
          !followsName &&
          value.split(" ").every(isOrdinary) &&
          isCommonNoun(value.split(" ").at(-1) ?? "") && { value, suggestion: value }
        );
      },
    ),
    leastValues: 3,
    values: "corrected",
    stated: {
      avoid: /(unnecessary|random) capital|capitali[sz]e (common nouns|feature names)/,
      use: /common nouns.{0,80}lower ?case/,
    },
    examples: [
      ["Open your Project in the editor.", "Open your project in the editor."],
      ["Each page has a Layout.", "Each page has a layout."],
      ["Set the Environment Variables first.", "Set the environment variables first."],
    ],
    fine: ["Select **Create Project** in the menu."],
  },
  {
    name: "name-variables",
    category: "technical",
    topics: ["product names", "variables", "attributes", "names"],
    text: (names) => {
      const pairs = names.slice(0, 3).map(({ found, now }) => `${code(now)} for ${code(found)}`);
      return `Write a product's name with its variable: ${pairs.join("; ")}.`;
    },
    why: "The name can then be changed in one place, and is right in every edition.",
    anyLanguage: true,
    values: "corrected",
    find: matches(/\b(?!(?:The|An?|In|On|For|To|If|When|Use|With)\x20)[A-Z][\w]+(?:\x20[A-Z][\w]+){0,4}/g, (found) => ({
      value: found.toLowerCase(),
    })),
    fixedBy: ({ was, found, now }) => was === found && /^(?:\{[\w-]+\}|\{[{%][^{}]+[%}]\})$/.test(now),
    stated: {
      use: /(attributes?|variables?) for.{0,30}product names?|product('s)? names?.{0,30}(attribute|variable)/,
      avoid: /hard-?cod\w+ (the )?product names?/,
    },
    examples: [["Then install Acme Cloud on the host.", "Then install {product-name} on the host.", "asciidoc"]],
  },
];
