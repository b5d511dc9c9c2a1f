import { type HitEdit, wordTokensOf } from "../../rules/edit.js";
import { overlaps, sliceOf, spanAt } from "../../text/regions.js";
import { proseBefore } from "../../text/words.js";
import type { Convention, Finder } from "../convention.js";
import { each, either, inBlocks, inProse, matches, sure } from "../finders.js";
import { keepsWords } from "../fixed-by.js";

const UI_VERB = /\b(?:click|select|choose|tap|press)(?: on)?(?: the)?$/i;

const becomesBold = (edit: HitEdit): boolean =>
  edit.after.emphases.some((span) => span.marker.startsWith("*") && overlaps(span, edit.to)) &&
  wordTokensOf(edit.found).every((word) => wordTokensOf(edit.now).includes(word));

const italics = (wrong: string, right: string): Finder =>
  each(
    ({ emphases, format }) => (format === "asciidoc" ? [] : emphases),
    (span, { text }) => span.marker === wrong && sure(right + sliceOf(text, span).slice(1, -1) + right),
  );

const formatting = { category: "structure", anyLanguage: true } as const;

export const FORMATTING: Convention[] = [
  {
    name: "ui-bold",
    category: "structure",
    topics: ["UI", "bold", "formatting", "instructions"],
    text: "Put the names of buttons, menus and other controls in bold, not in quotes or code.",
    why: "Readers can then pick out what to look for on the screen.",
    find: either(
      matches(/["“][A-Z][^"“”\n]{0,40}["”]|\b[A-Z][a-z]+(?:\x20[A-Z][a-z]+){0,3}\b/g, (found, at, scanned) => {
        if (scanned.text[at - 1] !== " " || !UI_VERB.test(scanned.prose.slice(Math.max(at - 16, 0), at - 1)))
          return false;
        const label = found.replace(/["“”]/g, "");
        return (
          !spanAt(scanned.emphases, at) && { value: label === found ? "plain" : "quoted", suggestion: `**${label}**` }
        );
      }),
      each(
        ({ codeSpans }) => codeSpans,
        (span, scanned) => {
          const label = /^``?([A-Z][a-z]+(?: \w+)*)``?$/.exec(sliceOf(scanned.text, span))?.[1];
          const isControl = label !== undefined && UI_VERB.test(proseBefore(scanned, span.start).trimEnd());
          return isControl && { value: "code", suggestion: `**${label}**` };
        },
      ),
    ),
    fixedBy: becomesBold,
    stated: {
      use: /bold.{0,50}\b(ui|gui|interface|buttons?|menus?)\b|\b(ui|gui|interface|buttons?|menus?)\b.{0,50}bold/,
    },
    examples: [['Then click "Save changes" to finish.', "Then click **Save changes** to finish."]],
  },
  {
    name: "keyboard-keys",
    rst: "Mark up keyboard keys with the `:kbd:` role.",
    category: "structure",
    topics: ["keyboard", "UI", "formatting"],
    text: "Mark up keyboard keys as keys: `<kbd>` in Markdown, `kbd:[]` in AsciiDoc.",
    why: "They then look like keys, and not like text to type.",
    find: either(
      inProse(/\b(?:Ctrl|Cmd|Alt|Shift|CTRL|CMD)\x20?\+\x20?\w+/),
      each(
        ({ codeSpans }) => codeSpans,
        (span, { text }) => /^``?(?:(?:ctrl|cmd|alt|shift) ?\+.*|Enter|Esc)``?$/i.test(sliceOf(text, span)) && {},
      ),
    ),
    fixedBy: ({ after, to }) => after.text.slice(Math.max(to.start - 5, 0), to.end).includes("kbd"),
    stated: { use: /\bkbd\b/ },
    examples: [["Stop it with `Ctrl+C` at any time.", "Stop it with <kbd>Ctrl+C</kbd> at any time."]],
  },
  {
    ...formatting,
    name: "bold-emphasis",
    topics: ["bold", "emphasis", "formatting"],
    text: "Do not use bold to stress words inside a sentence.",
    why: "Bold that is used for stress competes with the labels and warnings that need it.",
    anyLanguage: undefined,
    find: each(
      ({ emphases }) => emphases,
      (span, scanned) => {
        const words = sliceOf(scanned.text, span).slice(span.marker.length, -span.marker.length);
        const isBold = span.marker === "**" || (span.marker === "*" && scanned.format === "asciidoc");
        return isBold && /^[a-z]/.test(words) && /\w/.test(proseBefore(scanned, span.start)) && { suggestion: words };
      },
    ),
    fixedBy: (edit) => keepsWords(edit) && !edit.now.includes("`"),
    stated: { avoid: /bold( text)? (for|to) (emphasi|stress)|overus\w+ (of )?bold/ },
    examples: [["The key is shown **only once** here.", "The key is shown only once here."]],
    fine: ["Then select **Save**."],
  },
  {
    name: "capitals-emphasis",
    topics: ["emphasis", "capitalization", "tone"],
    text: "Do not write a word in capitals for emphasis.",
    why: "Capitals read as shouting.",
    find: inProse(/\b(?:NOT|NEVER|ALWAYS|ONLY|ALL|MUST|BEFORE|VERY)(?<=[a-z]\s+\w+)(?= [a-z])/, ({ 0: word }) => ({
      value: word.toLowerCase(),
      suggestion: word.toLowerCase(),
    })),
    stated: { avoid: /all[- ]caps|(capitals|upper ?case) for emphasis/ },
    examples: [["Do NOT share the key.", "Do not share the key."]],
  },
  {
    ...formatting,
    name: "italics:underscore",
    rst: false,
    obvious: true,
    topics: ["italics", "emphasis", "syntax", "formatting"],
    text: "Mark italics with `_underscores_`, not asterisks.",
    why: "They are then easy to tell from bold in the source.",
    find: italics("*", "_"),
    stated: { use: /underscores?.{0,30}(italic|emphasis)|(italic|emphasis).{0,30}underscore/ },
    examples: [["This is called a *route* here.", "This is called a _route_ here."]],
  },
  {
    ...formatting,
    name: "italics:asterisk",
    rst: false,
    obvious: true,
    topics: ["italics", "emphasis", "syntax", "formatting"],
    text: "Mark italics with `*asterisks*`, not underscores.",
    why: "One marker throughout keeps the source even.",
    find: italics("_", "*"),
    stated: { use: /asterisks?.{0,30}italic|italic.{0,30}asterisk/ },
    examples: [["This is called a _route_ here.", "This is called a *route* here."]],
  },
  {
    name: "admonition-syntax",
    rst: 'Put a note or a warning in a directive such as `.. note::`, not in a paragraph that starts with "Note:".',
    category: "structure",
    topics: ["admonitions", "notes", "callouts", "formatting"],
    text: 'Put a note or a warning in the site\'s admonition syntax, not in a paragraph that starts with "Note:".',
    why: "An admonition stands out, and looks the same on every page.",
    find: inBlocks("paragraph", (prose, { start }) => {
      const label = /^[^\w\ufffc]{0,12}(?:Note|Tip|Warning|Important|Caution)\s{0,2}:/i.exec(prose)?.[0];
      return label !== undefined && { end: start + label.length };
    }),
    fixedBy: ({ before, after }) => after.admonitions.length > before.admonitions.length,
    stated: {
      use: /(admonition|callout|aside|alert)s?( syntax| blocks?| components?| shortcodes?)? for .{0,20}(notes?|tips?|warnings?)|(notes?|warnings?) in .{0,20}(admonition|callout)/,
    },
    examples: [
      ["**Note:** The cache is shared by all users.", ":::note\nThe cache is shared by all users.\n:::"],
      ["> Note: The cache is shared by all users.", "> [!NOTE]\n> The cache is shared by all users."],
      ["Note: The cache is shared by all users.", "{{< note >}}\nThe cache is shared by all users.\n{{< /note >}}"],
    ],
  },
  {
    ...formatting,
    name: "admonition-title",
    rst: false,
    topics: ["admonitions", "notes", "callouts", "title"],
    text: "Give each admonition a title.",
    why: "A title tells a reader who skims whether the note is for them.",
    find: each(
      ({ admonitions }) => admonitions,
      ({ titled, type }) => !titled && { value: type },
    ),
    fixedBy: ({ after, before }) => after.admonitions.length === before.admonitions.length,
    stated: { use: /(admonition|callout|aside)s?\b.{0,50}\btitle|title.{0,30}(admonition|callout|aside)/ },
    examples: [
      [":::tip\nClear the cache first.\n:::", ":::tip[Slow builds]\nClear the cache first.\n:::"],
      [
        "[TIP]\n====\nClear the cache first.\n====",
        "[TIP]\n.Slow builds\n====\nClear the cache first.\n====",
        "asciidoc",
      ],
    ],
  },
];
