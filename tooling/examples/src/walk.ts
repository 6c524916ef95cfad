import { lstatSync, readdirSync, type Stats } from "node:fs";
import { sep } from "node:path";

/**
 * Yields everything below `root` that is not a directory. A symbolic link is yielded and not followed, so a loop
 * of them does no harm. Paths stay bytes, since a file's name need not be valid UTF-8.
 */
export function* walk(
  root: string,
  onUnreadable: (path: string, error: NodeJS.ErrnoException) => void,
): Generator<{ name: string; stats: Stats }> {
  function attempt<Result>(path: Buffer, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      onUnreadable(String(path), error as NodeJS.ErrnoException);
      return undefined;
    }
  }

  const directories: Buffer[] = [Buffer.from(root)];
  for (const directory of directories) {
    for (const name of attempt(directory, () => readdirSync(directory, "buffer")) ?? []) {
      const path = Buffer.concat([directory, Buffer.from(sep), name]);
      const stats = attempt(path, () => lstatSync(path));
      if (stats?.isDirectory()) directories.push(path);
      else if (stats) yield { name: String(name), stats };
    }
  }
}
