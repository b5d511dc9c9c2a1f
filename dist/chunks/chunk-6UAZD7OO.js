import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  DEFAULT_SETTINGS,
  SETTINGS_PATH,
  settingsSchema
} from "./chunk-M2MEIG3M.js";
import {
  MODES,
  isPlainPath
} from "./chunk-BXZJRZPU.js";
import {
  compareText,
  readYaml,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  external_exports
} from "./chunk-Q524XIYM.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  LIMITS
} from "./chunk-ULZK7BVG.js";

// src/files/encoding.ts
var UTF8 = { charset: "utf-8", bom: false };
function detect(bytes) {
  const [first, second, third] = bytes;
  if (first === 239 && second === 187 && third === 191) return { charset: "utf-8", bom: true };
  if (first === 255 && second === 254) return { charset: "utf-16le", bom: true };
  if (first === 254 && second === 255) return { charset: "utf-16be", bom: true };
  if (first && second === 0) return { charset: "utf-16le", bom: false };
  if (first === 0 && second) return { charset: "utf-16be", bom: false };
  return UTF8;
}
function decode(path, bytes) {
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(`${path} has ${bytes.length} bytes, over the limit of ${LIMITS.fileBytes}. Split the file.`);
  }
  const encoding = detect(bytes);
  let text;
  try {
    text = new TextDecoder(encoding.charset, { fatal: true }).decode(bytes);
  } catch {
    const line = decodeLoosely(bytes).split("\uFFFD")[0]?.split("\n").length;
    throw new InputError(
      `${path} is not valid UTF-8 or UTF-16 at line ${line}; it may be in a legacy code page. Save it as UTF-8.`
    );
  }
  if (text.includes("\0")) throw new InputError(`${path} holds binary data. Save it as UTF-8 text, or exclude it.`);
  return { text, encoding };
}
var decodeLoosely = (bytes) => new TextDecoder(detect(bytes).charset).decode(bytes);
function textOrNothing(bytes) {
  try {
    return bytes && decode("", bytes).text;
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}
function encode(text, { charset, bom } = UTF8) {
  const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, charset === "utf-8" ? "utf8" : "utf16le");
  return charset === "utf-16be" ? bytes.swap16() : bytes;
}

// src/files/text-file.ts
import { isUtf8 } from "node:buffer";
function countIn(source, literal) {
  const step = Math.max(typeof source === "string" ? literal.length : Buffer.byteLength(literal), 1);
  let count = 0;
  for (let at = source.indexOf(literal); at >= 0 && at < source.length; at = source.indexOf(literal, at + step))
    count++;
  return count;
}
var TextFile = class {
  encoding = UTF8;
  source;
  /** Throws as `decode` does. */
  constructor(path, bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const isPlain = buffer.length <= LIMITS.fileBytes && buffer[0] !== 239 && !buffer.includes(0) && isUtf8(buffer);
    if (isPlain) this.source = buffer;
    else ({ text: this.source, encoding: this.encoding } = decode(path, bytes));
  }
  get text() {
    if (typeof this.source !== "string") this.source = this.source.toString();
    return this.source;
  }
  count(literal) {
    return countIn(this.source, literal);
  }
  /** Whole lines from the start, of at least about this length. */
  opening(length) {
    const { source } = this;
    const end = source.indexOf("\n", length);
    return typeof source === "string" || end < 0 ? this.text : source.toString("utf8", 0, end);
  }
};

