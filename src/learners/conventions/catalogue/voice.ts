import type { Convention } from "../convention.js";
import { deletedOr, inProse, phrases } from "../finders.js";

export const VOICE: Convention[] = [
  {
    name: "second-person",
    topics: ["voice", "tone", "person", "you", "we"],
    text: 'Address the reader as "you", and do not write "we", "our" or "let\'s".',
    why: 'The reader is the one who does the work, and "we" leaves it unclear who acts.',
    find: inProse(/\b(?:[Ww]e(?:['’](?:ll|re|ve|d))?|[Oo]urs?|us|[Ll]et['’]s)\b(?!-)/),
    fixedBy: deletedOr(/\b(you|your|the)\b/i),
    stated: { use: /second[- ]person/, avoid: /first[- ]person(?! singular)|["`“']we["`”']/ },
    examples: [["Next, we add a route to our app.", "Next, you add a route to your app."]],
  },
  {
    name: "please",
    topics: ["tone", "voice", "please"],
    text: 'Leave "please" out of instructions.',
    why: "An instruction is not a favour, and the word makes a required step sound optional.",
    find: phrases("please>"),
    stated: { avoid: /["`“']please\b/ },
    examples: [["Please restart the server.", "Restart the server."]],
  },
];
