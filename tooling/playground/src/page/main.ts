import { TEMPLATE_EXAMPLES } from "./examples.js";
import { BOXES, readState, type State, TABS, type Tab, writeState } from "./state.js";
import { tryMarkdown } from "./try-markdown.js";
import { tryTemplate } from "./try-template.js";
import { element, outcomeView, renderingView } from "./view.js";

let state = readState(location.hash);

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function box(name: (typeof BOXES)[number]): HTMLInputElement {
  return byId(name) as HTMLInputElement;
}

function draw(): void {
  // Setting a value that is there already would move the caret.
  for (const name of BOXES) if (box(name).value !== state[name]) box(name).value = state[name];
  for (const tab of TABS) {
    byId(`${tab}-tab`).setAttribute("aria-selected", String(tab === state.tab));
    byId(`${tab}-panel`).hidden = tab !== state.tab;
  }
  if (state.tab === "template")
    byId("result").replaceChildren(...outcomeView(tryTemplate(state.template, state.args)));
  else byId("dialects").replaceChildren(...tryMarkdown(state.markdown, state.limit).map(renderingView));
}

function change(part: Partial<State>): void {
  state = { ...state, ...part };
  draw();
  history.replaceState(null, "", writeState(state));
}

for (const name of BOXES) box(name).addEventListener("input", () => change({ [name]: box(name).value }));

for (const tab of TABS) {
  byId(`${tab}-tab`).addEventListener("click", () => change({ tab }));
  byId(`${tab}-tab`).addEventListener("keydown", ({ key }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const other = TABS.find((name) => name !== tab) as Tab;
    change({ tab: other });
    byId(`${other}-tab`).focus();
  });
}

for (const { name, template, args } of TEMPLATE_EXAMPLES) {
  const button = element("button", [name]);
  button.addEventListener("click", () => change({ template, args }));
  byId("examples").append(button);
}

addEventListener("hashchange", () => {
  state = readState(location.hash);
  draw();
});

draw();