// src/files/workspace.ts
var Workspace = class {
  /** `base` holds the default branch's text of each file that the follow-up branch has already changed. */
  constructor(tree, base = /* @__PURE__ */ new Map()) {
    this.tree = tree;
    this.base = base;
    this.index = new Map(tree.entries.map((entry) => [entry.path, entry]));
    this.listed = tree.entries;
  }
  tree;
  base;
  index;
  listed;
  loaded = /* @__PURE__ */ new Map();
  refused = /* @__PURE__ */ new Map();
  damaged = /* @__PURE__ */ new Map();
  written = /* @__PURE__ */ new Map();
  /** The tree's entries, and the unlisted files that were loaded by name. */
  get entries() {
    return this.listed;
  }
  /** Files that `load` could not read as text. */
  get skipped() {
    return [...this.refused.values()].map((detail) => ({ reason: "unreadable", detail }));
  }
  entry(path) {
    return this.index.get(path) ?? this.tree.unlisted?.(path);
  }
  has(path) {
    return this.written.has(path) ? this.written.get(path) !== void 0 : this.entry(path) !== void 0;
  }
  /** Each call may be a request to GitHub, so ask for many paths at once. Missing paths are ignored. */
  async load(paths) {
    const wanted = unique(paths).filter((path) => {
      const entry = this.entry(path);
      return entry && entry.mode !== MODES.submodule && !this.loaded.has(path) && !this.refused.has(path);
    });
    if (wanted.length === 0) return;
    const unlisted = wanted.flatMap((path) => this.index.has(path) ? [] : this.entry(path) ?? []);
    for (const entry of unlisted) this.index.set(entry.path, entry);
    if (unlisted.length > 0) this.listed = [...this.listed, ...unlisted];
    for (const [path, bytes] of await this.tree.read(wanted)) {
      try {
        this.loaded.set(path, new TextFile(path, bytes));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.refused.set(path, error.message);
        if (bytes.length <= LIMITS.fileBytes && !bytes.includes(0)) this.damaged.set(path, bytes);
      }
    }
  }
  /** With the planned edits. Undefined if the file is missing, unreadable or not loaded. A symlink gives its target. */
  text(path) {
    return this.written.has(path) ? this.written.get(path) : this.loaded.get(path)?.text;
  }
  /** Whether a file is loaded and has no planned edit. */
  isAsRead(path) {
    return this.loaded.has(path) && !this.written.has(path);
  }
  /** How often `text(path)` holds a literal. Like `opening`, it spares decoding the file. */
  count(path, literal) {
    if (this.written.has(path)) return countIn(this.text(path) ?? "", literal);
    return this.loaded.get(path)?.count(literal) ?? 0;
  }
  /** The first lines of `text(path)`, of at least about this length, or all of it. */
  opening(path, length) {
    return (this.written.has(path) ? this.text(path) : this.loaded.get(path)?.opening(length)) ?? "";
  }
  /** A file that is text but for some bytes, each of which becomes U+FFFD. It can be read so, but never written. */
  damagedText(path) {
    const bytes = this.damaged.get(path);
    return bytes && decodeLoosely(bytes);
  }
  encoding(path) {
    return this.loaded.get(path)?.encoding;
  }
  /** Why a file that exists has no text. */
  refusal(path) {
    return this.refused.get(path);
  }
  /** The text before any of Codify's unmerged edits. */
  original(path) {
    return this.base.has(path) ? this.base.get(path) : this.loaded.get(path)?.text;
  }
  write(path, text) {
    this.assertEditable(path);
    this.written.set(path, text);
  }
  remove(path) {
    this.assertEditable(path);
    this.written.set(path, void 0);
  }
  /** Each file goes back in the encoding and mode that it had. */
  edits() {
    return [...this.written].filter(([path, text]) => text !== this.loaded.get(path)?.text).sort(([a], [b]) => compareText(a, b)).map(([path, text]) => {
      if (text === void 0) return { path, deleted: true };
      const mode = this.index.get(path)?.mode ?? MODES.file;
      return { path, mode, bytes: encode(text, this.loaded.get(path)?.encoding) };
    });
  }
  /** The edits for a working tree. Decoding loses nothing, so the bytes that were read are made again from the text. */
  replacements() {
    return this.edits().map((edit) => {
      const { path } = edit;
      const read = this.loaded.get(path);
      const after = "bytes" in edit ? edit.bytes : void 0;
      return {
        path,
        before: read && encode(read.text, read.encoding),
        after,
        sparse: this.entry(path)?.oid !== void 0
      };
    });
  }
  assertEditable(path) {
    const parts = path.split("/");
    if (!isPlainPath(path)) {
      throw new InputError(`${path} is not a file of the repository. Give a path from the repository's root.`);
    }
    for (let depth = 1; depth <= parts.length; depth++) {
      const entry = this.entry(parts.slice(0, depth).join("/"));
      if (!entry) continue;
      if (depth < parts.length || entry.mode === MODES.symlink || entry.mode === MODES.submodule) {
        throw new InputError(
          `Cannot write ${path}: ${entry.path} is a link, a submodule or in the way. Move it first.`
        );
      }
      if (!this.loaded.has(path)) throw new InputError(this.refused.get(path) ?? `${path} could not be read.`);
    }
  }
};

// src/settings/parse.ts
function keysAt(path) {
  let schema = settingsSchema;
  for (const key of path) {
    const field = schema instanceof external_exports.ZodObject ? schema.shape[String(key)] : void 0;
    schema = field instanceof external_exports.ZodPrefault ? field.unwrap() : field;
  }
  return schema instanceof external_exports.ZodObject ? Object.keys(schema.shape) : [];
}
function withoutNulls(value, depth = 0) {
  if (typeof value !== "object" || value === null || Array.isArray(value) || depth > 1) return value;
  const entries = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(entries.map(([key, field]) => [key, withoutNulls(field, depth + 1)]));
}
function parseSettings(bytes) {
  if (!bytes) return DEFAULT_SETTINGS;
  return readYaml(decode(SETTINGS_PATH, bytes).text, {
    name: SETTINGS_PATH,
    schema: external_exports.preprocess((value) => withoutNulls(value), settingsSchema),
    remedy: "Correct it, or remove it to use the default.",
    keysAt
  });
}

export {
  decode,
  decodeLoosely,
  textOrNothing,
  encode,
  Workspace,
  parseSettings
};
