import { expect, test } from "vitest";
import { logged } from "../index.js";
import { log } from "./log.fixture.js";

test("nested calls are indented", () => {
  const stream = log();
  const fact = logged((n) => (n < 2 ? 1 : n * fact(n - 1)), { label: "fact", stream });
  fact(2);
  expect(stream.text).toBe("fact(2)\n  fact(1)\n  fact returned 1\nfact returned 2\n");
});

test("an error is logged, and leaves no indent behind", () => {
  const stream = log();
  const fail = logged(
    () => {
      throw new RangeError("too big");
    },
    { stream },
  );
  expect(fail).toThrow(RangeError);
  expect(fail).toThrow(RangeError);
  expect(stream.text).toMatch(/^(anonymous\(\)\nanonymous threw .*RangeError.*too big.*\n){2}$/);
});

test("async calls are logged as they settle, and do not indent each other", async () => {
  const stream = log();
  const say = logged(
    async function echo(text) {
      return text;
    },
    { stream },
  );
  await Promise.all([say("a"), say("b\n")]);
  expect(stream.text).toBe('echo("a")\necho("b\\n")\necho returned "a"\necho returned "b\\n"\n');
});
