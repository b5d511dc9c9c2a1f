import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../errors.js";
import { decode } from "../../files/encoding.js";
import { Workspace } from "../../files/workspace.js";
import { draftGuidelines } from "../../learners/model/guidelines.js";
import type { Model } from "../../learners/model/model.js";
import { scaffoldSkill } from "../../skills/scaffold.js";
import { finishEdits, inCheckout } from "./checkout.js";
import type { WriteOptions } from "./options.js";

export interface NewSkillOptions extends WriteOptions {
  /** A folder of research notes, from which `model` drafts the skill's format guidelines. */
  from?: string;
  model?: Model;
}

/** Links are not followed: only what the folder itself holds is sent. */
function readNotes(root: string, folder = ""): { path: string; text: string }[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.name.startsWith(".")) return [];
    if (entry.isDirectory()) return readNotes(root, path);
    if (!entry.isFile() || !/\.(md|mdx|markdown|adoc|asciidoc|rst|txt)$/i.test(path)) return [];
    return { path, text: decode(path, readFileSync(join(root, path))).text };
  });
}

async function draftFrom(folder: string, name: string, model: Model | undefined) {
  if (!model) throw new InputError("--from needs a model. Set CODIFY_MODEL, or leave out --from for an empty skill.");
  let notes: ReturnType<typeof readNotes>;
  try {
    notes = readNotes(folder);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`Cannot read the folder ${folder} (${messageOf(error)}). Check its path.`);
  }
  if (notes.length === 0) throw new InputError(`${folder} holds no notes. Put Markdown, AsciiDoc or text files in it.`);
  return draftGuidelines(model, name, notes);
}

export function newSkill(name: string, options: NewSkillOptions = {}) {
  return inCheckout(options, async (checkout) => {
    // A bad name is refused before a model is paid.
    scaffoldSkill(new Workspace(checkout.tree), name);
    const drafted = options.from === undefined ? undefined : await draftFrom(options.from, name, options.model);
    const { path } = scaffoldSkill(checkout.workspace, name, { guidelines: drafted?.text });
    return { path, tokens: drafted?.tokens, ...(await finishEdits(checkout, options.write)) };
  });
}
