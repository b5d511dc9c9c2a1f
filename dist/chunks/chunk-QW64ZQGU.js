import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  code,
  compareText,
  fence,
  groupBy,
  plural,
  prose,
  require_dist,
  shorten,
  unique
} from "./chunk-446RXMA3.js";
import {
  external_exports
} from "./chunk-LQQLMVCS.js";
import {
  InputError,
  messageOf
} from "./chunk-I2YBBVE3.js";
import {
  __commonJS,
  __toESM
} from "./chunk-DVS7YDOB.js";

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code2) => {
      return code2 === CHAR_FORWARD_SLASH || code2 === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code2;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code2;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code2 = advance();
        let next;
        if (code2 === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code2 = advance();
          if (code2 === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code2 === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code2 = advance())) {
            if (code2 === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code2 === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code2 === CHAR_DOT && (code2 = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code2 === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code2 === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code2 === CHAR_PLUS || code2 === CHAR_AT || code2 === CHAR_ASTERISK || code2 === CHAR_QUESTION_MARK || code2 === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code2 === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code2 = advance())) {
                if (code2 === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code2 === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code2 === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code2 === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code2 === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code2 = advance())) {
              if (code2 === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code2 === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code2)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count2 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count2++;
        }
        if (count2 % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix2 = POSIX_REGEX_SOURCE[rest2];
                if (posix2) {
                  prev.value = pre + posix2;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix2 = opts.windows;
      const regex = isState ? picomatch2.compileRe(glob, options) : picomatch2.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher2 = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex, options, { glob, posix: posix2 });
        const result = { glob, state, regex, posix: posix2, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher2.state = state;
      }
      return matcher2;
    };
    picomatch2.test = (input, regex, options, { glob, posix: posix2 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix2 ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex, options, posix2);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob, options, posix2 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch2.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix2 }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan(input, options);
    picomatch2.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants;
    module.exports = picomatch2;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch2(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module.exports = picomatch2;
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest2;
  }
});

