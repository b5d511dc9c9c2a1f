/** Two texts without what they share at each end, but for about `margin` characters of whole words. */
export function aroundChange(before: string, after: string, margin: number): [string, string] {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = head > margin ? before.lastIndexOf(" ", head - margin) + 1 : 0;
  const space = tail > margin ? before.indexOf(" ", before.length - tail + margin) : -1;
  const cut = space < 0 ? 0 : before.length - space;
  return [before.slice(start, before.length - cut), after.slice(start, after.length - cut)];
}
