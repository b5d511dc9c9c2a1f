import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  UNSPACED
} from "./chunk-ID5BUN5N.js";
import {
  __commonJS,
  __toESM
} from "./chunk-DVS7YDOB.js";

// node_modules/porter2/dist/index.js
var require_dist = __commonJS({
  "node_modules/porter2/dist/index.js"(exports) {
    Object.defineProperty(exports, "__esModule", { value: true });
    function is_v(char) {
      switch (char) {
        case 97:
        case 101:
        case 105:
        case 111:
        case 117:
        case 121:
          return true;
        default:
          return false;
      }
    }
    function is_wxy(char) {
      switch (char) {
        case 97:
        case 101:
        case 105:
        case 111:
        case 117:
        case 121:
        case 119:
        case 120:
        case 89:
          return true;
        default:
          return false;
      }
    }
    function is_valid_li(char) {
      switch (char) {
        case 99:
        case 100:
        case 101:
        case 103:
        case 104:
        case 107:
        case 109:
        case 110:
        case 114:
        case 116:
          return true;
        default:
          return false;
      }
    }
    function is_double(char) {
      switch (char) {
        case 98:
        case 100:
        case 102:
        case 103:
        case 109:
        case 110:
        case 112:
        case 114:
        case 116:
          return true;
        default:
          return false;
      }
    }
    function is_shortv(w, len) {
      return len >= 2 && is_v(w[len - 2]) && (len === 2 && !is_v(w[len - 1]) || len >= 3 && !is_v(w[len - 3]) && !is_wxy(w[len - 1]));
    }
    exports.stem = function stem(word) {
      if (word.length < 3)
        return word;
      if (word.length <= 6) {
        switch (word) {
          case "skis":
            return "ski";
          case "skies":
            return "sky";
          case "dying":
            return "die";
          case "lying":
            return "lie";
          case "tying":
            return "tie";
          // special -LY cases
          case "idly":
            return "idl";
          case "gently":
            return "gentl";
          case "ugly":
            return "ugli";
          case "early":
            return "earli";
          case "only":
            return "onli";
          case "singly":
            return "singl";
          // invariant forms
          case "sky":
          case "news":
          case "howe":
          // not plural forms
          case "atlas":
          case "cosmos":
          case "bias":
          case "andes":
            return word;
        }
      }
      var initial_offset = word.charCodeAt(0) === 39 ? 1 : 0;
      var l = word.length - initial_offset;
      var w = new Array(l);
      var y_found = false;
      for (var i = 0; i < l; ++i) {
        var ch = word.charCodeAt(i + initial_offset);
        if (ch === 121 && (i === 0 || is_v(w[i - 1]))) {
          y_found = true;
          w[i] = 89;
          continue;
        }
        w[i] = ch;
      }
      if (w[l - 1] === 39)
        --l;
      if (l >= 2 && w[l - 2] === 39 && w[l - 1] === 115)
        l -= 2;
      var rv = 0;
      while (rv < l && !is_v(w[rv])) ++rv;
      if (rv < l) ++rv;
      var r1 = rv;
      if (l >= 5 && (w[0] === 103 && w[1] === 101 && w[2] === 110 && w[3] === 101 && w[4] === 114 || w[0] === 97 && w[1] === 114 && w[2] === 115 && w[3] === 101 && w[4] === 110))
        r1 = 5;
      else if (l >= 6 && w[0] === 99 && w[1] === 111 && w[2] === 109 && w[3] === 109 && w[4] === 117 && w[5] === 110)
        r1 = 6;
      else {
        while (r1 < l && is_v(w[r1])) ++r1;
        if (r1 < l) ++r1;
      }
      var r2 = r1;
      while (r2 < l && !is_v(w[r2])) ++r2;
      while (r2 < l && is_v(w[r2])) ++r2;
      if (r2 < l) ++r2;
      if (l >= 3) {
        if (w[l - 1] === 115) {
          if (l >= 4 && w[l - 2] === 101 && w[l - 3] === 115 && w[l - 4] === 115)
            l -= 2;
          else if (w[l - 2] === 101 && w[l - 3] === 105)
            l -= l >= 5 ? 2 : 1;
          else if (w[l - 2] !== 117 && w[l - 2] !== 115 && rv < l - 1)
            l -= 1;
        } else if (w[l - 1] === 100 && w[l - 2] === 101 && w[l - 3] === 105)
          l -= l >= 5 ? 2 : 1;
      }
      if (l === 6 && (w[0] === 105 && w[1] === 110 && w[2] === 110 && w[3] === 105 && w[4] === 110 && w[5] === 103 || w[0] === 111 && w[1] === 117 && w[2] === 116 && w[3] === 105 && w[4] === 110 && w[5] === 103 || w[0] === 101 && w[1] === 120 && w[2] === 99 && w[3] === 101 && w[4] === 101 && w[5] === 100) || l === 7 && (w[0] === 99 && w[1] === 97 && w[2] === 110 && w[3] === 110 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 104 && w[1] === 101 && w[2] === 114 && w[3] === 114 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 101 && w[1] === 97 && w[2] === 114 && w[3] === 114 && w[4] === 105 && w[5] === 110 && w[6] === 103 || w[0] === 112 && w[1] === 114 && w[2] === 111 && w[3] === 99 && w[4] === 101 && w[5] === 101 && w[6] === 100 || w[0] === 115 && w[1] === 117 && w[2] === 99 && w[3] === 99 && w[4] === 101 && w[5] === 101 && w[6] === 100)) {
        var exp2_out = "";
        for (var i = 0; i < l; ++i)
          exp2_out += String.fromCharCode(w[i]);
        return exp2_out;
      }
      var ll = (
        // l (length) without the -ly ending
        l >= 2 && w[l - 1] === 121 && w[l - 2] === 108 ? l - 2 : l
      );
      if (ll >= 3) {
        if (w[ll - 3] === 101 && w[ll - 2] === 101 && w[ll - 1] === 100) {
          if (ll >= r1 + 3)
            l = ll - 1;
        } else {
          if (w[ll - 2] === 101 && w[ll - 1] === 100)
            ll -= 2;
          else if (w[ll - 3] === 105 && w[ll - 2] === 110 && w[ll - 1] === 103)
            ll -= 3;
          else ll = -1;
          if (ll >= 0 && rv <= ll) {
            l = ll;
            if (l >= 2) {
              if (w[l - 1] === 116 && w[l - 2] === 97 || w[l - 1] === 108 && w[l - 2] === 98 || w[l - 1] === 122 && w[l - 2] === 105) {
                w[l] = 101;
                ++l;
              } else if (w[l - 2] === w[l - 1] && is_double(w[l - 1])) {
                --l;
              } else if (r1 >= l && is_shortv(w, l)) {
                w[l] = 101;
                ++l;
              }
            }
          }
        }
      }
      if (l >= 3 && (w[l - 1] === 89 || w[l - 1] === 121) && !is_v(w[l - 2]))
        w[l - 1] = 105;
      if (l >= r1 + 2) {
        switch (w[l - 1]) {
          case 108:
            if (l >= r1 + 6 && w[l - 2] === 97 && w[l - 3] === 110 && w[l - 4] === 111 && w[l - 5] === 105 && w[l - 6] === 116) {
              if (l >= 7 && w[l - 7] === 97) {
                if (l >= r1 + 7) {
                  l -= 4;
                  w[l - 1] = 101;
                }
              } else {
                l -= 2;
              }
            }
            break;
          case 110:
            if (l >= r1 + 5 && w[l - 2] === 111 && w[l - 3] === 105 && w[l - 4] === 116 && w[l - 5] === 97) {
              if (l >= 7 && w[l - 6] === 122 && w[l - 7] === 105) {
                if (l >= r1 + 7) {
                  l -= 4;
                  w[l - 1] = 101;
                }
              } else {
                l -= 2;
                w[l - 1] = 101;
              }
            }
            break;
          case 114:
            if (l >= r1 + 4) {
              if (w[l - 2] === 101) {
                if (w[l - 3] === 122 && w[l - 4] === 105)
                  --l;
              } else if (w[l - 2] === 111) {
                if (w[l - 3] === 116 && w[l - 4] === 97) {
                  --l;
                  w[l - 1] = 101;
                }
              }
            }
            break;
          case 115:
            if (l >= r1 + 7 && w[l - 2] === 115 && w[l - 3] === 101 && w[l - 4] === 110 && (w[l - 5] === 108 && w[l - 6] === 117 && w[l - 7] === 102 || w[l - 5] === 115 && w[l - 6] === 117 && w[l - 7] === 111 || w[l - 5] === 101 && w[l - 6] === 118 && w[l - 7] === 105)) {
              l -= 4;
            }
            break;
          case 109:
            if (l >= r1 + 5 && w[l - 2] === 115 && w[l - 3] === 105 && w[l - 4] === 108 && w[l - 5] === 97)
              l -= 3;
            break;
          case 105:
            if (w[l - 2] === 99) {
              if (l >= r1 + 4 && (w[l - 4] === 101 || w[l - 4] === 97) && w[l - 3] === 110) {
                w[l - 1] = 101;
              }
            } else if (w[l - 2] === 103) {
              if (l >= r1 + 3 && l >= 4 && w[l - 2] === 103 && w[l - 3] === 111 && w[l - 4] === 108)
                --l;
            } else if (w[l - 2] === 116) {
              if (l >= r1 + 5 && w[l - 3] === 105) {
                if (w[l - 4] === 108) {
                  if (l >= 6 && w[l - 5] === 105 && w[l - 6] === 98) {
                    if (l >= r1 + 6) {
                      l -= 3;
                      w[l - 2] = 108;
                      w[l - 1] = 101;
                    }
                  } else if (w[l - 4] === 108 && w[l - 5] === 97) {
                    l -= 3;
                  }
                } else if (w[l - 4] === 118 && w[l - 5] === 105) {
                  l -= 2;
                  w[l - 1] = 101;
                }
              }
            } else if (w[l - 2] === 108 && l >= 3) {
              if (w[l - 3] === 98) {
                if (l >= 4 && w[l - 4] === 97) {
                  if (l >= r1 + 4)
                    w[l - 1] = 101;
                } else if (l >= r1 + 3) {
                  w[l - 1] = 101;
                }
              } else {
                if (w[l - 3] === 108) {
                  if (l >= 5 && w[l - 4] === 117 && w[l - 5] === 102) {
                    if (l >= r1 + 5) l -= 2;
                  } else if (l >= r1 + 4 && w[l - 4] === 97) {
                    l -= 2;
                  }
                } else if (w[l - 3] === 115) {
                  if (l >= 6 && w[l - 4] === 115 && w[l - 5] === 101 && w[l - 6] === 108) {
                    if (l >= r1 + 6)
                      l -= 2;
                  } else if (l >= r1 + 5 && w[l - 4] === 117 && w[l - 5] === 111) {
                    l -= 2;
                  }
                } else if (l >= 5 && w[l - 3] === 116 && w[l - 4] === 110 && w[l - 5] === 101) {
                  if (l >= r1 + 5)
                    l -= 2;
                } else if (is_valid_li(w[l - 3])) {
                  l -= 2;
                }
              }
            }
        }
      }
      if (l >= r1 + 3) {
        switch (w[l - 1]) {
          case 108:
            if (w[l - 3] === 99) {
              if (l >= r1 + 4 && w[l - 4] === 105 && w[l - 2] === 97)
                l -= 2;
            } else if (w[l - 3] === 102) {
              if (w[l - 2] === 117)
                l -= 3;
            } else if (w[l - 3] === 110) {
              if (l >= r1 + 6 && w[l - 2] === 97 && w[l - 4] === 111 && w[l - 5] === 105 && w[l - 6] === 116) {
                if (l >= 7 && w[l - 7] === 97) {
                  if (l >= r1 + 7) {
                    l -= 4;
                    w[l - 1] = 101;
                  }
                } else {
                  l -= 2;
                }
              }
            }
            break;
          case 101:
            if (w[l - 2] === 122) {
              if (l >= r1 + 5 && w[l - 3] === 105 && w[l - 4] === 108 && w[l - 5] === 97)
                l -= 3;
            } else if (w[l - 2] === 116) {
              if (l >= r1 + 5 && w[l - 3] === 97 && w[l - 4] === 99 && w[l - 5] === 105)
                l -= 3;
            } else if (w[l - 2] === 118) {
              if (l >= r2 + 5 && w[l - 3] === 105 && w[l - 4] === 116 && w[l - 5] === 97)
                l -= 5;
            }
            break;
          case 105:
            if (l >= r1 + 5 && w[l - 2] === 116 && w[l - 3] === 105 && w[l - 4] === 99 && w[l - 5] === 105)
              l -= 3;
            break;
          case 115:
            if (l >= r1 + 4 && w[l - 2] === 115 && w[l - 3] === 101 && w[l - 4] === 110)
              l -= 4;
        }
      }
      if (l >= r2 + 2) {
        switch (w[l - 1]) {
          case 110:
            if (l >= r2 + 3 && w[l - 2] === 111 && w[l - 3] === 105 && (w[l - 4] === 115 || w[l - 4] === 116))
              l -= 3;
            break;
          case 108:
            if (w[l - 2] === 97)
              l -= 2;
            break;
          case 114:
            if (w[l - 2] === 101)
              l -= 2;
            break;
          case 99:
            if (w[l - 2] === 105)
              l -= 2;
            break;
          case 109:
            if (l >= r2 + 3 && w[l - 2] === 115 && w[l - 3] === 105)
              l -= 3;
            break;
          case 105:
            if (l >= r2 + 3 && w[l - 2] === 116 && w[l - 3] === 105)
              l -= 3;
            break;
          case 115:
            if (l >= r2 + 3 && w[l - 2] === 117 && w[l - 3] === 111)
              l -= 3;
            break;
          case 116:
            if (l >= r2 + 3 && w[l - 2] === 110) {
              if (w[l - 3] === 97) {
                l -= 3;
              } else if (w[l - 3] === 101) {
                if (l >= 4 && w[l - 4] === 109) {
                  if (l >= 5 && w[l - 5] === 101) {
                    if (l >= r2 + 5)
                      l -= 5;
                  } else if (l >= r2 + 4) {
                    l -= 4;
                  }
                } else {
                  l -= 3;
                }
              }
            }
            break;
          case 101:
            if (w[l - 2] === 99) {
              if (l >= r2 + 4 && w[l - 3] === 110 && (w[l - 4] === 97 || w[l - 4] === 101))
                l -= 4;
            } else if (w[l - 2] === 108) {
              if (l >= r2 + 4 && w[l - 3] === 98 && (w[l - 4] === 97 || w[l - 4] === 105))
                l -= 4;
            } else if (w[l - 2] === 116) {
              if (l >= r2 + 3 && w[l - 3] === 97)
                l -= 3;
            } else if (l >= r2 + 3 && (w[l - 2] === 118 || w[l - 2] === 122) && w[l - 3] === 105) {
              l -= 3;
            }
        }
      }
      if (l >= r1 + 1 && // r1 is >= 1
      (l >= r2 + 1 && w[l - 1] === 108 && w[l - 2] === 108 || w[l - 1] === 101 && (l >= r2 + 1 || !is_shortv(w, l - 1))))
        --l;
      var out = "";
      if (y_found) {
        for (var i = 0; i < l; ++i) {
          out += String.fromCharCode(w[i] === 89 ? 121 : w[i]);
        }
      } else {
        for (var i = 0; i < l; ++i)
          out += String.fromCharCode(w[i]);
      }
      return out;
    };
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

// src/text/keywords.ts
var import_porter2 = __toESM(require_dist(), 1);
var splitAtSpaces = (list) => list.split(" ");
var COMMON = new Set(
  splitAtSpaces(
    "a an the and or but if then so as at by for from in into of on onto to with within about per is are was were be been being it its this that these those there their they them you your we our i me my do does did has have had will would shall should must can could may might need needs always never not no don doesn dont t s ll re ve cannot avoid instead rather than over without use uses used using write writes written writing prefer prefers preferred please make sure ensure all any every each such e g eg when where which who what how also only just say keep put one both other own very more most some like get"
  )
);
var OWN_STEM = /^(heading|setting|important)(?:s|ly)?$/;
function stripEnding(word) {
  if (!/^[a-z]+$/.test(word)) return word;
  return OWN_STEM.exec(word)?.[1] ?? (0, import_porter2.stem)(word.replace(/(?<=.{4})is(e|es|ed|ing|ation)$/, "iz$1"));
}
var SYNONYMS = new Map(
  [
    "heading header headline subheading",
    "url href address",
    "link hyperlink",
    "image picture screenshot figure",
    "admonition callout aside",
    "american us usa",
    "british uk",
    "period dot",
    "short brief concise succinct",
    "folder directory",
    "repository repo",
    "doc documentation",
    "terminology term naming",
    "capital uppercase capitalize capitalization",
    "reader learner student",
    "remove omit drop delete cut",
    "check verify validate confirm",
    "include add",
    "start begin open",
    "run execute",
    "acronym initialism",
    "2 two",
    "3 three",
    "4 four",
    "5 five"
  ].flatMap(
    (group) => splitAtSpaces(group).map((word) => [stripEnding(word), stripEnding(group.split(" ", 1)[0] ?? "")])
  )
);
var stems = /* @__PURE__ */ new Map();
function stemOf(word) {
  const known = stems.get(word);
  if (known !== void 0) return known;
  const lower = word.toLowerCase();
  const bare = COMMON.has(lower) || word === "us" ? "" : stripEnding(lower);
  const stem = SYNONYMS.get(bare) ?? bare;
  if (stems.size > 5e4) stems.clear();
  if (word.length < 40) stems.set(word, stem);
  return stem;
}
var DEFINE = /\b(?:spell(?:ed|t)?|writ(?:e|ten)) out(?: in full)?\b/gi;
var FIRST_USE = /\bfirst (?:time|occurrence|mention|appearance)(?: (?:they|it) appears?)?\b/gi;
var MAY_BE_LETTER = /[^\0-\x7f\xa7\xb7\xd7\u2010-\u205f\u2190-\u245f\u2500-\u2775]/;
var WORD = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");
function keywords(text) {
  const plain2 = text.normalize("NFKC").replace(DEFINE, "define").replace(FIRST_USE, "first");
  if (!MAY_BE_LETTER.test(plain2)) return (plain2.match(/[A-Za-z0-9]+/g) ?? []).map(stemOf).filter(Boolean);
  const found = [];
  for (const [word, unspaced] of plain2.matchAll(WORD)) {
    if (unspaced) {
      const points = [...unspaced];
      if (points.length === 1) found.push(unspaced);
      for (let at = 1; at < points.length; at++) found.push(`${points[at - 1]}${points[at]}`);
    } else {
      const stem = stemOf(word);
      if (stem) found.push(stem);
    }
  }
  return found;
}
function countShared(a, b) {
  let count = 0;
  for (const word of a) if (b.has(word)) count++;
  return count;
}
var overlap = (a, b) => a.size + b.size === 0 ? 0 : 2 * countShared(a, b) / (a.size + b.size);

// src/text/markers.ts
var markerOf = (id) => `<!-- codify:${id} -->`;
var MARKER = /<!--\s{0,40}codify ?: ?([a-z0-9]+)\s{0,40}-->/g;
function withoutCode(text) {
  const lastRun = new Map([...text.matchAll(/`+/g)].map((run2) => [run2[0].length, run2.index]));
  const token = /\\[^\n]|`+/g;
  const run = /`+/g;
  let result = "";
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[0].startsWith("`")) {
      if ((lastRun.get(found[0].length) ?? 0) <= found.index) continue;
      run.lastIndex = token.lastIndex;
      while ((run.exec(text)?.[0].length ?? found[0].length) !== found[0].length) ;
      token.lastIndex = Math.max(run.lastIndex, token.lastIndex);
    }
    result += text.slice(result.length, found.index) + text.slice(found.index, token.lastIndex).replace(/[^\n]/g, " ");
  }
  return result + text.slice(result.length);
}
var mayHoldMarker = (text) => text.search(MARKER) >= 0;
var hasCodifyComment = (text) => mayHoldMarker(text) || /(?:<!--|\/\*|\/\/|^ *\.\.) ?codify[:-]/m.test(text);
function endBeforeMarker(line) {
  const last = [...line.matchAll(MARKER)].at(-1);
  if (!last || line.slice(last.index + last[0].length).trim()) return line.length;
  return line[last.index - 1] === " " ? last.index - 1 : last.index;
}
function markersIn(text) {
  return mayHoldMarker(text) ? [...withoutCode(text).matchAll(MARKER)].map(([, id = ""]) => id) : [];
}
var withoutMarkers = (text) => text.replace(MARKER, "").trim();

// src/skills/themes.ts
var theme = (title, words, trait) => ({
  title,
  words: new Set(keywords(words)),
  ...trait && { [trait]: true }
});
var THEMES = [
  theme("Voice and tone", "voice tone person tense contractions passive marketing pronouns"),
  theme("Word choice", "word wording filler wordiness phrases jargon inclusive banned vocabulary redundancy", "lookUp"),
  theme("Grammar", "grammar agreement articles plurals"),
  theme("Spelling", "spelling american british typos hyphenation compounds", "lookUp"),
  theme("Names and terms", "terminology names product brand glossary trademarks", "lookUp"),
  theme("Abbreviations", "abbreviations acronyms latin shorthand"),
  theme("Punctuation", "punctuation commas dashes quotes quotation apostrophes semicolons colons exclamation ellipsis"),
  theme("Numbers and dates", "numbers numerals dates units"),
  theme("Headings", "headings titles", "element"),
  theme("Lists", "lists bullets", "element"),
  theme("Links", "links urls anchors xref", "element"),
  theme("Code", "code fences snippets commands", "element"),
  theme("Images", "images alt diagrams video", "element"),
  theme("Admonitions", "admonitions", "element"),
  theme("Tables", "tables", "element"),
  theme("Formatting", "formatting bold italics emphasis markup markdown asciidoc syntax whitespace spacing html"),
  theme("Front matter", "frontmatter front matter metadata attributes"),
  theme("Structure", "structure sections introduction summary paragraphs length outline"),
  theme("Accuracy", "accuracy facts claims"),
  theme("Testing", "tests coverage", "work"),
  theme("Git and pull requests", "git commits branches pull merge rebase push pr", "work")
];
var themesIn = (text) => keywords(text).flatMap((word) => THEMES.filter(({ words }) => words.has(word)));
var gistOf = (text) => text.replace(/`[^`]*`|"[^"]*"|“[^“”]*”/g, " ");
var withoutOccasion = (text) => text.replace(/\bbefore (?:you |each |every )?(?:commit|push)\w*/gi, " ");
var isOnGit = ({ text }) => /\b(?:commit(?:s|ting)?|pull requests?|prs?|branch(?:es)?|push(?:es|ing)?|rebas\w+)\b/i.test(
  withoutOccasion(gistOf(text))
);
function themesOf(rule) {
  if (isOnGit(rule)) return themesIn("git");
  const fromTopics = rule.topics.flatMap(themesIn);
  const gist = gistOf(rule.text);
  const onWords = /["“]/.test(rule.text) && keywords(gist).length < 2;
  const fits = ({ work, element }) => work ? rule.subject || rule.topics.length === 0 : element || rule.topics.length === 0;
  const fromText = () => themesIn(onWords ? "words" : gist).filter(fits);
  return [...new Set(fromTopics.length > 0 ? fromTopics : fromText())];
}
var isOnWriting = (title) => /\b(?:writing|docs|documentation|content|prose|editorial|tone|grammar|spelling|terminology|(?<!code |coding )style guide)\b/i.test(
  title
) && !/\b(?:tests?|code|commits?|build\w*|deploy\w*|links|table)\b/i.test(title);

// src/skills/markdown/inline.ts
function cellsOf(row) {
  const cells = row.trim().split(/(?<!\\)\|/);
  if (cells[0] === "") cells.shift();
  if (cells.at(-1) === "") cells.pop();
  return cells;
}
var BULLET = /^([ \t]*)([-*+]|\d{1,9}[.)])([ \t]+)(\[[ xX]\] )?/;
var plain = (text) => withoutMarkers(text).replace(/\\(.)|\*\*|`/g, "$1").trim();
var disarm = (line) => line.replaceAll("!`", "! `");

// src/skills/markdown/labels.ts
var WORDS = {
  wrong: "bad|wrong|incorrect|avoid|before|don['\u2019]?t|do not|not recommended|instead of|poor",
  right: "good|right|correct|better|after|do|prefer(?:red)?|recommended"
};
var SIGNS = { wrong: "\u274C|\u2717|\u2718|\u{1F6AB}|\u{1F44E}", right: "\u2705|\u2713|\u2714\\ufe0f?|\u{1F44D}" };
function labelPattern(side) {
  const word = `(?:${WORDS[side]})(?: examples?)?`;
  const named = `\\*\\*(?:(?:${SIGNS[side]}) )?${word}(?::\\*\\*|\\*\\*:|\\*\\*$)|${word}:`;
  return new RegExp(`^(?:[-*+] )?(?:(?:${SIGNS[side]})(?: (?:${named}))?|${named})`, "iu");
}
var LABELS = [
  ["wrong", labelPattern("wrong")],
  ["right", labelPattern("right")]
];
function labelOf(line) {
  for (const [side, pattern] of LABELS) {
    const label = pattern.exec(line)?.[0];
    if (label) return { side, label };
  }
  return void 0;
}
var COLUMNS = {
  wrong: /^(?:❌|🚫)|^(?:incorrect|wrong|avoid|don['’]?t|do not|never|bad|replace|instead of|not|before|old|deprecated|banned|misspel|wordy)/iu,
  right: /^(?:✅)|^(?:correct|right|use|with|prefer|good|do$|after|new|write|say|better|instead$|replacement|alternative|recommended|approved|concise)/iu,
  why: /^(?:why|reason|rationale|notes?|comments?|explanation)\b/i
};
var BANS = /\b(?:remove|avoid|banned|filler|omit|never use|do not use|don['’]t use)\b/i;
function columnsOf(header, introduction = "") {
  const find = (pattern, taken = -1) => header.findIndex((cell, at) => at !== taken && pattern.test(cell));
  const why = find(COLUMNS.why);
  const wrong = find(COLUMNS.wrong, why);
  const right = header.findIndex((cell) => COLUMNS.right.test(cell) && !COLUMNS.wrong.test(cell));
  if (wrong >= 0) return right >= 0 || why >= 0 ? { wrong, right, why } : void 0;
  const [british, american] = [find(/^(?:british|uk)\b/i), find(/^(?:american|us)\b/i)];
  if (british >= 0 && american >= 0) {
    const region = british < american ? "american" : "british";
    return { wrong: Math.min(british, american), right: Math.max(british, american), why, region };
  }
  const word = find(/^(?:word|phrase|term|filler)s?$/i);
  return word >= 0 && (right >= 0 || why >= 0 && BANS.test(introduction)) ? { wrong: word, right, why } : void 0;
}

export {
  LIMITS,
  keywords,
  countShared,
  overlap,
  markerOf,
  withoutCode,
  mayHoldMarker,
  hasCodifyComment,
  endBeforeMarker,
  markersIn,
  withoutMarkers,
  THEMES,
  themesIn,
  gistOf,
  withoutOccasion,
  isOnGit,
  themesOf,
  isOnWriting,
  cellsOf,
  BULLET,
  plain,
  disarm,
  labelOf,
  BANS,
  columnsOf
};
