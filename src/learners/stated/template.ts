import type { Rule } from "../../rules/rule.js";
import { code } from "../../text/inert.js";
import { ruleFromWords } from "./state.js";

const LINKED =
  /\b(?:use|follow)s? (?:this|the|our) (?:[\w-]+ ){0,3}(?:template|format|outline)[?:.]?\s{1,9}https?:\S{1,300}\/([\w-]{1,60}\.\w{1,6})(?!\S)/i;

/** "Follow this template", with a link to a file. A template is for one kind of page, which only the folder tells. */
export function templateRule(body: string, path: string): Rule | undefined {
  const own = body.replace(/^\s*>.*$/gm, "");
  const found = LINKED.exec(own);
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  if (!found?.[1] || /(?:\bnot|n['’]t|\bmaybe)\b[^.\n]*$/i.test(own.slice(0, found.index))) return undefined;
  return { ...ruleFromWords(`Follow the template ${code(found[1])}`), paths: folder ? [`${folder}**`] : [] };
}
