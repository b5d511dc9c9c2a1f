/** A stretch of a sentence that asks for something, or rules it out. */
export interface Part {
  text: string;
  wanted: boolean;
  /** The `Y` of `X, not Y`. */
  contrast?: boolean;
  /** The `X` of `never X without Y`, which is allowed when `Y` holds. */
  conditional?: boolean;
}

const NOT =
  "not(?! only)|never|no(?! (?:more|less|fewer|longer) than)|nor|neither|avoid(?:ing)?|(?:do|does|should|must|ca|wo|is|are)n['’]?t|cannot|instead of|rather than|out of(?! date| scope)|nicht|nie|keine?n?|pas|jamais|nunca|não|не";
// After a negation these turn the sentence back: `do not omit Y` asks for Y.
const UNDOES = "without|omit|forget|remove|delete|strip|drop(?! down)|skip|exclude|stop";
const EXCEPT = "unless|until|except";
const NEGATION = new RegExp(
  `((?<![\\p{L}-])(?:${NOT}|${UNDOES}|${EXCEPT})(?![\\p{L}-])|不要|不得|不能|不应|禁止|避免|而不是|而非|别|勿|❌)`,
  "iu",
);
const oneOf = (words: string): RegExp => new RegExp(`^(?:${words})$`, "i");
const [IS_UNDOING, IS_EXCEPTION, IS_CONDITION] = [oneOf(UNDOES), oneOf(EXCEPT), oneOf(`without|${EXCEPT}`)];
const IS_CONTRAST = oneOf("not|never|no|instead of|rather than|out of|without|而不是|而非");
// The negation belongs to the verb, so it covers the subject too: `headings must not end…`.
const BEFORE_VERB = /\S\s(?:must|should|shall|may|can|do|does|will|is|are|need)\s$/i;
const BEFORE_ORDER = /(?:^\W*|, |\b(?:always|must|should|and|or|please|just|then) )$/i;
const SUBORDINATE = /\b(?:if|when|whenever|where|who|(?<!(?:sure|check|note|verify|so) )that)\b[^,(]{0,60}$/i;
const OPENING_CONDITION = /^\W*(?:when|if|before|after|for|in)\b[^,]*, (?:do )?$/i;

const CLAUSE_END =
  /(?<![\s.?!])[.;:!?](?:\s|$)|\s[—–-]\s|[。；，]|(?<=(?:→|->)[^,]{1,60}),\s(?=[^,]{1,60}(?:→|->))|,\s(?=(?:and |so |then )?(?:use|write|say|prefer|but|always|keep|put|add)\b)|\sand\s(?=(?:use|write|prefer|always|keep|put)\b)|,?\sso\s(?=do not|don['’]t|never)/iu;

const RULED_OUT =
  /\b(?:be|is|are) (?:converted|replaced|removed|deleted|avoided|omitted|left out|forbidden|banned|prohibited|discouraged|not allowed)\b/i;

/** Rewrites the ways of naming a wrong and a right form as `RIGHT not WRONG`. */
function plainContrast(clause: string): string {
  const arrow = clause.split(/→|->|=>/);
  if (arrow.length === 2) return `${arrow[1]} not ${arrow[0]}`;
  const [subject = "", remainder] = clause.split(RULED_OUT);
  if (remainder !== undefined && !NEGATION.test(subject)) return `${remainder} not ${subject}`;
  const verb = /^\W{0,9}(?:always )?(?:replace|change|convert)\s/i.exec(clause);
  const rest = verb ? clause.slice(verb[0].length).split(/\s(?:with|to|by)\s/i) : [];
  if (rest.length > 1 && (rest[0] ?? "").split(" ").length <= 3 && !NEGATION.test(clause))
    return `${rest.slice(1).join(" ")} not ${rest[0]}`;
  const fronted = /^\W{0,9}(?:instead of|rather than)\s([^,]+), (.+)/i.exec(clause);
  if (fronted) return `${fronted[2]} not ${fronted[1]}`;
  const leftOut = /\b(?:leave|keep)\s([^,]{0,80}?)\s?\b(?:out|off)\b(?!-)(?: of\b)?/i.exec(clause);
  if (leftOut && !/\b(?:in|under|on)\b/.test(leftOut[1] ?? ""))
    return `${clause.slice(0, leftOut.index)} omit ${leftOut[1]} ${clause.slice(leftOut.index + leftOut[0].length)}`;
  return /\b(?:prefer|favou?r|choose|prioriti[sz]e)/i.test(clause) ? clause.replace(/\sover\s/i, " not ") : clause;
}

/** In `if it is not set` and `when you remove a page`, the word describes a case and rules nothing out. */
function describes(word: string, before: string): boolean {
  if (IS_UNDOING.test(word) && !IS_CONDITION.test(word)) return !BEFORE_ORDER.test(before);
  return /not$|n['’]t$|^no$/i.test(word) && SUBORDINATE.test(before);
}

function partsOfClause(clause: string): Part[] {
  const [first = "", ...rest] = plainContrast(clause).split(NEGATION);
  const parts: Part[] = [{ text: first, wanted: true }];
  for (let at = 0; at < rest.length; at += 2) {
    const [word = "", text = ""] = [rest[at], rest[at + 1]];
    const last = parts.at(-1) as Part;
    if (describes(word, last.text)) {
      last.text += word + text;
    } else if (!last.wanted && !last.contrast && IS_CONDITION.test(word)) {
      last.conditional = true;
      parts.push({ text, wanted: true });
    } else if (!last.wanted && IS_UNDOING.test(word) && !last.text.trim()) {
      parts.push({ text, wanted: true });
    } else if (IS_EXCEPTION.test(word)) {
      last.text += ` (${text})`;
    } else if (last.wanted && BEFORE_VERB.test(last.text) && !/,/.test(last.text)) {
      Object.assign(last, { text: last.text + text, wanted: false });
    } else {
      const contrast = IS_CONTRAST.test(word) && /\S/.test(last.text) && !OPENING_CONDITION.test(last.text);
      parts.push({ text, wanted: false, contrast });
    }
  }
  return parts;
}

export const partsOf = (text: string): Part[] => text.split(CLAUSE_END).flatMap(partsOfClause);

/** The parts of a sentence that ask for something, then those that rule something out. */
export function askedAndRuledOut(text: string): [string[], string[]] {
  const sides: [string[], string[]] = [[], []];
  for (const part of partsOf(text)) sides[part.wanted || part.conditional ? 0 : 1].push(part.text);
  return sides;
}
