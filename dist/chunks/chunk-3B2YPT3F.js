import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/cli/io.ts
var STYLES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 };
var printable = (text) => text.replace(/\r$/gm, "").replace(new RegExp("(?![\\n\\t])\\p{Cc}", "gu"), "\uFFFD");
function painter({ stdout, env }) {
  const colour = !env.NO_COLOR && env.TERM !== "dumb" && (stdout.isTTY || (env.FORCE_COLOR ?? "0") !== "0");
  return (style, text) => colour ? `\x1B[${STYLES[style]}m${printable(text)}\x1B[0m` : printable(text);
}
var BAR = 30;
function progressBar({ stderr }) {
  const draw = (text) => stderr.isTTY && stderr.write(`\r\x1B[K${text}`);
  draw("Reading the history\u2026");
  return {
    update(done, total) {
      const full = Math.round(BAR * done / Math.max(total, 1));
      draw(`${"\u2588".repeat(full)}${"\u2591".repeat(BAR - full)} ${done}/${total} PRs${done === total ? ", learning\u2026" : ""}`);
    },
    done: () => draw("")
  };
}

export {
  printable,
  painter,
  progressBar
};
