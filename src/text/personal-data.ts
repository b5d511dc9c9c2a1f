const EMAIL = /(?<![\w.+%-])([\w.+%-]{1,64})@((?:[a-z0-9-]{1,63}\.){1,5}[a-z]{2,24})\b/gi;
const ROLE =
  /^(?:git|no-?reply|support|help|info|hello|contact|security|press|sales|legal|privacy|docs|team|admin|user(?:name)?|you|name|me|email)$/i;
// Reserved hosts, and `icon@2x.png`, which only looks like an address.
const NO_MAILBOX = /(?:^|\.)(?:example\.\w+|example|test|invalid|localhost|png|jpe?g|svg|webp|gif|[cm]?js|css|json)$/i;

const PHONE =
  /(?<![\w.+-])(?:\+\d{1,3}(?:[ .-]?\(?\d{1,4}\)?){2,5}|\(\d{3}\) ?\d{3}-\d{4}|\d{3}-\d{3}-\d{4})(?![\w-])/g;
const CARD = /(?<![\w.-])[3-6]\d{3}(?:[ -]?\d{4}){2}[ -]?\d{3,4}(?![\w-])/g;
const HOME = /(?:(?<![\w./-])\/(?:home|Users)\/|\b[A-Z]:\\{1,2}Users\\{1,2})([\p{L}\d][\p{L}\d._-]{0,40})[\\/]/gu;
const NOBODY = /^(?:user|my|your|name|me$|you$|runner|node|ubuntu|vscode|app|admin|shared|public|example|linuxbrew)/i;

const digitsOf = (text: string): number[] => [...text.replace(/\D/g, "")].map(Number);

function passesLuhn(digits: number[]): boolean {
  const doubled = digits.toReversed().map((digit, at) => (at % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit));
  return doubled.reduce((sum, digit) => sum + digit, 0) % 10 === 0;
}

/** What kind of personal data the text holds. Placeholders and a team's public addresses are none. */
export function personalData(text: string): string | undefined {
  const some = (pattern: RegExp, test: (match: RegExpExecArray) => boolean) => [...text.matchAll(pattern)].some(test);
  if (some(EMAIL, ([, name = "", host = ""]) => !ROLE.test(name) && !NO_MAILBOX.test(host))) return "an email address";
  if (some(PHONE, ([number]) => digitsOf(number).length >= 10 && !/555\W{0,2}01\d\d/.test(number))) {
    return "a phone number";
  }
  if (/(?<![\w-])\d{3}-\d{2}-\d{4}(?![\w-])/.test(text)) return "a social security number";
  if (some(CARD, ([number]) => passesLuhn(digitsOf(number)))) return "a card number";
  return some(HOME, ([, name = ""]) => !NOBODY.test(name)) ? "a person's home folder" : undefined;
}
