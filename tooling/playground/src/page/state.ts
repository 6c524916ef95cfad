import { SAMPLE_MARKDOWN, TEMPLATE_EXAMPLES } from "./examples.js";

export const TABS = ["template", "markdown"] as const;
export type Tab = (typeof TABS)[number];

/** The boxes that a visitor types in. Each has the same name in the page and in the address. */
export const BOXES = ["template", "args", "markdown", "limit"] as const;

export type State = Readonly<Record<(typeof BOXES)[number], string> & { tab: Tab }>;

/** Reads the part of an address from its `#`. What it leaves out is an example. */
export function readState(hash: string): State {
  const given = new URLSearchParams(hash.slice(1));
  const example = given.has("template") ? { template: "", args: "" } : TEMPLATE_EXAMPLES[0];
  const usualTab = given.has("markdown") && !given.has("template") ? "markdown" : "template";
  return {
    tab: TABS.find((tab) => tab === given.get("tab")) ?? usualTab,
    template: given.get("template") ?? example.template,
    args: given.get("args") ?? example.args,
    markdown: given.get("markdown") ?? SAMPLE_MARKDOWN,
    limit: given.get("limit") ?? "",
  };
}

/** The reverse of `readState`. The second tab is left out until it is used, which keeps most links short. */
export function writeState({ tab, template, args, markdown, limit }: State): string {
  const isSecondUsed = tab === "markdown" || markdown !== SAMPLE_MARKDOWN || limit !== "";
  return `#${new URLSearchParams({ template, args, ...(isSecondUsed && { tab, markdown, limit }) })}`;
}
