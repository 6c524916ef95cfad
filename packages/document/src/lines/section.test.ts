import { expect, test } from "vitest";
import { Section } from "./section.js";

test("a write takes the section's settings, unless it gives its own", () => {
  const section = new Section({ fmt: "%02d", prefix: "> " });
  section.write(1).write(2, { prefix: "" }).write(3, { raw: true });
  expect(String(section)).toBe("> 01\n02\n> 3");
});

test("a changed format or prefix holds for later lines, and a changed style for all", () => {
  const section = new Section().write(1);
  Object.assign(section, { fmt: "%02d", prefix: "+", style: "diff" }).write(2);
  expect(String(section)).toBe("```diff\n1\n+02\n```");
});

test("no line can close the code block", () => {
  expect(String(new Section({ style: "" }).write("```"))).toBe("````\n```\n````");
  expect(String(new Section({ style: "", flavor: "discord" }).write("``"))).toBe("```\n`\u200b`\n```");
});

test("reset leaves nothing to render, and keeps the settings", () => {
  const section = new Section({ prefix: "+", style: "diff" }).write("a").reset();
  expect(String(section)).toBe("");
  expect(String(section.write("b"))).toBe("```diff\n+b\n```");
});

test.each([
  [{ fmt: 1 }, "Expected the format to be"],
  [{ prefix: null }, "Expected prefix to be a string"],
  [{ style: "a`" }, "Expected style to be a language name"],
  [{ flavor: "slack" }, "Expected flavor to be one of"],
])("%j is refused before any write", (options, message) => {
  expect(() => new Section(options)).toThrow(message);
});
