// Characters of source whose results are kept. A server reads many repositories, so there must be an end.
const KEPT = 2_000_000;

/** Remembers what `read` gave for recent texts. Edited files need no other invalidation. */
export function byText<T extends object>(read: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  let size = 0;
  return (text) => {
    const known = results.get(text);
    const result = known ?? read(text);
    if (known) results.delete(text);
    else size += text.length;
    results.set(text, result);
    for (const oldest of results.keys()) {
      if (size <= KEPT || oldest === text) break;
      results.delete(oldest);
      size -= oldest.length;
    }
    return result;
  };
}
