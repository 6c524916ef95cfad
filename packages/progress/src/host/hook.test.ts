import { expect, test } from "vitest";
import { Hook } from "./hook.js";

class Speaker {
  name = "it";
  say(word) {
    return `${this.name} says ${word}`;
  }
}

const shout = (proceed) => proceed().toUpperCase();

test.each([
  ["an inherited", () => new Speaker()],
  ["an own", () => ({ name: "it", say: Speaker.prototype.say })],
])("%s method is put back just as it was", (_, create) => {
  const speaker = create();
  const hook = new Hook(speaker, "say", shout);
  expect([speaker.say("hi"), hook.bypass("hi")]).toEqual(["IT SAYS HI", "it says hi"]);
  expect(Object.keys(speaker)).toEqual(Object.keys(create()));
  hook.remove();
  expect(Object.getOwnPropertyDescriptors(speaker)).toEqual(Object.getOwnPropertyDescriptors(create()));
});

test("under a later wrapper it stays idle, and goes once that has gone", () => {
  const speaker = new Speaker();
  const hook = new Hook(speaker, "say", shout);
  const ours = speaker.say;
  speaker.say = (word) => `${ours.call(speaker, word)}!`;
  hook.remove();
  expect(speaker.say("hi")).toBe("it says hi!");
  speaker.say = ours;
  expect([speaker.say("hi"), speaker.say]).toEqual(["it says hi", Speaker.prototype.say]);
});

test("a frozen object and a missing method are left alone", () => {
  const speaker = Object.freeze(new Speaker());
  expect([new Hook(speaker, "say", shout).bypass("hi"), speaker.say("hi")]).toEqual([
    "it says hi",
    "it says hi",
  ]);
  const empty = {};
  new Hook(empty, "say", shout).mend();
  expect(Reflect.ownKeys(empty)).toEqual([]);
});
