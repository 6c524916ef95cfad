import { readdirSync } from "node:fs";

/** Joins the lists exported as `name` by the files in `folder`: those in `only`, or else all. */
export async function load<Item>(folder: string, name: string, only: readonly string[]): Promise<Item[]> {
  const url = new URL(`./${folder}/`, import.meta.url);
  const files = only.length > 0 ? only.map((file) => `${file}.js`) : readdirSync(url).sort();
  const items: Item[] = [];
  for (const file of files.filter((file) => file.endsWith(".js"))) {
    items.push(...(await import(new URL(file, url).href))[name]);
  }
  return items;
}