// src/limits.ts
var LIMITS = {
  fileBytes: 2e6,
  lineLength: 5e4,
  nesting: 40,
  commitsPerPull: 250,
  hunksPerFile: 1e3,
  ruleFileLines: 1e4,
  tableCells: 6e3,
  blockLines: 1e3
};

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
  let text2;
  try {
    text2 = new TextDecoder(encoding.charset, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${path} is not valid UTF-8 or UTF-16; it may be in a legacy code page. Save it as UTF-8.`);
  }
  if (text2.includes("\0")) throw new InputError(`${path} holds binary data. Save it as UTF-8 text, or exclude it.`);
  return { text: text2, encoding };
}
function textOrNothing(bytes) {
  try {
    return bytes && decode("", bytes).text;
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}
function encode(text2, { charset, bom } = UTF8) {
  const bytes = Buffer.from(bom ? `\uFEFF${text2}` : text2, charset === "utf-8" ? "utf8" : "utf16le");
  return charset === "utf-16be" ? bytes.swap16() : bytes;
}

// src/files/globs.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
function matcher(globs) {
  const tests = globs.map((glob) => (0, import_picomatch.default)(glob.includes("/") ? glob : `**/${glob}`, { dot: true }));
  return (path) => tests.some((test) => test(path));
}

// src/text/format.ts
function formatOf(path) {
  if (/\.(md|markdown|mdc)$/i.test(path)) return "markdown";
  if (/\.mdx$/i.test(path)) return "mdx";
  return /\.(adoc|asciidoc)$/i.test(path) ? "asciidoc" : "plain";
}

// src/settings/content.ts
var NOT_CONTENT = /(^|\/)(node_modules|vendor|\.codify|\.learnings|\.changeset)\/|(^|\/)(changelog|license)\.\w+$/i;
function contentFilter({ include, exclude }) {
  const included = matcher(include);
  const excluded = matcher(exclude);
  return (path) => (included(path) || formatOf(path) !== "plain" && !NOT_CONTENT.test(path)) && !excluded(path);
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  equals(left, right, options) {
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !left.includes("\n")) {
        left = left.trim();
      }
      if (!options.newlineIsToken || !right.includes("\n")) {
        right = right.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (left.endsWith("\n")) {
        left = left.slice(0, -1);
      }
      if (right.endsWith("\n")) {
        right = right.slice(0, -1);
      }
    }
    return super.equals(left, right, options);
  }
};
var lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, "\n");
  }
  const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
  if (!linesAndNewlines[linesAndNewlines.length - 1]) {
    linesAndNewlines.pop();
  }
  for (let i = 0; i < linesAndNewlines.length; i++) {
    const line = linesAndNewlines[i];
    if (i % 2 && !options.newlineIsToken) {
      retLines[retLines.length - 1] += line;
    } else {
      retLines.push(line);
    }
  }
  return retLines;
}

// node_modules/diff/libesm/patch/create.js
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  if (typeof optionsObj.context === "undefined") {
    optionsObj.context = 4;
  }
  const context = optionsObj.context;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
      const patch = diffLinesResultToPatch(diff);
      callback(patch);
    } }));
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i = 0; i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i = 0; i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith("\n")) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function splitLines(text2) {
  const hasTrailingNl = text2.endsWith("\n");
  const result = text2.split("\n").map((line) => line + "\n");
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/corrections/people.ts
function fits(pattern, text2) {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === void 0) return text2 === first;
  let at = text2.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text2.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text2.slice(at).endsWith(last);
}
var isAgent = ({ email }, agents) => agents.some((pattern) => fits(pattern.toLowerCase(), email.toLowerCase()));
var BOT_NAME = /\[bot\]|(?:^|[-_ ])bot$|^github[- ]actions?$|^copilot$/i;
var BOT_ADDRESS = /\[bot\]@|^(?:actions?|github-actions)@github\.com$|(?:^|[-_.+])bot@/i;
var isBot = ({ name, email, login = "" }) => BOT_NAME.test(name) || BOT_NAME.test(login) || BOT_ADDRESS.test(email);
function aliasesOf({ name, email, login }) {
  const fromAddress = /^(?:\d+\+)?([^@+]+)@users\.noreply\.github\.com$/i.exec(email)?.[1];
  return [name, email, login, fromAddress].flatMap(
    (alias) => alias && alias !== "ghost" ? [alias.toLowerCase()] : []
  );
}
var isAmong = (person, aliases) => aliasesOf(person).some((alias) => aliases.has(alias));
function allAliases(known, people) {
  const aliases = new Set(known.map((alias) => alias.toLowerCase()));
  for (let size = 0; size < aliases.size; ) {
    size = aliases.size;
    for (const alias of people.filter((person) => isAmong(person, aliases)).flatMap(aliasesOf)) aliases.add(alias);
  }
  return aliases;
}
var coAuthorsOf = ({ message }) => [...message.matchAll(/^co-authored-by:([^<\n]*)<([^>\n]*)>/gim)].map(([, name = "", email = ""]) => ({
  name: name.trim(),
  email
}));
var subjectOf = ({ message }) => message.split("\n", 1)[0]?.trim() ?? "";
function pullMergedBy(commit) {
  const match = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/.exec(subjectOf(commit));
  return match ? Number(match[1] ?? match[2]) : void 0;
}

// src/corrections/credit.ts
var follows = ({ after }, { suggestion }) => after.split("\n").every((line) => suggestion?.lines.includes(line));
function threadFor(edit, threads) {
  const touched = edit.before.split("\n").filter((line) => line.trim());
  const distance = ({ root }) => Math.abs((root.lines?.first ?? 0) - edit.line);
  const about = threads.filter(({ lines }) => touched.some((line) => lines.includes(line))).sort((a, b) => distance(a) - distance(b));
  return about.find((thread) => follows(edit, thread)) ?? about[0];
}
function creditFor(edit, { role, people }, prompts) {
  const { thread, agentLines, machineLines } = prompts;
  const comment = thread && { comment: thread.comment };
  const suggester = thread && follows(edit, thread) ? thread.suggestion?.by : void 0;
  if (!suggester && edit.after.split("\n").every((line) => machineLines.has(line))) return void 0;
  const named = people.find((person) => suggester && aliasesOf(person).includes(suggester.toLowerCase()));
  const by = (named ?? people[0])?.name || "ghost";
  if (role === "suggestion") return { kind: "suggestion", by, ...comment };
  const correctsAgent = role !== "agent" && edit.before.split("\n").some((line) => agentLines.has(line));
  if (role === "reviewer") return { kind: correctsAgent ? "agent" : "commit", by, ...comment };
  if (suggester) return { kind: "suggestion", by: suggester, ...comment };
  if (thread) return { kind: "comment", by: thread.comment.by, ...comment };
  return correctsAgent ? { kind: "agent", by } : void 0;
}

// src/corrections/anchor.ts
var LONGEST_FRONT_MATTER = 200;
var passageAt = (lines, { start, end }) => ({
  start,
  end,
  text: lines.slice(start, end).join("\n")
});
function isSetting(path, lines, { start, text: text2 }) {
  if (formatOf(path) === "asciidoc") return /^(?:\.[^\s.]|\[[^[\]]*\]$|:[\w-]+:)/.test(text2);
  const end = lines[0] === "---" ? lines.slice(0, LONGEST_FRONT_MATTER).indexOf("---", 1) : 0;
  return start < end && /^[\w-]+:/.test(text2);
}
function anchor(path, sides, hunk, pair2) {
  const [own, other] = pair2.after ? ["after", "before"] : ["before", "after"];
  const passage = pair2[own];
  if (!passage || !isSetting(path, sides[own], passage)) return void 0;
  const below = { start: passage.start, end: hunk[own].end + 1 };
  const above = { start: hunk[own].start - 1, end: passage.end };
  const describesNext = /^[.[]/.test(passage.text) || above.start < 0;
  const at = describesNext ? hunk[other].end : hunk[other].start - 1;
  if (!sides[other][at]?.trim()) return void 0;
  return {
    [own]: passageAt(sides[own], describesNext ? below : above),
    [other]: passageAt(sides[other], { start: at, end: at + 1 })
  };
}

// src/text/align.ts
function align(before, after, mostChanges) {
  const parts = diffArrays(before, after, { maxEditLength: mostChanges });
  if (!parts) return void 0;
  const matches = [];
  let [left, right] = [0, 0];
  for (const { added, removed, count: count2 } of parts) {
    for (let step2 = 0; !added && !removed && step2 < count2; step2++) matches.push([left + step2, right + step2]);
    if (!added) left += count2;
    if (!removed) right += count2;
  }
  return matches;
}

// src/corrections/hunks.ts
var splitLines2 = (text2) => text2.split(text2.includes("\r") ? /\r\n|\r|\n/ : "\n");
function trimEnds(before, after) {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < most - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { before: { start, end: before.length - tail }, after: { start, end: after.length - tail } };
}
function sharedLines(lines, { start, end }, other) {
  const places = [];
  for (let at = start; at < end; at++) {
    const line = lines[at] ?? "";
    if (other.has(line) && line.trim()) places.push(at);
  }
  return places;
}
function matchLines(before, after, middle) {
  const old = sharedLines(before, middle.before, new Set(after.slice(middle.after.start, middle.after.end)));
  const fresh = sharedLines(after, middle.after, new Set(before.slice(middle.before.start, middle.before.end)));
  const matches = align(
    old.map((at) => before[at] ?? ""),
    fresh.map((at) => after[at] ?? ""),
    2 * LIMITS.hunksPerFile
  )?.map(([left, right]) => [old[left] ?? 0, fresh[right] ?? 0]);
  if (!matches) return void 0;
  const inPlace = old.filter((at) => before[at] === after[at] && at < middle.after.end);
  return inPlace.length >= matches.length ? inPlace.map((at) => [at, at]) : matches;
}
function findHunks(before, after) {
  const middle = trimEnds(before, after);
  const matches = matchLines(before, after, middle);
  if (!matches) return void 0;
  const hunks = [];
  let [left, right] = [middle.before.start, middle.after.start];
  for (const [old, fresh] of [...matches, [middle.before.end, middle.after.end]]) {
    const blank = (line) => line === "";
    const same = old - left === fresh - right && before.slice(left, old).every(blank) && after.slice(right, fresh).every(blank);
    if (!same) hunks.push({ before: { start: left, end: old }, after: { start: right, end: fresh } });
    [left, right] = [old + 1, fresh + 1];
  }
  return hunks;
}

// src/text/blocks.ts
var indentOf = (line) => (/^[ \t]*/.exec(line)?.[0] ?? "").replaceAll("	", "    ").length;
var FENCE = /^([ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})/;
var ENCLOSED = [
  [/^<!--/, "comment", "-->"],
  [/^\{\s*\/\*/, "comment", "*/"],
  [/^\{%-? ?comment\b/, "comment", "endcomment"],
  [/^\{%-? ?highlight\b/, "code", "endhighlight"],
  [/^\{\{[<%] ?(highlight|mermaid)\b/, "code", "/$1"],
  [/^<(pre|script|style|svg)(?=[\s>]|$)(?!.*\/>$)/, "code", "</$1>"],
  [/^\$\$/, "code", "$$"]
];
function openMarkdown(line, format) {
  const [, prefix, marker] = FENCE.exec(line) ?? [];
  if (prefix !== void 0) {
    return ["fence", `fence ${prefix.includes(">") ? ">" : prefix.replaceAll("	", "    ").length} ${marker}`];
  }
  if (format === "mdx" && /^(import|export) /.test(line)) return ["markup", /["'];?$/.test(line) ? "" : "markup"];
  const text2 = line.trim();
  if (!/^[<{$]/.test(text2)) return ["text", ""];
  for (const [opener, kind, template] of ENCLOSED) {
    const match = opener.exec(text2);
    if (!match) continue;
    const closer = template.replace("$1", match[1] ?? "");
    if (!text2.includes(closer, match[0].length)) return [kind, `${kind} ${closer}`];
    return [kind === "comment" && !/(-->|\})$/.test(text2) ? "text" : kind, ""];
  }
  return /^(<[A-Za-z][\w.-]*(\s|$)|\{\{<)/.test(text2) && !closesTag(text2) ? ["markup", "markup >"] : ["text", ""];
}
var closesTag = (line) => /(?<!=)>/.test(line);
function openAsciidoc(line) {
  const text2 = line.trimEnd();
  if (/^(-{4,}|\.{4,}|\+{4,})$/.test(text2)) return ["fence", `fence 0 ${text2}`];
  if (/^```[^`]*$/.test(text2)) return ["fence", "fence 0 ```"];
  if (/^\/{4,}$/.test(text2)) return ["comment", `comment ${text2}`];
  if (text2.startsWith("//")) return ["comment", ""];
  if (/^:!?\w[\w-]*!?:(\s|$)/.test(text2)) return ["front-matter", ""];
  return ["text", /^\[(source|listing|literal)\b.*\]$/.test(text2) ? "source" : ""];
}
function closesFence(line, indent, marker, format) {
  if (format === "asciidoc") return line.trimEnd() === marker;
  const text2 = (indent === ">" ? line.replace(/^[ \t>]*/, "") : line).trim();
  if (!text2.startsWith(marker) || !/^(`+|~+)$/.test(text2)) return false;
  return indent === ">" || format === "mdx" || indentOf(line) < Number(indent) + 4;
}
function step(line, context, format) {
  const open = () => format === "asciidoc" ? openAsciidoc(line) : openMarkdown(line, format);
  if (context === "") return open();
  const [state, closer = "", marker = ""] = context.split(" ");
  const blank = line.trim() === "";
  switch (state) {
    case "fence":
      if (closer === ">" && !line.trimStart().startsWith(">")) return open();
      return closesFence(line, closer, marker, format) ? ["markup", ""] : ["code", context];
    case "front-matter":
      return line.trimEnd() === closer ? ["markup", ""] : ["front-matter", context];
    case "source": {
      const [kind, next] = open();
      if (kind !== "text" || blank) return [kind, next];
      return /^(\.[^\s.]|\[.*\]$)/.test(line) ? ["text", context] : ["code", "code"];
    }
    case "indented":
      return ["code", ""];
    case "code":
    case "comment":
    case "markup": {
      if (closer === ">") return [state, blank || closesTag(line) ? "" : context];
      return [state, (closer ? line.includes(closer) : blank) ? "" : context];
    }
    default:
      return open();
  }
}
function opensFrontMatter(lines) {
  const marker = lines[0]?.trimEnd();
  if (marker !== "---" && marker !== "+++") return void 0;
  const closed = lines.some((line, at) => at > 0 && line.trimEnd() === marker);
  return closed || /^[\w-]+ ?[:=]/.test(lines[1] ?? "") ? `front-matter ${marker}` : void 0;
}
var CONTAINER = /^[ \t]*(?:(?:[-*+:]|\d{1,9}[.)])[ \t]+|(?=[<{]|!!!|\?\?\?|=== |\[\^))/;
function codeIndentAfter(line, least) {
  const container = CONTAINER.exec(line)?.[0];
  if (container !== void 0) return Math.max(container.length, indentOf(line) + 4) + 4;
  return /^\S/.test(line) ? 4 : least;
}
function readLines(lines, format, start = "") {
  if (format === "plain") return lines.map(() => ({ kind: "text", context: "" }));
  const frontMatter = start === "" ? opensFrontMatter(lines) : void 0;
  let next = start;
  let codeIndent = start === "indented" ? indentOf(lines[0] ?? "") : Number.POSITIVE_INFINITY;
  let mayBeCode = false;
  return lines.map((line, at) => {
    if (at === 0 && frontMatter) {
      next = frontMatter;
      return { kind: "markup", context: "" };
    }
    const blank = line.trim() === "";
    const indented = next === "" && mayBeCode && !blank && (format === "asciidoc" ? /^[ \t]+(?![ \t]|[-*.]+ |\d+\. |\|)/.test(line) : format === "markdown" && indentOf(line) >= codeIndent && !FENCE.test(line));
    const context = indented ? "indented" : next;
    const [kind, after] = step(line, context, format);
    if (context === "" && !blank) codeIndent = codeIndentAfter(line, codeIndent);
    mayBeCode = blank || context === "indented";
    next = after;
    return { kind, context };
  });
}
var blockContexts = (lines, format) => readLines(lines, format).map((line) => line.context);

// src/corrections/line-contexts.ts
var LEAST_LINES = 100;
var LineContexts = class {
  constructor(lines) {
    this.lines = lines;
  }
  lines;
  known = [];
  /** The contexts of at least the first `count` lines. `path` gives the format. */
  upTo(count2, path) {
    const end = Math.min(Math.max(count2, LEAST_LINES), this.lines.length);
    if (this.known.length < end) this.known = blockContexts(this.lines.slice(0, end), formatOf(path));
    return this.known;
  }
};

// src/text/scripts.ts
var unspacedBy = (property) => String.raw`\p{${property}=Han}\p{${property}=Hiragana}\p{${property}=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
var UNSPACED = unspacedBy("sc");
var UNSPACED_WITH_SIGNS = unspacedBy("scx");
var UNSPACED_OR_HANGUL = String.raw`${UNSPACED}\p{sc=Hangul}ー`;

// src/corrections/words.ts
var ANY_UNSPACED = new RegExp(`[${UNSPACED_WITH_SIGNS}]`, "u");
var WORD = /[\p{L}\p{M}\p{N}]+/gu;
var WORD_OR_CHARACTER = new RegExp(
  String.raw`[${UNSPACED_WITH_SIGNS}]|(?:(?![${UNSPACED_WITH_SIGNS}])[\p{L}\p{M}\p{N}])+`,
  "gu"
);
var isUnspaced = (text2) => ANY_UNSPACED.test(text2);
var wordsOf = (text2) => text2.toLowerCase().match(isUnspaced(text2) ? WORD_OR_CHARACTER : WORD) ?? [];
var squeeze = (text2) => text2.replace(/\s+/g, " ").trim();
function likeness(a, b) {
  let [shared, total] = [0, 0];
  for (const word of a) {
    const weight = Math.min(word.length, 5);
    total += weight;
    if (b.has(word)) shared += 2 * weight;
  }
  for (const word of b) total += Math.min(word.length, 5);
  return total ? shared / total : 0;
}

// src/corrections/pair.ts
var ALIKE = 0.4;
var ALIKE_IN_PLACE = 0.25;
var FEW_WORDS = 4;
var REACH = 40;
function pairPassages(before, after) {
  if (before.length === 0 || after.length === 0) {
    return [...before.map((passage) => ({ before: passage })), ...after.map((passage) => ({ after: passage }))];
  }
  const old = before.map(({ text: text2 }) => new Set(wordsOf(text2)));
  const fresh = after.map(({ text: text2 }) => new Set(wordsOf(text2)));
  const options = old.flatMap((words, left) => {
    const place = Math.round(left * after.length / before.length);
    const start = Math.max(0, place - REACH);
    return fresh.slice(start, place + REACH).flatMap((other, step2) => {
      const score = likeness(words, other);
      const right = start + step2;
      return score >= ALIKE ? [{ left, right, score: score - Math.abs(right - place) / 100 }] : [];
    });
  });
  const partners = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  const join = (left, right) => {
    partners.set(left, right);
    taken.add(right);
  };
  for (const { left, right } of options.sort((a, b) => b.score - a.score)) {
    if (!partners.has(left) && !taken.has(right)) join(left, right);
  }
  for (const [left, words] of old.entries()) {
    const right = left === 0 ? 0 : (partners.get(left - 1) ?? Number.NaN) + 1;
    const other = fresh[right];
    if (partners.has(left) || taken.has(right) || !other) continue;
    const alone = (partners.get(left + 1) ?? (left + 1 === old.length ? fresh.length : -1)) === right + 1;
    const short = Math.max(words.size, other.size) <= FEW_WORDS && (alone || old.length === fresh.length);
    const translated = isUnspaced([...words].join()) !== isUnspaced([...other].join());
    if (short && !translated || likeness(words, other) >= ALIKE_IN_PLACE) join(left, right);
  }
  return [
    ...before.map((passage, left) => ({ before: passage, after: after[partners.get(left) ?? -1] })),
    ...after.filter((_, right) => !taken.has(right)).map((passage) => ({ after: passage }))
  ];
}

// src/corrections/passages.ts
var OPENS_BLOCK = /^\s*(?:[-*+.]+\s|\d+[.)]\s|[#=]+\s|[|<{}]|```|~~~|:::|----|====|\[[^\]]*\]$|:?[\w-]+::?(?:\s|$)|\.\w)/;
var CLOSES_BLOCK = /^\s*(?:[#=]+\s|```|~~~|:::|---|====|\|)/;
var CODE = /[;{}[(]$| = |^\s*\/\//;
var ENDS_SENTENCE = /[.:;!?{},>]/;
function breaksOf(lines) {
  const words = lines.map(wordsOf);
  return {
    firsts: new Set(words.map((line) => line[0])),
    lasts: new Set(words.map((line) => line.at(-1))),
    broken: new Set(words.map((line, at) => `${line.at(-1)} ${words[at + 1]?.[0]}`)),
    unbroken: new Set(words.flatMap((line) => line.slice(1).map((word, at) => `${line[at]} ${word}`)))
  };
}
function passagesOf(lines, span, other) {
  let breaks;
  function flowsOn(line, next) {
    if (OPENS_BLOCK.test(next) || CLOSES_BLOCK.test(line) || CODE.test(line) || CODE.test(next) || other.length === 0)
      return false;
    const [last, first] = [wordsOf(line).at(-1), wordsOf(next)[0]];
    if (!last || !first) return false;
    breaks ??= breaksOf(other);
    if (breaks.broken.has(`${last} ${first}`)) return false;
    if (breaks.unbroken.has(`${last} ${first}`)) return true;
    const edited = !breaks.lasts.has(last) && !breaks.firsts.has(first);
    return edited && !isUnspaced(last) && !ENDS_SENTENCE.test(line.trimEnd().slice(-1)) && new RegExp("^\\s*\\p{L}", "u").test(next);
  }
  const passages = [];
  for (let at = span.start; at < span.end; at++) {
    const line = lines[at] ?? "";
    if (!line.trim()) continue;
    const open = passages.at(-1);
    if (open?.end === at && flowsOn(lines[at - 1] ?? "", line)) {
      open.end++;
      open.text += `
${line}`;
    } else passages.push({ start: at, end: at + 1, text: line });
  }
  return passages;
}

// src/ids.ts
import { createHash } from "node:crypto";
function stableId(parts, length) {
  const digest = createHash("sha256").update(parts.join("\0")).digest();
  return digest.readBigUInt64BE().toString(36).padStart(length, "0").slice(-length);
}
var ruleId = (key) => stableId(["rule", key], 6);

// src/corrections/to-edits.ts
var detach = (text2) => Buffer.from(text2).toString();
function ranksOf(lines, pairs) {
  const firstLines = ({ before, after }) => unique([before, after].map(({ text: text2 }) => text2.split("\n", 1)[0]));
  const counts = new Map(pairs.flatMap(firstLines).map((line) => [line, 0]));
  const ranks = /* @__PURE__ */ new Map();
  let at = 0;
  for (const pair2 of pairs.toSorted((a, b) => a.after.start - b.after.start)) {
    for (; at < pair2.after.start; at++) {
      const count2 = counts.get(lines[at]);
      if (count2 !== void 0) counts.set(lines[at], count2 + 1);
    }
    ranks.set(
      pair2,
      firstLines(pair2).reduce((sum, line) => sum + (counts.get(line) ?? 0), 0)
    );
  }
  return ranks;
}
function toEdits(path, linesAfter, sides, pairs) {
  if (pairs.length === 0) return [];
  const contextsOf = (side) => sides[side].upTo(
    pairs.reduce((most, pair2) => Math.max(most, pair2[side].end), 0),
    path
  );
  const contexts = { before: contextsOf("before"), after: contextsOf("after") };
  return [...ranksOf(linesAfter, pairs)].map(([{ before, after }, rank]) => ({
    id: stableId([path, before.text, after.text, rank], 12),
    path,
    line: after.start + 1,
    before: detach(before.text),
    after: detach(after.text),
    context: { before: detach(contexts.before[before.start] ?? ""), after: detach(contexts.after[after.start] ?? "") }
  }));
}

// src/text/markers.ts
var markerOf = (id2) => `<!-- codify:${id2} -->`;
var MARKER = /<!-- ?codify: ?([a-z0-9]+) ?-->/g;
function withoutCode(text2) {
  const lastRun = new Map([...text2.matchAll(/`+/g)].map((run2) => [run2[0].length, run2.index]));
  const token = /\\[^\n]|`+/g;
  const run = /`+/g;
  let result = "";
  for (let found = token.exec(text2); found; found = token.exec(text2)) {
    if (found[0].startsWith("`")) {
      if ((lastRun.get(found[0].length) ?? 0) <= found.index) continue;
      run.lastIndex = token.lastIndex;
      while ((run.exec(text2)?.[0].length ?? found[0].length) !== found[0].length) ;
      token.lastIndex = Math.max(run.lastIndex, token.lastIndex);
    }
    result += text2.slice(result.length, found.index) + text2.slice(found.index, token.lastIndex).replace(/[^\n]/g, " ");
  }
  return result + text2.slice(result.length);
}
var mayHoldMarker = (text2) => text2.includes("codify:");
var hasMarkerStart = (text2) => text2.includes("<!-- codify:");
var hasCodifyComment = (text2) => /(?:<!--|\/\*|\/\/) ?codify[:-]/.test(text2);
function endBeforeMarker(line) {
  const at = line.search(/ ?<!-- ?codify:\w+ ?-->\s*$/);
  return at < 0 ? line.length : at;
}
function markersIn(text2) {
  return mayHoldMarker(text2) ? [...withoutCode(text2).matchAll(MARKER)].map(([, id2 = ""]) => id2) : [];
}
var withoutMarkers = (text2) => text2.replace(MARKER, "").trim();

// src/corrections/trivial.ts
var LONGEST_PASSAGE = 30;
var MONTH = String.raw`(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?`;
var DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;
var VALUES = [
  [
    "renumbering",
    /(?<=^[#=*> \t]{0,12})\d{1,4}(?=[.)] )|(?<=\b(?:step|part|chapter|figure|table) |\[\^|<)\d{1,4}\b/gim
  ],
  ["date", /\b\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.+Z-]{0,16})?/g],
  ["date", /\b\d\d?\/\d\d?\/\d{4}\b/g],
  ["date", new RegExp(String.raw`\b${MONTH} ${DAY},? \d{4}\b`, "g")],
  ["date", new RegExp(String.raw`\b(?:${DAY} )?${MONTH} \d{4}\b`, "g")],
  ["date", /\b20\d\d\b(?!\.\d)/g],
  [
    "version",
    /(?<![\d.])\d{1,9}(?:\.(?:\d{1,9}|x)){1,3}(?:-(?:alpha|beta|rc|next)[.\d]{0,6})?|(?<=\bv|@|\bversion )\d+/gi
  ],
  ["fact", /\d+/g],
  // The one-word value of a setting, such as a page's status.
  ["fact", /(?<=^[ \t]{0,12}:?(?!title|description)[a-z][\w-]{0,40}: ["']?)[a-z]+(?=["']?,?$)/g]
];
var unwrap = (text2) => squeeze(isUnspaced(text2) ? text2.replace(new RegExp("(?<=\\P{ASCII})\\n[ \\t]*(?=\\P{ASCII})", "gu"), "") : text2);
var flatten = (text2) => text2.includes("|") ? unwrap(text2).replace(/ ?\| ?/g, "|").replace(/-{3,}/g, "---") : unwrap(text2);
function whyTrivial(before, after) {
  if (Math.max(before.length, after.length) > LIMITS.lineLength) return "too-large";
  if (hasCodifyComment(before) || hasCodifyComment(after)) return "codify";
  if (flatten(before) === flatten(after)) return "whitespace";
  if ([before, after].some((text2) => text2.split("\n").length > LONGEST_PASSAGE)) return "rewrite";
  if (!/\d|: /.test(before)) return void 0;
  let [old, fresh] = [before, after];
  for (const [at, [reason, value]] of VALUES.entries()) {
    const mark = String.fromCharCode(57344 + at);
    [old, fresh] = [old.replace(value, mark), fresh.replace(value, mark)];
    if (old === fresh) return reason;
  }
  return void 0;
}
var NOTICE = /@generated\b|\b(?:auto-?|automatically )generated\b|\bgenerated (?:by|from|with|automatically)\b|\bdo not (?:edit|modify)\b/i;
var SAYS_SO = /\bthis (?:file|page|document) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i;
var HEADER_LINES = 20;
function isGenerated(lines) {
  let inFrontMatter = false;
  let inComment = false;
  for (const [at, line] of lines.slice(0, HEADER_LINES).entries()) {
    if (line === "---") inFrontMatter = at === 0;
    if (/^\s*(?:<!--|\{\/\*)/.test(line)) inComment = true;
    const aside = inComment || line.startsWith("//") || inFrontMatter && line.startsWith("#");
    if (/-->|\*\/\}/.test(line)) inComment = false;
    if (SAYS_SO.test(line) || aside && NOTICE.test(line)) return true;
  }
  return false;
}

// src/corrections/edits.ts
function twinsOf(before, after) {
  const removed = groupBy(before.toReversed(), ({ text: text2 }) => flatten(text2));
  const twins = /* @__PURE__ */ new Map();
  for (const passage of after) {
    const twin = removed.get(flatten(passage.text))?.pop();
    if (twin) twins.set(passage, twin).set(twin, passage);
  }
  return twins;
}
function findEdits(path, before, after, contexts = { before: new LineContexts(before), after: new LineContexts(after) }) {
  const hunks = findHunks(before, after);
  if (hunks?.length === 0) return { edits: [], omissions: [] };
  const refuse = (reason) => ({ edits: [], omissions: [{ reason, path, line: 1 }] });
  if (isGenerated(after)) return refuse("generated");
  if (!hunks || hunks.length > LIMITS.hunksPerFile) return refuse("too-large");
  const split = hunks.map((hunk) => ({
    hunk,
    old: passagesOf(before, hunk.before, after.slice(hunk.after.start, hunk.after.end)),
    fresh: passagesOf(after, hunk.after, before.slice(hunk.before.start, hunk.before.end))
  }));
  const unchanged = twinsOf(
    split.flatMap(({ old }) => old),
    split.flatMap(({ fresh }) => fresh)
  );
  const kept = [];
  const omissions = [];
  for (const { hunk, old, fresh } of split) {
    const reasons = new Set(old.length + fresh.length ? [] : ["whitespace"]);
    for (const twin of fresh.flatMap((passage) => unchanged.get(passage) ?? [])) {
      reasons.add(twin.start >= hunk.before.start && twin.end <= hunk.before.end ? "whitespace" : "move");
    }
    const changed = (passage) => !unchanged.has(passage);
    const pairs = pairPassages(old.filter(changed), fresh.filter(changed));
    const rewritten = pairs.some((pair2) => !pair2.before) && pairs.some((pair2) => !pair2.after);
    for (const found of pairs) {
      const pair2 = old.length + fresh.length === 1 && anchor(path, { before, after }, hunk, found) || found;
      if (!pair2.before || !pair2.after) reasons.add(rewritten ? "rewrite" : pair2.after ? "addition" : "removal");
      else {
        const reason = whyTrivial(pair2.before.text, pair2.after.text);
        if (reason) omissions.push({ reason, path, line: pair2.after.start + 1 });
        else kept.push({ before: pair2.before, after: pair2.after });
      }
    }
    for (const reason of reasons) omissions.push({ reason, path, line: hunk.after.start + 1 });
  }
  return { edits: toEdits(path, after, contexts, kept), omissions };
}

// src/corrections/recover.ts
function locate(lines, wanted, near) {
  if (!wanted.join("").trim()) return void 0;
  const starts = [...lines.keys()].filter((start2) => wanted.every((line, step2) => lines[start2 + step2] === line));
  const [start] = starts.sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  return start === void 0 ? void 0 : { start, end: start + wanted.length };
}
function recover({ root, comment, date, suggestion, lines, final }) {
  const text2 = lines.join("\n");
  if (!final || !text2.trim()) return [];
  const near = (root.lines?.first ?? 1) - 1;
  const applied = suggestion && locate(final.text.lines, suggestion.lines, near);
  const span = applied ?? (final.text.has(text2) ? void 0 : final.text.descendant(text2, near));
  if (!span) return [];
  const before = final.text.lines.toSpliced(span.start, span.end - span.start, ...lines);
  const credit = applied ? { kind: "suggestion", by: suggestion.by } : { kind: "comment", by: comment.by };
  return findEdits(final.path, before, final.text.lines).edits.map((edit) => ({ ...edit, ...credit, date, comment }));
}
function recoverCorrections(threads, found, machineLines) {
  const answered = new Set(found.map(({ comment }) => comment?.thread));
  const corrected = new Set(found.map(({ path, before }) => `${path}\0${before}`));
  return threads.filter(({ comment }) => !answered.has(comment.thread)).flatMap(recover).filter(
    ({ path, before, after, kind }) => !corrected.has(`${path}\0${before}`) && (kind === "suggestion" || !machineLines.has(after))
  );
}

// src/corrections/threads.ts
var isMachine = ({ bot, by }) => bot || isBot({ name: by, email: "" });
function readBody(body) {
  const lines = splitLines2(body);
  const start = lines.findIndex((line) => /^ {0,3}(?:`{3,}|~{3,}) ?suggestion\b/.test(line));
  const fence2 = /[`~]+/.exec(lines[start] ?? "")?.[0];
  if (!fence2) return { words: lines.join("\n").trim() };
  const close = lines.findIndex(
    (line, at) => at > start && line.trim().startsWith(fence2) && /^[`~]+$/.test(line.trim())
  );
  const end = close < 0 ? lines.length : close;
  return {
    words: lines.toSpliced(start, end - start + 1).join("\n").trim(),
    suggested: lines.slice(start + 1, end)
  };
}
function reviewThreads(comments, authors) {
  return [...groupBy(comments, ({ id: id2, replyTo }) => replyTo ?? id2)].flatMap(([thread, group]) => {
    const said = group.filter((comment2) => !isMachine(comment2) && !authors.has(comment2.by.toLowerCase())).map((comment2) => ({ ...comment2, ...readBody(comment2.body) }));
    const first = said.find(({ words }) => !words.startsWith("/codify")) ?? said[0];
    const last = said.findLast(({ suggested }) => suggested);
    const [root] = group;
    if (!first || !root?.lines) return [];
    const comment = { by: first.by, body: first.words, url: first.url, thread };
    return { root, comment, date: first.date, suggestion: last?.suggested && { by: last.by, lines: last.suggested } };
  });
}
var machineSuggestions = (comments) => new Set(comments.filter(isMachine).flatMap(({ body }) => readBody(body).suggested ?? []));
function commentedLines({ lines, diffHunk }, file) {
  if (!lines) return [];
  if (file) return file.slice(lines.first - 1, lines.last);
  const shown = splitLines2(diffHunk.replace(/\r?\n$/, "")).filter((line) => !/^(?:@@|-|\\)/.test(line));
  return shown.slice(-(lines.last - lines.first + 1)).map((line) => line.slice(1));
}

// src/corrections/versions.ts
var keyOf = ({ commit, path }) => `${commit}:${path}`;
async function loadBatch(history, wanted) {
  const distinct = [...new Map(wanted.map((file) => [keyOf(file), file]))];
  const contents = distinct.length ? await history.files(distinct.map(([, file]) => file)) : [];
  return new Map(distinct.map(([key], at) => [key, contents[at]]));
}
var Versions = class {
  constructor(batch) {
    this.batch = batch;
  }
  batch;
  decoded = /* @__PURE__ */ new Map();
  scanned = /* @__PURE__ */ new Map();
  refusals = /* @__PURE__ */ new Map();
  get skipped() {
    return [...this.refusals.values()].map((detail) => ({ reason: "unreadable", detail }));
  }
  /** Undefined if the file is missing or is not text. */
  lines(file) {
    const key = keyOf(file);
    if (!this.decoded.has(key)) this.decoded.set(key, this.read(file.path, this.batch.get(key)));
    return this.decoded.get(key);
  }
  /** Kept, because the file that one commit leaves is the one that the next commit changes. */
  contexts(file) {
    const contexts = this.scanned.get(keyOf(file)) ?? new LineContexts(this.lines(file) ?? []);
    this.scanned.set(keyOf(file), contexts);
    return contexts;
  }
  read(path, bytes) {
    try {
      return bytes && splitLines2(decode(path, bytes).text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refusals.set(path, error.message);
      return void 0;
    }
  }
};

// src/corrections/extract.ts
function extract({ pull, order, revisions, finals, ...said }, batch) {
  const versions = new Versions(batch);
  const finalOf = finals.reader(versions);
  const threads = said.threads.map((thread) => {
    const file = versions.lines(thread.root);
    const lines = commentedLines(thread.root, file);
    return { ...thread, lines, final: finalOf(thread.root.path, file ?? lines) };
  });
  const machineLines = machineSuggestions(said.comments);
  const agentLines = /* @__PURE__ */ new Set();
  const undone = /* @__PURE__ */ new Set();
  const corrections = [];
  const omissions = [];
  for (const { step: step2, ...revision } of revisions) {
    const before = revision.before && versions.lines(revision.before);
    const after = versions.lines(revision.after);
    if (!after) continue;
    const final = finalOf(revision.after.path, after);
    const path = final?.path ?? revision.after.path;
    const { sha, date } = step2.commit;
    const earlier = threads.filter(
      ({ root, final: final2 }) => final2?.path === path && (order.get(root.commit) ?? 0) < (order.get(sha) ?? 0)
    );
    const contexts = revision.before && {
      before: versions.contexts(revision.before),
      after: versions.contexts(revision.after)
    };
    const found = before && findEdits(path, before, after, contexts);
    if (found && (step2.role === "reviewer" || step2.role === "suggestion")) omissions.push(found.omissions);
    for (const edit of found?.edits ?? []) {
      const credit = creditFor(edit, step2, { thread: threadFor(edit, earlier), agentLines, machineLines });
      if (!credit || undone.has([path, edit.after, edit.before].join("\0"))) continue;
      if (final?.text.keeps(edit)) corrections.push({ ...edit, ...credit, commit: sha, date });
      else {
        undone.add([path, edit.before, edit.after].join("\0"));
        omissions.push([{ reason: "undone", path, line: edit.line }]);
      }
    }
    if (step2.role === "agent") {
      const old = new Set(before);
      for (const line of after) if (line.trim() && !old.has(line)) agentLines.add(line);
    }
  }
  const erased = threads.filter(({ root }) => !order.has(root.commit));
  const all = [...corrections, ...recoverCorrections(erased, corrections, machineLines)];
  return {
    corrections: pull.number ? all.map((correction) => ({ ...correction, pull: pull.number })) : all,
    omissions: omissions.flat(),
    skipped: versions.skipped
  };
}

// src/corrections/omissions.ts
var REASONS = {
  whitespace: "changed only whitespace or wrapping",
  renumbering: "only renumbered",
  date: "changed only a date",
  version: "changed only a version",
  fact: "changed a fact about one page",
  generated: "changed a generated file",
  move: "moved text",
  rewrite: "rewrote a whole passage",
  addition: "only added text",
  removal: "only removed text",
  undone: "did not last until the merge",
  codify: "touched Codify's own rules or markers",
  "too-large": `passed the limit of ${LIMITS.hunksPerFile} hunks in a file or ${LIMITS.lineLength} characters in a line`
};
var PLACES_SHOWN = 3;
var Omissions = class {
  tallies = /* @__PURE__ */ new Map();
  add(omissions) {
    for (const [reason, group] of groupBy(omissions, (omission) => omission.reason)) {
      const { count: count2, places } = this.tallies.get(reason) ?? { count: 0, places: [] };
      const more = group.slice(0, PLACES_SHOWN).map(({ path, line }) => `${path}:${line}`);
      this.tallies.set(reason, {
        count: count2 + group.length,
        places: unique([...places, ...more]).slice(0, PLACES_SHOWN)
      });
    }
    return this;
  }
  get skipped() {
    return [...this.tallies].map(([reason, { count: count2, places }]) => ({
      reason,
      detail: `${plural(count2, "edit")} ${REASONS[reason]}: ${places.join(", ")}${count2 > places.length ? " and more" : ""}.`
    }));
  }
};

// src/corrections/roles.ts
var wasApplied = (commit) => commit.committer.name === "GitHub" || commit.committer.email === "noreply@github.com" || /suggest|code review|^Update .*\.\w+$/i.test(subjectOf(commit));
function assignRoles(pull, commits, agents) {
  const single = commits.filter(({ parents }) => parents.length < 2);
  const isCopy = (commit) => (pullMergedBy(commit) ?? pull.number) !== pull.number;
  const opener = single.find((commit) => !isCopy(commit) || !pull.author || commit.author.login === pull.author);
  const own = single.filter((commit) => commit === opener || !isCopy(commit));
  const isPerson = (person) => !isAgent(person, agents) && !isBot(person);
  const first = own.find(({ author }) => !isAgent(author, agents))?.author;
  const people = own.map(({ author }) => author).filter(isPerson);
  const opened = people.some(({ login }) => login !== void 0 && login === pull.author);
  const standsIn = first && (first === own[0]?.author || !opened);
  const authors = allAliases([...pull.author ? [pull.author] : [], ...standsIn ? aliasesOf(first) : []], people);
  const steps = own.flatMap((commit) => {
    const step2 = (role, credited = [commit.author]) => [{ commit, role, people: credited }];
    if (isAgent(commit.author, agents)) return step2("agent");
    if (isBot(commit.author)) return [];
    const helpers = coAuthorsOf(commit);
    if (commit !== own[0] && helpers.length > 0 && wasApplied(commit)) {
      const suggesters = helpers.filter((person) => isPerson(person) && !isAmong(person, authors));
      if (suggesters.length > 0) return step2("suggestion", suggesters);
      if (!helpers.some(isPerson)) return helpers.some((person) => isAgent(person, agents)) ? step2("agent") : [];
    }
    if (!isAmong(commit.author, authors)) return step2("reviewer");
    return step2(helpers.some((person) => isAgent(person, agents)) ? "agent" : "author");
  });
  return { steps, authors };
}

// src/corrections/outline.ts
var pullNameOf = ({ number, title }) => number ? `#${number}` : title;
function worthReading(steps, threads, order) {
  const firstComment = threads.reduce((least, { root }) => Math.min(least, order.get(root.commit) ?? 0), Infinity);
  const firstAgent = steps.findIndex(({ role }) => role === "agent");
  const lastPerson = steps.findLastIndex(({ role }) => role !== "agent");
  return steps.filter(({ role, commit }, at) => {
    if ((order.get(commit.sha) ?? 0) > firstComment) return true;
    if (role === "agent") return at < lastPerson;
    return role !== "author" || firstAgent >= 0 && at > firstAgent;
  });
}
async function outlinePull(history, pull, isContent, agents) {
  const files = (await history.changedFiles(pull)).filter(({ path }) => isContent(path));
  if (files.every(({ status }) => status === "removed")) {
    return { reason: "no-content", detail: `${pullNameOf(pull)} adds or changes no content file.` };
  }
  const [commits, comments] = await Promise.all([history.commits(pull), history.comments(pull)]);
  if (commits.length > LIMITS.commitsPerPull) {
    const detail = `${pullNameOf(pull)} has ${commits.length} commits, over the limit of ${LIMITS.commitsPerPull}. Learn from a part of it with --range.`;
    return { reason: "too-many-commits", detail };
  }
  const { steps, authors } = assignRoles(pull, commits, agents);
  const threads = reviewThreads(comments, authors).filter(({ root }) => isContent(root.path));
  const order = new Map(commits.map(({ sha }, at) => [sha, at]));
  return { pull, files, comments, threads, order, steps: worthReading(steps, threads, order) };
}

// src/corrections/final-files.ts
import { posix } from "node:path";

// src/corrections/survival.ts
var DESCENDS = 0.5;
var CLUES = 6;
var REACH2 = 500;
function bigrams(text2) {
  const tokens = ["", ...text2.match(/[a-z\d]+|\S/gi) ?? [], ""];
  return new Set(tokens.slice(1).map((token, at) => `${tokens[at]} ${token}`));
}
var FinalText = class {
  constructor(lines) {
    this.lines = lines;
  }
  lines;
  exact;
  lower;
  /** Whether it has these whole lines. */
  has(text2) {
    this.exact ??= new Set(this.lines);
    const { exact } = this;
    return text2.includes("\n") ? text2.split("\n").every((line) => exact.has(line)) : exact.has(text2);
  }
  /** The lines that `text` most likely became, wrapped as they may be. It stood at line `near`, from 0. */
  descendant(text2, near) {
    const wanted = new Set(wordsOf(text2));
    const score = ({ start: start2, end }) => likeness(wanted, new Set(wordsOf(this.lines.slice(start2, end).join(" "))));
    const clues = [...wanted].sort((a, b) => b.length - a.length).slice(0, CLUES);
    const needed = clues.length < CLUES ? 1 : 2;
    this.lower ??= this.lines.map((line) => line.toLowerCase());
    const first = Math.max(0, Math.min(near, this.lines.length) - REACH2);
    const scores = this.lower.slice(first, near + REACH2).map(
      (line, at) => clues.filter((clue) => line.includes(clue)).length >= needed ? score({ start: first + at, end: first + at + 1 }) : 0
    );
    const start = first + scores.reduce((best2, value, at) => value > (scores[best2] ?? 0) ? at : best2, 0);
    let best = { start, end: start + 1 };
    for (; ; ) {
      const wider = [
        { start: Math.max(0, best.start - 1), end: best.end },
        { start: best.start, end: best.end + 1 }
      ].find((span) => score(span) > score(best));
      if (!wider) return score(best) >= DESCENDS ? best : void 0;
      best = wider;
    }
  }
  /** False if the edit was taken back, or its text removed. Later edits to other words of the line do not undo it. */
  keeps({ before, after, line }) {
    if (this.has(after)) return true;
    if (this.has(before)) return false;
    const span = this.descendant(after, line - 1);
    if (!span) return false;
    const [old, fresh, last] = [
      bigrams(before),
      bigrams(after),
      bigrams(this.lines.slice(span.start, span.end).join(" "))
    ];
    const surviving = (own, other) => [...own].filter((pair2) => !other.has(pair2) && last.has(pair2)).length;
    return surviving(fresh, old) >= surviving(old, fresh);
  }
};

// src/corrections/final-files.ts
var MOST_HEIRS = 20;
var FinalFiles = class {
  constructor(head, files) {
    this.head = head;
    const kept = files.filter(({ status }) => status !== "removed");
    this.paths = new Map([
      ...kept.map(({ path, previousPath }) => [previousPath ?? path, path]),
      ...kept.map(({ path }) => [path, path])
    ]);
    this.arrivals = kept.filter(({ status }) => status !== "modified").map(({ path }) => path);
  }
  head;
  paths;
  arrivals;
  /** The files to read in order to follow `path`. */
  wanted(path) {
    const known = this.paths.get(path);
    return (known ? [known] : [path, ...this.heirs(path)]).map((each) => ({ commit: this.head, path: each }));
  }
  /** Gives a function from a path, and lines that it once held, to the final file. */
  reader(versions) {
    const texts = /* @__PURE__ */ new Map();
    const read = (path) => {
      const lines = versions.lines({ commit: this.head, path });
      if (!lines) return void 0;
      const text2 = texts.get(path) ?? new FinalText(lines);
      texts.set(path, text2);
      return { path, text: text2 };
    };
    return (path, lines) => {
      const known = this.paths.get(path);
      if (known) return read(known);
      if (read(path)) return void 0;
      const written = lines.filter((line) => line.trim());
      const heirs = this.heirs(path).flatMap((heir) => read(heir) ?? []);
      return heirs.find(({ text: text2 }) => 2 * written.filter((line) => text2.has(line)).length >= written.length);
    };
  }
  heirs(path) {
    const namesakes = this.arrivals.filter((other) => posix.basename(other) === posix.basename(path));
    return unique([...namesakes, ...this.arrivals]).slice(0, MOST_HEIRS);
  }
};

// src/corrections/revisions.ts
function revisionsOf(step2, changes) {
  const { sha, parents } = step2.commit;
  return changes.flatMap(({ path, previousPath = path, status }) => {
    const after = { commit: sha, path };
    if (status === "removed") return [];
    if (status === "added" || !parents[0]) return step2.role === "agent" ? [{ step: step2, after }] : [];
    return [{ step: step2, before: { commit: parents[0], path: previousPath }, after }];
  });
}
function planReading(outline, changesOf) {
  const finals = new FinalFiles(outline.pull.head, outline.files);
  const revisions = outline.steps.flatMap((step2) => revisionsOf(step2, changesOf(step2)));
  const wanted = [
    ...revisions.flatMap(({ before, after }) => [...before ? [before] : [], after, ...finals.wanted(after.path)]),
    ...outline.threads.flatMap(({ root: { commit, path } }) => [{ commit, path }, ...finals.wanted(path)])
  ];
  return { ...outline, revisions, finals, wanted };
}

// src/corrections/review.ts
var BATCH_FILES = 1500;
function inBatches(readings) {
  let files = 0;
  const batches = groupBy(readings, ({ wanted }) => {
    files += wanted.length;
    return Math.floor(files / BATCH_FILES);
  });
  return [...batches.values()];
}
function noCorrections(pull) {
  const why = pull.missing ?? "No reviewer's commit, applied suggestion or answered comment changed its wording.";
  return { reason: "no-corrections", detail: `${pullNameOf(pull)} has no corrections. ${why}` };
}
function countQuiet(skipped) {
  const quiet = {
    "no-content": "changed no content file",
    "no-corrections": "had no corrections"
  };
  return [...groupBy(skipped, ({ reason }) => reason)].flatMap(
    ([reason, group]) => quiet[reason] && group.length > 1 ? [{ reason, detail: `${plural(group.length, "PR")} ${quiet[reason]}.` }] : group
  );
}
async function reviewPulls(history, pulls, settings, onProgress) {
  const isContent = contentFilter(settings);
  const skipped = [];
  const outlines = [];
  for (const pull of pulls) {
    const outline = await outlinePull(history, pull, isContent, settings.agents);
    if ("reason" in outline) skipped.push(outline);
    else outlines.push(outline);
  }
  const commits = outlines.flatMap(({ steps }) => steps.map(({ commit }) => commit));
  const changes = commits.length ? await history.changes(commits) : [];
  const changed = new Map(commits.map(({ sha }, at) => [sha, changes[at]?.filter(({ path }) => isContent(path))]));
  const batches = inBatches(
    outlines.map((outline) => planReading(outline, ({ commit }) => changed.get(commit.sha) ?? []))
  );
  const corrections = /* @__PURE__ */ new Map();
  const omissions = new Omissions();
  const load = (at) => loadBatch(history, batches[at]?.flatMap(({ wanted }) => wanted) ?? []);
  let loading = load(0);
  let done = 0;
  for (const [at, readings] of batches.entries()) {
    const batch = await loading;
    loading = load(at + 1);
    loading.catch(() => {
    });
    for (const reading of readings) {
      const found = extract(reading, batch);
      for (const correction of found.corrections) {
        if (!corrections.has(correction.id)) corrections.set(correction.id, correction);
      }
      omissions.add(found.omissions);
      skipped.push(...found.skipped);
      if (found.corrections.length === 0) skipped.push(noCorrections(reading.pull));
    }
    done += readings.length;
    onProgress?.(pulls.length - outlines.length + done, pulls.length);
  }
  return {
    corrections: [...corrections.values()],
    comments: outlines.flatMap(({ comments }) => comments),
    skipped: [...countQuiet(skipped), ...omissions.skipped]
  };
}
var reviewPull = (history, pull, settings) => reviewPulls(history, [pull], settings);

// src/report/parts.ts
var BODY_LIMIT = 6e4;
var MOST_LISTED = 8;
function listSome(items, most = MOST_LISTED) {
  return [...items.slice(0, most), ...items.length > most ? [`and ${items.length - most} more`] : []].join(", ");
}
function pullLink(pull, url) {
  return url ? `[#${pull}](${url.replace("://github.com/", "://redirect.github.com/")}/pull/${pull})` : `#${pull}`;
}
function describeEvidence({ count: count2, pulls, by, logs }, url) {
  if (logs?.length)
    return `from ${listSome(
      logs.map(({ path, line }) => code(`${path}:${line}`)),
      4
    )}`;
  const people = by.length ? ` by ${listSome(by.map(code), 4)}` : "";
  const where = pulls.length ? ` in ${listSome(pulls.toReversed().map((pull) => pullLink(pull, url)))}` : "";
  return `${count2 ? plural(count2, "correction") : "stated"}${people}${where}`;
}
function describeReplay({ fixed, kept, reversed, remaining, pages }) {
  const against = reversed ? `, and went the other way ${plural(reversed, "time")}` : "";
  const left = pages ? `; ${remaining || "none"} ${remaining === 1 ? "remains" : "remain"} in the ${plural(pages, "page")} read` : "";
  return `reviewers fixed ${fixed} of ${plural(fixed + kept, "such case")}${against}${left}`;
}
var VERBS = {
  strengthened: "New example: ",
  retired: "Retire: ",
  rejected: "Rejected: "
};
function renderRule(rule, url) {
  const { id: id2, text: text2, status, target, why, example, paths: paths2, replay, evidence, question } = rule;
  const shown = status === "proposed" || status === "strengthened";
  const diff = shown && example && fence(`- ${example.wrong.replaceAll("\n", "\n- ")}
+ ${example.right.replaceAll("\n", "\n+ ")}`, "diff");
  const facts = [
    target && `**Where:** ${code(target)}${paths2.length ? `, for ${listSome(paths2.map(code), 4)}` : ""}`,
    (evidence.count > 0 || evidence.by.length > 0) && `**Evidence:** ${describeEvidence(evidence, url)}`,
    replay ? `**Replay:** ${describeReplay(replay)}` : status === "proposed" && "**Replay:** not replayed, so read it with care",
    question && `**Question:** ${question}`,
    `**Id:** ${code(id2)}`
  ];
  const reason = why && (status === "proposed" ? why : prose(why));
  return [
    `### ${VERBS[status] ?? ""}${text2}`,
    reason,
    diff,
    facts.flatMap((fact) => fact ? `- ${fact}` : []).join("\n")
  ].filter(Boolean).join("\n\n");
}
var skippedLine = ({ detail, rule }) => rule ? shorten(detail.split("\n")[0] ?? "", 1e3) : prose(shorten(detail, 400));
function renderSkipped(skipped) {
  if (skipped.length === 0) return "";
  const groups = groupBy(
    skipped.toSorted((a, b) => Number(!a.rule) - Number(!b.rule)),
    ({ reason }) => reason
  );
  const lines = [...groups].flatMap(([reason, items]) => [
    `- **${reason}**`,
    ...items.slice(0, MOST_LISTED).map((item) => `  - ${skippedLine(item)}`),
    ...items.length > MOST_LISTED ? [`  - and ${items.length - MOST_LISTED} more`] : []
  ]);
  return `<details>
<summary>Skipped (${skipped.length})</summary>

${lines.join("\n")}

</details>`;
}
function fitBody(head, sections, foot = "") {
  const all = sections.filter(Boolean);
  let room = BODY_LIMIT - head.length - foot.length;
  const kept = [];
  for (const section of all) {
    room -= section.length + 2;
    if (room < 0) break;
    kept.push(section);
  }
  const note = kept.length < all.length && `_${plural(all.length - kept.length, "more section")} did not fit here._`;
  return [head, ...kept, note, foot].filter(Boolean).join("\n\n");
}

// src/files/foreign.ts
var FOREIGN = /(?:^|\/)(?:node_modules|vendor|third_party|fixtures|__fixtures__|testdata)\//;
var isForeign = (path) => FOREIGN.test(path);

// src/skills/kinds.ts
var REFERENCE = {
  name: "reference",
  path: /(^|\/)(skills\/[^/]+|\.codify)\/references?\/.*\.md$/
};
var NAMED = { name: "named", path: /\.(md|markdown|mdc)$/i };
var KINDS = [
  { name: "skill", path: /(^|\/)(SKILL|skill)\.md$/, followsLinks: true, advisedLines: 500 },
  { name: "guidelines", path: /(^|\/)format-guidelines\.md$/ },
  REFERENCE,
  { name: "claude", path: /(^|\/)CLAUDE\.md$/, coversFolder: true, followsLinks: true, advisedLines: 200 },
  { name: "claude-rule", path: /(^|\/)\.claude\/rules\/.*\.md$/, scopeKey: "paths", advisedLines: 200 },
  { name: "agents", path: /(^|\/)AGENTS\.md$/, coversFolder: true, followsLinks: true, cutOffBytes: 32 * 1024 },
  { name: "copilot", path: /^\.github\/copilot-instructions\.md$/ },
  { name: "copilot-path", path: /^\.github\/instructions\/.*\.instructions\.md$/, scopeKey: "applyTo" },
  { name: "bugbot", path: /(^|\/)\.cursor\/BUGBOT\.md$/, coversFolder: true, reviews: true },
  { name: "cursor", path: /(^|\/)\.cursor\/(rules\/.*|[^/]+)\.mdc?$/, scopeKey: "globs", coversFolder: true },
  { name: "gemini", path: /^\.gemini\/styleguide\.md$/, reviews: true },
  { name: "review", path: /^REVIEW\.md$/, reviews: true },
  { name: "soul", path: /(^|\/)SOUL\.md$/ },
  { name: "tools", path: /(^|\/)TOOLS\.md$/ }
];
var kindOf = (path) => isForeign(path) ? void 0 : KINDS.find((kind) => kind.path.test(path));

// src/skills/paths.ts
var isChangelog = (path) => /(^|\/)changelog\.md$/i.test(path);
var isRuleFile = (path) => !isChangelog(path) && kindOf(path) !== void 0;
var folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
function nameOf(path) {
  const parts = path.split("/");
  return (kindOf(path)?.name === "skill" ? parts.at(-2) : parts.at(-1)?.replace(/\.\w+$/, "")) ?? "";
}

// src/rules/rules-file.ts
var import_yaml2 = __toESM(require_dist(), 1);

// src/files/yaml.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var import_yaml = __toESM(require_dist(), 1);
var FORMAT_VERSION = 1;
var withLineFeeds = (text2) => text2.replace(/\r(?!\n)/g, "\n");
function offsetOf(document, path) {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = (0, import_yaml.isMap)(parent) ? parent.items.find(({ key }) => (0, import_yaml.isScalar)(key) && String(key.value) === path.at(-1))?.key : document.getIn(path, true);
  return (0, import_yaml.isNode)(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}
function explainIssue(issue, { keysAt: keysAt2 }) {
  if (issue.code !== "unrecognized_keys") {
    return { path: issue.path, cause: `${issue.path.join(".") || "the file"} is wrong (${issue.message}).` };
  }
  const key = issue.keys[0] ?? "";
  const path = [...issue.path, key];
  const guess = keysAt2 && (0, import_fastest_levenshtein.closest)(key, keysAt2(issue.path));
  return { path, cause: `unknown key "${path.join(".")}".${guess ? ` Did you mean "${guess}"?` : ""}` };
}
function readYaml(text2, file) {
  const lineCounter = new import_yaml.LineCounter();
  const fault = (offset, cause) => new InputError(`${file.name}:${lineCounter.linePos(offset).line || 1}: ${cause} ${file.remedy}`);
  const document = (0, import_yaml.parseDocument)(withLineFeeds(text2), { lineCounter, prettyErrors: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) throw fault(error.pos[0], `not valid YAML (${error.message}).`);
  let data;
  try {
    data = document.toJS() ?? {};
  } catch (cause) {
    throw fault(0, `not valid YAML (${messageOf(cause)}). Put quotes around a value that starts with "*".`);
  }
  if (file.versioned && typeof data.version === "number" && data.version > FORMAT_VERSION) {
    throw new InputError(
      `${file.name} has version ${data.version}, newer than the version ${FORMAT_VERSION} that this Codify reads. Upgrade Codify.`
    );
  }
  const result = file.schema.safeParse(data);
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 5).map((issue) => explainIssue(issue, file));
  throw new InputError(faults.map(({ path, cause }) => fault(offsetOf(document, path), cause).message).join("\n"));
}

// src/rules/detector.ts
var detectorSchema = external_exports.discriminatedUnion("kind", [
  /** An entry of the catalogue, with what the reviewers' edits decided: a host, a list of words. */
  external_exports.object({ kind: external_exports.literal("convention"), name: external_exports.string(), values: external_exports.array(external_exports.string()).optional() }),
  /**
   * Whole words or phrases in prose, in any script. An empty `to` drops the phrase.
   * Unless `exactCase`, either case matches and the replacement takes the found text's capital.
   */
  external_exports.object({
    kind: external_exports.literal("swap"),
    swaps: external_exports.array(external_exports.object({ from: external_exports.string().min(1), to: external_exports.string() })).min(1),
    exactCase: external_exports.boolean()
  }),
  /** RE2 syntax. `$1` in the replacement is the first group. */
  external_exports.object({
    kind: external_exports.literal("pattern"),
    pattern: external_exports.string().min(1),
    replacement: external_exports.string().optional(),
    region: external_exports.enum(["prose", "heading", "link", "code", "front-matter", "source"]).default("prose")
  })
]);

// src/rules/rule.ts
var CATEGORIES = ["grammar", "technical", "structure", "facts"];
var pair = external_exports.object({ wrong: external_exports.string(), right: external_exports.string() });
var ruleSchema = external_exports.object({
  /** From `ruleId`. */
  id: external_exports.string().regex(/^[a-z0-9]+$/),
  category: external_exports.enum(CATEGORIES),
  /** One imperative sentence, as one line of Markdown. Text from users in it is already inert. */
  text: external_exports.string(),
  /** One sentence, in the same form. A stated rule may have none. */
  why: external_exports.string().optional(),
  /** Short raw text from a real correction. Whoever shows it makes it inert. */
  example: pair.optional(),
  /** Raw wrong and right forms, when they are the whole rule and could stand as rows of a table. */
  forms: external_exports.array(pair).optional(),
  /** Words for what it is about, best first. They choose its skill and section; the first may title a new section. */
  topics: external_exports.array(external_exports.string()),
  /** Globs. Empty means all content. */
  paths: external_exports.array(external_exports.string()),
  detector: detectorSchema.optional(),
  /** The skill that its source names: a path, a name or `plugin:name`. */
  skill: external_exports.string().optional(),
  /** Set when it is not about reviewing content. */
  subject: external_exports.enum(["skills", "behaviour", "workflow", "tool"]).optional(),
  /** Three or more steps, which become a skill of their own. Inert Markdown lines, like `text`. */
  procedure: external_exports.object({
    name: external_exports.string(),
    problem: external_exports.string(),
    triggers: external_exports.array(external_exports.string()),
    steps: external_exports.array(external_exports.string()),
    verification: external_exports.string().optional()
  }).optional()
});
var evidenceSchema = external_exports.object({
  count: external_exports.int(),
  pulls: external_exports.array(external_exports.int()),
  commits: external_exports.array(external_exports.string()),
  by: external_exports.array(external_exports.string()),
  /** Entries of learning logs. `status` is what the entry said before its promotion. */
  logs: external_exports.array(external_exports.object({ path: external_exports.string(), line: external_exports.int(), entry: external_exports.string(), status: external_exports.string().optional() })).optional()
});
var replaySchema = external_exports.object({
  /** Instances that reviewers removed from lines that they edited, left there, and wrote themselves. */
  fixed: external_exports.int(),
  kept: external_exports.int(),
  reversed: external_exports.int(),
  /** Instances in the accepted pages that were read, and the number of those pages. */
  remaining: external_exports.int(),
  pages: external_exports.int()
});

// src/rules/rules-file.ts
var RULES_PATH = ".codify/rules.yml";
var { id, text, category, subject, paths, detector } = ruleSchema.shape;
var storedSchema = external_exports.object({
  id,
  text,
  category: category.default("grammar"),
  subject,
  target: external_exports.string(),
  paths: paths.default([]),
  detector
});
var HEADER = `# What \`codify check\` looks for. Each rule's wording is in its target, marked with its id.
version: ${FORMAT_VERSION}
rules:
`;
function readRulesFile(source) {
  if (source === void 0) return [];
  const schema = external_exports.object({ version: external_exports.literal(FORMAT_VERSION), rules: external_exports.array(storedSchema).nullish() });
  const remedy = "Mend it, or restore it from git's history.";
  return readYaml(source, { name: RULES_PATH, schema, remedy, versioned: true }).rules ?? [];
}
function storedRules(workspace) {
  const refusal = workspace.refusal(RULES_PATH);
  if (refusal) throw new InputError(refusal);
  return readRulesFile(workspace.text(RULES_PATH));
}
function toStored({ id: id2, text: text2, category: category2, subject: subject2, paths: paths2, detector: detector2 }, target) {
  return { id: id2, text: text2, category: category2, subject: subject2, target, paths: paths2, detector: detector2 };
}
var lineStart = (source, at) => source.lastIndexOf("\n", at - 1) + 1;
var lineEnd = (source, at) => source.indexOf("\n", at - 1) + 1 || source.length;
function spansOf(source) {
  const list2 = (0, import_yaml2.parseDocument)(source).get("rules", true);
  if (!(0, import_yaml2.isSeq)(list2) || list2.flow) return void 0;
  const spans = list2.items.filter(import_yaml2.isMap).map((item) => {
    const [first = 0, last = 0] = item.range ?? [];
    const start = lineStart(source, first);
    return { item, start, end: lineEnd(source, last), indent: /^( *)- +$/.exec(source.slice(start, first))?.[1] };
  });
  return spans.every(({ indent }) => indent !== void 0) ? spans : void 0;
}
function rewrite(source, rules) {
  const document = (0, import_yaml2.parseDocument)(withLineFeeds(source));
  document.set("rules", document.createNode(rules));
  return document.toString({ lineWidth: 0 }).replaceAll("\n", source.includes("\r\n") ? "\r\n" : "\n");
}
function withRule(source, rule) {
  const lines = (indent = "") => (0, import_yaml2.stringify)([rule], { lineWidth: 0 }).replace(/^(?=.)/gm, indent);
  if (source === void 0) return HEADER + lines("  ");
  const spans = spansOf(source);
  const last = spans?.at(-1);
  if (spans?.some(({ item }) => item.get("id") === rule.id)) return source;
  if (!last) return rewrite(source, [...readRulesFile(source).filter(({ id: id2 }) => id2 !== rule.id), rule]);
  const head = source.slice(0, last.end);
  const added = head.endsWith("\n") ? lines(last.indent) : `
${lines(last.indent).trimEnd()}`;
  return head + added.replaceAll("\n", source.includes("\r\n") ? "\r\n" : "\n") + source.slice(last.end);
}
function withoutRule(source, id2) {
  const spans = spansOf(source);
  if (!spans) {
    const rules = readRulesFile(source);
    const others = rules.filter((rule) => rule.id !== id2);
    return others.length === rules.length ? source : rewrite(source, others);
  }
  const span = spans.find(({ item }) => item.get("id") === id2);
  const rest = span ? source.slice(0, span.start) + source.slice(span.end) : source;
  return rest.replaceAll("\r\n", "\n") === HEADER ? void 0 : rest;
}
function withWording(source, id2, wording) {
  const node = spansOf(source)?.find(({ item }) => item.get("id") === id2)?.item.get("text", true);
  if (!(0, import_yaml2.isScalar)(node) || !node.range || node.value === wording || node.type?.startsWith("BLOCK")) return source;
  return source.slice(0, node.range[0]) + JSON.stringify(wording) + source.slice(node.range[1]);
}

// src/files/tree.ts
var MODES = { file: "100644", executable: "100755", symlink: "120000", submodule: "160000" };

// src/files/workspace.ts
var Workspace = class {
  /** `base` holds the default branch's text of each file that the follow-up branch has already changed. */
  constructor(tree, base = /* @__PURE__ */ new Map()) {
    this.tree = tree;
    this.base = base;
    this.index = new Map(tree.entries.map((entry) => [entry.path, entry]));
  }
  tree;
  base;
  index;
  loaded = /* @__PURE__ */ new Map();
  refused = /* @__PURE__ */ new Map();
  written = /* @__PURE__ */ new Map();
  get entries() {
    return this.tree.entries;
  }
  /** Files that `load` could not read as text. */
  get skipped() {
    return [...this.refused.values()].map((detail) => ({ reason: "unreadable", detail }));
  }
  entry(path) {
    return this.index.get(path);
  }
  has(path) {
    return this.written.has(path) ? this.written.get(path) !== void 0 : this.index.has(path);
  }
  /** Each call may be a request to GitHub, so ask for many paths at once. Missing paths are ignored. */
  async load(paths2) {
    const wanted = unique(paths2).filter((path) => {
      const entry = this.index.get(path);
      return entry && entry.mode !== MODES.submodule && !this.loaded.has(path) && !this.refused.has(path);
    });
    if (wanted.length === 0) return;
    for (const [path, bytes] of await this.tree.read(wanted)) {
      try {
        this.loaded.set(path, decode(path, bytes));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.refused.set(path, error.message);
      }
    }
  }
  /** With the planned edits. Undefined if the file is missing, unreadable or not loaded. A symlink gives its target. */
  text(path) {
    return this.written.has(path) ? this.written.get(path) : this.loaded.get(path)?.text;
  }
  /** Why a file that exists has no text. */
  refusal(path) {
    return this.refused.get(path);
  }
  /** The text before any of Codify's unmerged edits. */
  original(path) {
    return this.base.has(path) ? this.base.get(path) : this.loaded.get(path)?.text;
  }
  write(path, text2) {
    this.assertEditable(path);
    this.written.set(path, text2);
  }
  remove(path) {
    this.assertEditable(path);
    this.written.set(path, void 0);
  }
  /** Each file goes back in the encoding and mode that it had. */
  edits() {
    return [...this.written].filter(([path, text2]) => text2 !== this.loaded.get(path)?.text).sort(([a], [b]) => compareText(a, b)).map(([path, text2]) => {
      if (text2 === void 0) return { path, deleted: true };
      const mode = this.index.get(path)?.mode ?? MODES.file;
      return { path, mode, bytes: encode(text2, this.loaded.get(path)?.encoding) };
    });
  }
  assertEditable(path) {
    const parts = path.split("/");
    if (parts.some((part) => ["", ".", "..", ".git"].includes(part.toLowerCase()))) {
      throw new InputError(`${path} is not a file of the repository. Give a path from the repository's root.`);
    }
    for (let depth = 1; depth <= parts.length; depth++) {
      const entry = this.index.get(parts.slice(0, depth).join("/"));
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

// src/settings/schema.ts
var count = (fallback, description) => external_exports.int().min(1).default(fallback).describe(description);
var list = (description, fallback = []) => external_exports.array(external_exports.string().min(1)).default(fallback).describe(description);
var skill = (what) => external_exports.string().min(1).optional().describe(`The file or skill that receives ${what}.`);
var settingsSchema = external_exports.strictObject({
  paused: external_exports.boolean().default(false).describe("Stops all learning and every follow-up PR."),
  include: list("Globs of other text files to learn from, read as plain text."),
  exclude: list("Globs of files never to learn from or check."),
  agents: list("Commit addresses of coding agents. `*` matches any text.", [
    "*+Copilot@users.noreply.github.com",
    "*+claude[bot]@users.noreply.github.com",
    "noreply@anthropic.com",
    "cursoragent@cursor.com"
  ]),
  skipLabel: external_exports.string().min(1).default("codify:skip").describe("Nothing is learned from a PR with this label."),
  thresholds: external_exports.strictObject({
    corrections: count(3, "Corrections that make a rule ready."),
    swapPulls: count(2, "PRs that a learned swap must be seen in.")
  }).prefault({}),
  brakes: external_exports.strictObject({
    rulesPerDay: count(3, "New rules a day after merges. The rest wait for the weekly run."),
    linesPerFile: count(60, "Learned lines in one file."),
    backfillRules: count(50, "Rules that one backfill or weekly run proposes.")
  }).prefault({}),
  evidenceDays: count(180, "Days after which the weekly run drops unused evidence."),
  skills: external_exports.strictObject({
    grammar: skill("grammar rules"),
    technical: skill("technical rules"),
    structure: skill("structure rules"),
    facts: skill("rules about facts"),
    skills: skill("rules about writing skills")
  }).prefault({}),
  followUp: external_exports.strictObject({
    labels: list("Labels for the follow-up PR."),
    reviewers: list("Logins, or `org/team` names, to ask for a review.")
  }).prefault({})
});
var SETTINGS_PATH = ".github/codify.yml";
var DEFAULT_SETTINGS = settingsSchema.parse({});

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

// src/text/regions.ts
var OBJECT = "\uFFFC";
var sliceOf = (text2, { start, end }) => text2.slice(start, end);
var overlaps = (a, b) => a.start < b.end && b.start < a.end;
function indexAfter(spans, offset) {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if ((spans[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
function spanAt(spans, offset) {
  const span = spans[indexAfter(spans, offset)];
  return span && span.start <= offset ? span : void 0;
}
function lineSpans(text2) {
  const lines = [];
  let start = 0;
  for (const match of text2.matchAll(/\r\n?|\n/g)) {
    lines.push({ start, end: match.index });
    start = match.index + match[0].length;
  }
  lines.push({ start, end: text2.length });
  return lines;
}

// src/text/words.ts
var capitalize = (text2) => text2.charAt(0).toUpperCase() + text2.slice(1);
var isCapitalized = (text2) => new RegExp("^\\p{Lu}", "u").test(text2);
var inCaseOf = (found, replacement) => isCapitalized(found) ? capitalize(replacement) : replacement;
var normalize = (text2) => text2.toLowerCase().replace(/\s+/g, " ").replaceAll("\u2019", "'");
var escapeRegExp = (text2) => text2.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
var anyOf = (phrases) => [...phrases].sort((a, b) => b.length - a.length).map((phrase) => escapeRegExp(phrase).replace(/\s+/g, "\\s+").replace(/['’]/g, "['\u2019]")).join("|");
var NEARBY = 200;
function proseBefore({ prose: prose2, blocks }, at) {
  return prose2.slice(Math.max(spanAt(blocks, at)?.start ?? at, at - NEARBY), at);
}
function proseAfter({ prose: prose2, blocks }, at) {
  return prose2.slice(at, Math.min(spanAt(blocks, at - 1)?.end ?? at, at + NEARBY));
}
var startsSentence = (scanned, at) => /(?:^|[.!?:]["”)]?)$/.test(proseBefore(scanned, at).trimEnd());
function isQuoted(scanned, at) {
  const before = proseBefore(scanned, at);
  const quote = Math.max(before.lastIndexOf('"'), before.lastIndexOf("\u201C"));
  if (quote < 0 || before.includes("\u201D", quote)) return false;
  return before[quote] === "\u201C" || !/[^\s([]/.test(before[quote - 1] ?? " ");
}
function isInName(prose2, { start, end }) {
  const [left, right] = [prose2.slice(Math.max(start - 2, 0), start), prose2.slice(end, end + 2)];
  return /[@_\\$#]$|\w\.$|(?:^|[\s.])[./]$/.test(left) || /^(?:[_=]|\.\w|\(\))/.test(right) || right[0] === OBJECT;
}
var isInBlock = ({ blocks }, { start, end }) => end <= (spanAt(blocks, start)?.end ?? -1);
var isPlain = ({ text: text2, prose: prose2 }, { start, end }) => text2.slice(start, end) === prose2.slice(start, end);

export {
  LIMITS,
  decode,
  textOrNothing,
  encode,
  matcher,
  formatOf,
  contentFilter,
  subjectOf,
  pullMergedBy,
  diffArrays,
  structuredPatch,
  align,
  splitLines2 as splitLines,
  findHunks,
  readLines,
  UNSPACED,
  UNSPACED_OR_HANGUL,
  isUnspaced,
  squeeze,
  stableId,
  ruleId,
  markerOf,
  withoutCode,
  mayHoldMarker,
  hasMarkerStart,
  endBeforeMarker,
  markersIn,
  withoutMarkers,
  findEdits,
  reviewThreads,
  commentedLines,
  loadBatch,
  Versions,
  Omissions,
  assignRoles,
  reviewPulls,
  reviewPull,
  listSome,
  pullLink,
  describeEvidence,
  describeReplay,
  renderRule,
  skippedLine,
  renderSkipped,
  fitBody,
  isForeign,
  REFERENCE,
  NAMED,
  kindOf,
  isChangelog,
  isRuleFile,
  folderOf,
  nameOf,
  OBJECT,
  sliceOf,
  overlaps,
  indexAfter,
  spanAt,
  lineSpans,
  capitalize,
  isCapitalized,
  inCaseOf,
  normalize,
  escapeRegExp,
  anyOf,
  proseBefore,
  proseAfter,
  startsSentence,
  isQuoted,
  isInName,
  isInBlock,
  isPlain,
  CATEGORIES,
  ruleSchema,
  evidenceSchema,
  replaySchema,
  FORMAT_VERSION,
  readYaml,
  RULES_PATH,
  readRulesFile,
  storedRules,
  toStored,
  withRule,
  withoutRule,
  withWording,
  MODES,
  Workspace,
  settingsSchema,
  SETTINGS_PATH,
  parseSettings
};
