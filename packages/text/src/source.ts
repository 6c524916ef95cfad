import { checkString, expected } from "@fmt/core/kit";

declare const process: { cwd(): string };
declare const URL: new (url: string) => { readonly host: string; readonly pathname: string };

/** A path in its parts. The root is `/`, a drive (`C:/`) or a share (`//host/share/`); empty if relative. */
interface Path {
  readonly root: string;
  readonly names: readonly string[];
}

/** A scheme has two letters or more, which tells it from a drive. */
const OTHER_URL = /^(?!file:)[a-z][a-z\d+.-]+:/i;
const ROOT = /^(?:[a-z]:(?:\/|$)|\/\/[^/]+\/[^/]+\/?|\/)/i;
/** Windows's `\\?\` before a drive, or `\\?\UNC\` in place of a share's two slashes. */
const LONG_PATH_PREFIX = /^\/\/\?\/(?:(?=[a-z]:)|UNC(\/))/i;

/**
 * Names a place in code as `relative/path: frame`, with forward slashes on every system. `path` and `base`
 * may be POSIX paths, Windows paths or `file:` URLs. `base` defaults to the working directory. A path that
 * cannot be reached from it, such as one on another drive, stays whole.
 *
 * ```js
 * source("/srv/app/src/main.ts", 42, "/srv/app"); // → "src/main.ts: 42"
 * ```
 */
export function source(
  path: string | { readonly href: string },
  frame: string | number,
  base: string | { readonly href: string } = ".",
): string {
  const [file, directory] = [toLocation(path, "path"), toLocation(base, "base")];
  if (typeof frame !== "string" && !Number.isFinite(frame)) {
    throw new TypeError(expected("frame", "a line number or a name", frame));
  }
  return `${OTHER_URL.test(file) ? file : relative(parse(file), parse(directory))}: ${frame}`;
}

function toLocation(value: string | { readonly href: string }, name: string): string {
  const location = (value as { readonly href?: unknown } | null)?.href ?? value;
  checkString(location, name);
  return location;
}

function parse(location: string): Path {
  let path = /^file:/i.test(location) ? fromFileUrl(location) : location;
  // In an absolute POSIX path, a backslash is part of a name.
  if (!path.startsWith("/")) path = path.replaceAll("\\", "/").replace(LONG_PATH_PREFIX, "$1$1");
  const root = ROOT.exec(path)?.[0] ?? "";
  return { root: root.replace(/[^/]$/, "$&/"), names: path.slice(root.length).split("/") };
}

function fromFileUrl(url: string): string {
  const { host, pathname } = new URL(url);
  const path = host ? `//${host}${pathname}` : pathname.replace(/^\/(?=[a-z](?::|%3a))/i, "");
  try {
    return decodeURIComponent(path);
  } catch (error) {
    if (error instanceof URIError) return path; // Its percent signs are not escapes.
    throw error;
  }
}

function workingDirectory(): string {
  try {
    return process.cwd();
  } catch {
    // Each runtime has its own error: a browser has no process, Deno may refuse to tell, and the directory may be gone.
    return "";
  }
}

/** Starts a relative path at the working directory, and works out `.` and `..`. */
function resolve(path: Path): Path {
  const start = path.root ? { root: path.root, names: [] } : parse(workingDirectory());
  const names: string[] = [];
  for (const name of [...start.names, ...path.names]) {
    if (name === "" || name === ".") continue;
    const canGoUp = start.root !== "" || (names.length > 0 && names.at(-1) !== "..");
    if (name === ".." && canGoUp) names.pop();
    else names.push(name);
  }
  return { root: start.root, names };
}

function relative(path: Path, base: Path): string {
  const [to, from] = [resolve(path), resolve(base)];
  const ignoresCase = to.root.length > 1;
  const same = (a?: string, b?: string) => (ignoresCase ? a?.toLowerCase() === b?.toLowerCase() : a === b);
  if (!same(to.root, from.root)) return path.root + path.names.join("/");

  let shared = 0;
  while (shared < from.names.length && same(to.names[shared], from.names[shared])) shared++;
  return [...from.names.slice(shared).fill(".."), ...to.names.slice(shared)].join("/") || ".";
}
