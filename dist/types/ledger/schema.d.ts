import { z } from "zod";
import type { SkipReason } from "../skip-reasons.js";
export declare const LEDGER_BRANCH = "codify/ledger";
export declare const LEDGER_PATH = "ledger.yml";
/** An edit to the rule files that no person has merged yet. */
declare const changeSchema: z.ZodObject<{
    kind: z.ZodEnum<{
        add: "add";
        retire: "retire";
        strengthen: "strengthen";
    }>;
    date: z.ZodString;
    note: z.ZodOptional<z.ZodString>;
    example: z.ZodOptional<z.ZodObject<{
        wrong: z.ZodString;
        right: z.ZodString;
    }, z.core.$strip>>;
    evidence: z.ZodOptional<z.ZodObject<{
        count: z.ZodInt;
        pulls: z.ZodArray<z.ZodInt>;
        commits: z.ZodArray<z.ZodString>;
        by: z.ZodArray<z.ZodString>;
        logs: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            line: z.ZodInt;
            entry: z.ZodString;
            status: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$strip>>;
    written: z.ZodBoolean;
}, z.core.$strip>;
declare const eventSchema: z.ZodObject<{
    date: z.ZodString;
    event: z.ZodEnum<{
        declined: "declined";
        promoted: "promoted";
        proposed: "proposed";
        rejected: "rejected";
        retired: "retired";
        strengthened: "strengthened";
    }>;
    pull: z.ZodOptional<z.ZodInt>;
    note: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare const entrySchema: z.ZodObject<{
    rule: z.ZodObject<{
        id: z.ZodString;
        category: z.ZodEnum<{
            facts: "facts";
            grammar: "grammar";
            structure: "structure";
            technical: "technical";
        }>;
        text: z.ZodString;
        why: z.ZodOptional<z.ZodString>;
        example: z.ZodOptional<z.ZodObject<{
            wrong: z.ZodString;
            right: z.ZodString;
        }, z.core.$strip>>;
        forms: z.ZodOptional<z.ZodArray<z.ZodObject<{
            wrong: z.ZodString;
            right: z.ZodString;
        }, z.core.$strip>>>;
        topics: z.ZodArray<z.ZodString>;
        paths: z.ZodArray<z.ZodString>;
        detector: z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<{
            kind: z.ZodLiteral<"convention">;
            name: z.ZodString;
            values: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>, z.ZodObject<{
            kind: z.ZodLiteral<"swap">;
            swaps: z.ZodArray<z.ZodObject<{
                from: z.ZodString;
                to: z.ZodString;
            }, z.core.$strip>>;
            exactCase: z.ZodBoolean;
        }, z.core.$strip>, z.ZodObject<{
            kind: z.ZodLiteral<"pattern">;
            pattern: z.ZodString;
            replacement: z.ZodOptional<z.ZodString>;
            region: z.ZodDefault<z.ZodEnum<{
                code: "code";
                "front-matter": "front-matter";
                heading: "heading";
                link: "link";
                prose: "prose";
                source: "source";
            }>>;
        }, z.core.$strip>], "kind">>;
        skill: z.ZodOptional<z.ZodString>;
        subject: z.ZodOptional<z.ZodEnum<{
            behaviour: "behaviour";
            skills: "skills";
            tool: "tool";
            workflow: "workflow";
        }>>;
        procedure: z.ZodOptional<z.ZodObject<{
            name: z.ZodString;
            problem: z.ZodString;
            triggers: z.ZodArray<z.ZodString>;
            steps: z.ZodArray<z.ZodString>;
            verification: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
    basis: z.ZodEnum<{
        convention: "convention";
        log: "log";
        model: "model";
        stated: "stated";
        swap: "swap";
        term: "term";
    }>;
    status: z.ZodEnum<{
        pending: "pending";
        promoted: "promoted";
        proposed: "proposed";
        ready_for_promotion: "ready_for_promotion";
        rejected: "rejected";
        retired: "retired";
    }>;
    updated: z.ZodString;
    evidence: z.ZodObject<{
        count: z.ZodInt;
        pulls: z.ZodArray<z.ZodInt>;
        commits: z.ZodArray<z.ZodString>;
        by: z.ZodArray<z.ZodString>;
        logs: z.ZodOptional<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            line: z.ZodInt;
            entry: z.ZodString;
            status: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
    corrections: z.ZodOptional<z.ZodArray<z.ZodString>>;
    stated: z.ZodOptional<z.ZodObject<{
        by: z.ZodString;
        pull: z.ZodOptional<z.ZodInt>;
    }, z.core.$strip>>;
    replay: z.ZodOptional<z.ZodObject<{
        fixed: z.ZodInt;
        kept: z.ZodInt;
        reversed: z.ZodInt;
        remaining: z.ZodInt;
        pages: z.ZodInt;
    }, z.core.$strip>>;
    held: z.ZodOptional<z.ZodObject<{
        reason: z.ZodCustom<SkipReason, SkipReason>;
        detail: z.ZodString;
        rule: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    target: z.ZodOptional<z.ZodString>;
    placed: z.ZodOptional<z.ZodArray<z.ZodString>>;
    wording: z.ZodOptional<z.ZodString>;
    change: z.ZodOptional<z.ZodObject<{
        kind: z.ZodEnum<{
            add: "add";
            retire: "retire";
            strengthen: "strengthen";
        }>;
        date: z.ZodString;
        note: z.ZodOptional<z.ZodString>;
        example: z.ZodOptional<z.ZodObject<{
            wrong: z.ZodString;
            right: z.ZodString;
        }, z.core.$strip>>;
        evidence: z.ZodOptional<z.ZodObject<{
            count: z.ZodInt;
            pulls: z.ZodArray<z.ZodInt>;
            commits: z.ZodArray<z.ZodString>;
            by: z.ZodArray<z.ZodString>;
            logs: z.ZodOptional<z.ZodArray<z.ZodObject<{
                path: z.ZodString;
                line: z.ZodInt;
                entry: z.ZodString;
                status: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
        }, z.core.$strip>>;
        written: z.ZodBoolean;
    }, z.core.$strip>>;
    since: z.ZodOptional<z.ZodObject<{
        broken: z.ZodInt;
        reversed: z.ZodInt;
    }, z.core.$strip>>;
    history: z.ZodDefault<z.ZodArray<z.ZodObject<{
        date: z.ZodString;
        event: z.ZodEnum<{
            declined: "declined";
            promoted: "promoted";
            proposed: "proposed";
            rejected: "rejected";
            retired: "retired";
            strengthened: "strengthened";
        }>;
        pull: z.ZodOptional<z.ZodInt>;
        note: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
declare const followUpSchema: z.ZodObject<{
    branch: z.ZodString;
    state: z.ZodOptional<z.ZodObject<{
        paths: z.ZodArray<z.ZodString>;
        branch: z.ZodString;
        base: z.ZodString;
    }, z.core.$strip>>;
    announced: z.ZodBoolean;
    skipped: z.ZodArray<z.ZodObject<{
        reason: z.ZodCustom<SkipReason, SkipReason>;
        detail: z.ZodString;
        rule: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export declare const ledgerSchema: z.ZodObject<{
    version: z.ZodLiteral<1>;
    started: z.ZodOptional<z.ZodString>;
    caughtUp: z.ZodOptional<z.ZodString>;
    promoted: z.ZodOptional<z.ZodString>;
    seen: z.ZodDefault<z.ZodString>;
    ignored: z.ZodDefault<z.ZodArray<z.ZodInt>>;
    months: z.ZodDefault<z.ZodArray<z.ZodString>>;
    followUps: z.ZodDefault<z.ZodInt>;
    followUp: z.ZodOptional<z.ZodObject<{
        branch: z.ZodString;
        state: z.ZodOptional<z.ZodObject<{
            paths: z.ZodArray<z.ZodString>;
            branch: z.ZodString;
            base: z.ZodString;
        }, z.core.$strip>>;
        announced: z.ZodBoolean;
        skipped: z.ZodArray<z.ZodObject<{
            reason: z.ZodCustom<SkipReason, SkipReason>;
            detail: z.ZodString;
            rule: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    brake: z.ZodOptional<z.ZodObject<{
        day: z.ZodString;
        rules: z.ZodInt;
    }, z.core.$strip>>;
    model: z.ZodOptional<z.ZodObject<{
        day: z.ZodDefault<z.ZodString>;
        tokens: z.ZodDefault<z.ZodInt>;
        answers: z.ZodDefault<z.ZodArray<z.ZodObject<{
            key: z.ZodString;
            answer: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>>;
    rules: z.ZodDefault<z.ZodArray<z.ZodObject<{
        rule: z.ZodObject<{
            id: z.ZodString;
            category: z.ZodEnum<{
                facts: "facts";
                grammar: "grammar";
                structure: "structure";
                technical: "technical";
            }>;
            text: z.ZodString;
            why: z.ZodOptional<z.ZodString>;
            example: z.ZodOptional<z.ZodObject<{
                wrong: z.ZodString;
                right: z.ZodString;
            }, z.core.$strip>>;
            forms: z.ZodOptional<z.ZodArray<z.ZodObject<{
                wrong: z.ZodString;
                right: z.ZodString;
            }, z.core.$strip>>>;
            topics: z.ZodArray<z.ZodString>;
            paths: z.ZodArray<z.ZodString>;
            detector: z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<{
                kind: z.ZodLiteral<"convention">;
                name: z.ZodString;
                values: z.ZodOptional<z.ZodArray<z.ZodString>>;
            }, z.core.$strip>, z.ZodObject<{
                kind: z.ZodLiteral<"swap">;
                swaps: z.ZodArray<z.ZodObject<{
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$strip>>;
                exactCase: z.ZodBoolean;
            }, z.core.$strip>, z.ZodObject<{
                kind: z.ZodLiteral<"pattern">;
                pattern: z.ZodString;
                replacement: z.ZodOptional<z.ZodString>;
                region: z.ZodDefault<z.ZodEnum<{
                    code: "code";
                    "front-matter": "front-matter";
                    heading: "heading";
                    link: "link";
                    prose: "prose";
                    source: "source";
                }>>;
            }, z.core.$strip>], "kind">>;
            skill: z.ZodOptional<z.ZodString>;
            subject: z.ZodOptional<z.ZodEnum<{
                behaviour: "behaviour";
                skills: "skills";
                tool: "tool";
                workflow: "workflow";
            }>>;
            procedure: z.ZodOptional<z.ZodObject<{
                name: z.ZodString;
                problem: z.ZodString;
                triggers: z.ZodArray<z.ZodString>;
                steps: z.ZodArray<z.ZodString>;
                verification: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>;
        }, z.core.$strip>;
        basis: z.ZodEnum<{
            convention: "convention";
            log: "log";
            model: "model";
            stated: "stated";
            swap: "swap";
            term: "term";
        }>;
        status: z.ZodEnum<{
            pending: "pending";
            promoted: "promoted";
            proposed: "proposed";
            ready_for_promotion: "ready_for_promotion";
            rejected: "rejected";
            retired: "retired";
        }>;
        updated: z.ZodString;
        evidence: z.ZodObject<{
            count: z.ZodInt;
            pulls: z.ZodArray<z.ZodInt>;
            commits: z.ZodArray<z.ZodString>;
            by: z.ZodArray<z.ZodString>;
            logs: z.ZodOptional<z.ZodArray<z.ZodObject<{
                path: z.ZodString;
                line: z.ZodInt;
                entry: z.ZodString;
                status: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>>;
        }, z.core.$strip>;
        corrections: z.ZodOptional<z.ZodArray<z.ZodString>>;
        stated: z.ZodOptional<z.ZodObject<{
            by: z.ZodString;
            pull: z.ZodOptional<z.ZodInt>;
        }, z.core.$strip>>;
        replay: z.ZodOptional<z.ZodObject<{
            fixed: z.ZodInt;
            kept: z.ZodInt;
            reversed: z.ZodInt;
            remaining: z.ZodInt;
            pages: z.ZodInt;
        }, z.core.$strip>>;
        held: z.ZodOptional<z.ZodObject<{
            reason: z.ZodCustom<SkipReason, SkipReason>;
            detail: z.ZodString;
            rule: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        target: z.ZodOptional<z.ZodString>;
        placed: z.ZodOptional<z.ZodArray<z.ZodString>>;
        wording: z.ZodOptional<z.ZodString>;
        change: z.ZodOptional<z.ZodObject<{
            kind: z.ZodEnum<{
                add: "add";
                retire: "retire";
                strengthen: "strengthen";
            }>;
            date: z.ZodString;
            note: z.ZodOptional<z.ZodString>;
            example: z.ZodOptional<z.ZodObject<{
                wrong: z.ZodString;
                right: z.ZodString;
            }, z.core.$strip>>;
            evidence: z.ZodOptional<z.ZodObject<{
                count: z.ZodInt;
                pulls: z.ZodArray<z.ZodInt>;
                commits: z.ZodArray<z.ZodString>;
                by: z.ZodArray<z.ZodString>;
                logs: z.ZodOptional<z.ZodArray<z.ZodObject<{
                    path: z.ZodString;
                    line: z.ZodInt;
                    entry: z.ZodString;
                    status: z.ZodOptional<z.ZodString>;
                }, z.core.$strip>>>;
            }, z.core.$strip>>;
            written: z.ZodBoolean;
        }, z.core.$strip>>;
        since: z.ZodOptional<z.ZodObject<{
            broken: z.ZodInt;
            reversed: z.ZodInt;
        }, z.core.$strip>>;
        history: z.ZodDefault<z.ZodArray<z.ZodObject<{
            date: z.ZodString;
            event: z.ZodEnum<{
                declined: "declined";
                promoted: "promoted";
                proposed: "proposed";
                rejected: "rejected";
                retired: "retired";
                strengthened: "strengthened";
            }>;
            pull: z.ZodOptional<z.ZodInt>;
            note: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
type StoredEntry = z.infer<typeof entrySchema>;
export type Change = Readonly<z.infer<typeof changeSchema>>;
/** Changed only by `transitions.ts`. */
export type RuleState = Pick<StoredEntry, "status" | "held"> & {
    change?: Change;
};
export type Entry = Omit<StoredEntry, keyof RuleState> & Readonly<RuleState>;
export type Ledger = Omit<z.infer<typeof ledgerSchema>, "rules"> & {
    rules: Entry[];
};
export type RuleEvent = z.infer<typeof eventSchema>;
export type FollowUpState = NonNullable<z.infer<typeof followUpSchema>["state"]>;
export {};
