import { dirname, relative, sep } from "node:path";
import { importsOf, sourcesIn } from "./imports.js";

/** For each folder, the folders that it imports from. */
export type FolderGraph = ReadonlyMap<string, ReadonlySet<string>>;

/**
 * The imports between the folders of `src`, which is itself one, called ".". An import counts where the two paths part,
 * so one from `a/x/` to `b/y/` is from `a` to `b`, and one from `a/x/` to `a/` is between those two.
 */
export function folderGraph(src: string): FolderGraph {
  const graph = new Map<string, Set<string>>();
  const stepsTo = (file: string): string[] => relative(src, dirname(file)).split(sep).filter(Boolean);
  for (const file of sourcesIn(src)) {
    for (const imported of importsOf(file).files) {
      const paths = [stepsTo(file), stepsTo(imported)] as const;
      let shared = 0;
      while (shared < paths[0].length && paths[0][shared] === paths[1][shared]) shared++;
      const [from, to] = paths.map((steps) => steps.slice(0, shared + 1).join("/") || ".") as [
        string,
        string,
      ];
      if (from !== to) graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

/** A circle of folders, with its first one again at the end, if there is any. */
export function findCircle(graph: FolderGraph): string[] | undefined {
  const cleared = new Set<string>();
  function search(folders: Iterable<string>, path: readonly string[]): string[] | undefined {
    for (const folder of folders) {
      if (path.includes(folder)) return [...path.slice(path.indexOf(folder)), folder];
      const circle = cleared.has(folder) ? undefined : search(graph.get(folder) ?? [], [...path, folder]);
      if (circle) return circle;
      cleared.add(folder);
    }
    return undefined;
  }
  return search(graph.keys(), []);
}
