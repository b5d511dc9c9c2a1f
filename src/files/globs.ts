import picomatch from "picomatch";

/** True for a path that any glob matches. A glob with no slash matches a file's name in any folder. */
export function matcher(globs: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => picomatch(glob.includes("/") ? glob : `**/${glob}`, { dot: true }));
  return (path) => tests.some((test) => test(path));
}
