import { posix } from "node:path";
import { groupBy } from "../../../collections.js";

type Files = ReadonlyMap<string, readonly string[]>;

/** Git's default: half of the larger file's bytes. */
const LEAST_SHARED = 0.5;

/** Git compares a long line in pieces of this length. */
const PIECE = /.{1,64}/gs;

/** How many characters of a file each distinct piece makes up. */
function weigh([path, lines]: readonly [string, readonly string[]]) {
  const pieces = new Map<string, number>();
  let size = 0;
  for (const piece of lines.flatMap((line) => `${line}\n`.match(PIECE) ?? [])) {
    pieces.set(piece, (pieces.get(piece) ?? 0) + piece.length);
    size += piece.length;
  }
  return { path, pieces, size };
}

/** The old path of each added file that is mostly a removed one. GitHub's own comparison stops at 300 files. */
export function findRenames(removed: Files, added: Files): Map<string, string> {
  const holders = groupBy(
    [...removed].map(weigh).flatMap((file) => [...file.pieces].map(([piece, weight]) => ({ file, piece, weight }))),
    ({ piece }) => piece,
  );
  const pairs = [...added].map(weigh).flatMap(({ path, pieces, size }) => {
    const shared = new Map<ReturnType<typeof weigh>, number>();
    for (const [piece, own] of pieces) {
      for (const { file, weight } of holders.get(piece) ?? []) {
        shared.set(file, (shared.get(file) ?? 0) + Math.min(own, weight));
      }
    }
    return [...shared]
      .map(([file, weight]) => ({ from: file.path, to: path, share: weight / Math.max(size, file.size) }))
      .filter(({ share }) => share >= LEAST_SHARED);
  });
  const keepsName = ({ from, to }: { from: string; to: string }) => Number(posix.basename(from) === posix.basename(to));
  const [renames, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { from, to } of pairs.sort((a, b) => b.share - a.share || keepsName(b) - keepsName(a))) {
    if (renames.has(to) || taken.has(from)) continue;
    renames.set(to, from);
    taken.add(from);
  }
  return renames;
}
