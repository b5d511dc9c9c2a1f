import type { Rule } from "../rules/rule.js";
import type { Library } from "./find/library.js";
import type { Scopes } from "./find/scope.js";
import { alreadyKnown } from "./knowledge/known.js";
import type { Enforced } from "./linters/enforced.js";
import { byExample } from "./novelty/by-example.js";
import { byForm } from "./novelty/by-form.js";
import { byLinter } from "./novelty/by-linter.js";
import { type Neighbour, neighboursOf } from "./novelty/by-words.js";
import type { AlreadySaid, ExistingRule, RuleFileText } from "./novelty/said.js";
import { throughCatalogue } from "./novelty/through-catalogue.js";
import { rulingFiles } from "./read.js";

export { stanceOnForm } from "./novelty/by-form.js";
export type { AlreadySaid };

// With less in common, naming the closest rule would only distract.
const NEAR = 0.5;

const keyOf = ({ path, excerpt }: ExistingRule): string => `${path} ${excerpt}`;

/** The New gate: whether the repository already says what a rule does, or says the opposite. */
export class Novelty {
  /** By a rule's id, a model's verdict on each of the rules that it was shown. */
  private readonly judged = new Map<string, Map<string, Neighbour["verdict"]>>();

  constructor(
    private readonly library: Library,
    private readonly scopes: Scopes,
    private readonly enforced: () => Enforced[],
  ) {}

  /**
   * People's words come before a linter's settings, since a reader of the PR can follow them. But a sentence of
   * theirs would gain the rule's detector, which is needless where a linter does more than hint at it.
   */
  compare(rule: Rule): AlreadySaid | undefined {
    const known = rule.fact && alreadyKnown(this.library.workspace, rule);
    if (known) return known;
    const ruling = rulingFiles(this.library, this.scopes, rule);
    const inFiles = (one: Rule) => byForm(one, ruling);
    const inLinters = (one: Rule) => this.byLinter(one);
    const said = inFiles(rule) ?? this.byWords(rule, ruling) ?? throughCatalogue(rule, inFiles);
    if (!said) return inLinters(rule) ?? throughCatalogue(rule, inLinters) ?? byExample(rule, ruling);
    const linted = rule.detector && said.kind === "duplicate" && !said.id && this.byLinter(rule, false);
    return linted && linted.kind === "duplicate" ? linted : said;
  }

  /** The linter that has a rule as a suggestion, which fails no run. */
  hintFor(rule: Rule): AlreadySaid | undefined {
    const said = this.byLinter(rule, true);
    return said?.kind === "duplicate" ? said : undefined;
  }

  /** The instructions that are most like a rule: those that repeat or reverse it, and then the closest. */
  neighbours(rule: Rule, ruling = rulingFiles(this.library, this.scopes, rule)): Neighbour[] {
    const judged = this.judged.get(rule.id);
    return neighboursOf(rule, ruling, this.othersFor(rule, ruling)).map((one) =>
      judged?.has(keyOf(one.said)) && !one.sure ? { ...one, verdict: judged.get(keyOf(one.said)) } : one,
    );
  }

  closest(rule: Rule): ExistingRule | undefined {
    const [first] = this.neighbours(rule);
    return first && first.likeness >= NEAR && first.shared >= (rule.detector ? 3 : 2) ? first.said : undefined;
  }

  isJudged({ id }: Rule): boolean {
    return this.judged.has(id);
  }

  /** Takes a model's verdicts in place of those that the words left in doubt. */
  accept({ id }: Rule, verdicts: readonly [ExistingRule, Neighbour["verdict"]][]): void {
    this.judged.set(id, new Map(verdicts.map(([one, verdict]) => [keyOf(one), verdict])));
  }

  private byLinter(rule: Rule, advisory?: boolean): AlreadySaid | undefined {
    if (rule.subject === "skills") return undefined;
    const enforced = this.enforced().filter((one) => advisory === undefined || Boolean(one.advisory) === advisory);
    return byLinter(rule, enforced, () => this.scopes.sample(rule.paths));
  }

  private byWords(rule: Rule, ruling: RuleFileText[]): AlreadySaid | undefined {
    const found = this.neighbours(rule, ruling).find(({ verdict }) => verdict);
    // A rule with a detector was sought by its forms, which are more exact than its words.
    if (!found || (rule.detector && !found.sure && !this.judged.get(rule.id)?.has(keyOf(found.said)))) return undefined;
    return { kind: found.verdict === "same" ? "duplicate" : "conflict", sure: found.sure, ...found.said };
  }

  /** The rule files that do not apply to a rule as it was routed. One that names no skill and no paths may be in any. */
  private othersFor(rule: Rule, ruling: readonly RuleFileText[]): RuleFileText[] {
    if (rule.skill || rule.paths.length > 0 || rule.subject === "skills") return [];
    const taken = new Set(ruling.map(({ path }) => path));
    return this.library.files
      .filter(({ path, owner }) => !owner && !taken.has(path))
      .map((file) => ({ path: file.path, text: this.library.text(file) }));
  }
}
