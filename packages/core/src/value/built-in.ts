import type { Outline } from "./group.js";

/** An instance of a built-in class that is to be outlined, and how. */
export interface Subject {
  readonly object: object;
  /** The name of its own class, which may be a subclass. */
  readonly name: string;
  /** The built-in class's prototype, in the object's realm. */
  readonly prototype: object;
  /** How many of its items are wanted. */
  readonly limit: number;
  readonly sortKeys: boolean;
  /** The lines of an error's stack, if they are wanted. */
  readonly framesOf: ((error: object) => readonly string[]) | undefined;
}

/** Outlines instances of one built-in class. It throws for an object that only looks like one, such as a proxy. */
export type BuiltIn = (subject: Subject) => Outline;
