import { textWidth } from "../width/display-width.js";
import { CIRCULAR, type Group, Note, type Outline, UNREADABLE } from "./group.js";
import { defused, mayRun, runHook, runsOf } from "./hook-runs.js";
import { INSPECT, type InspectOptions, inspectHookOf, inspectOptions, isInspecting } from "./inspect-hook.js";
import { Labeller } from "./labels.js";
import { type Lineage, lineageOf } from "./lineage.js";
import { type OutlineSettings, outline, unreadable } from "./outline.js";
import { ARROW, Block, COMMA, Entry, type Label, type Piece } from "./piece.js";
import { printByHook, registry } from "./printers.js";
import { attempt, isObject } from "./reflect.js";
import { escapeUnsafe, isPlainText, more, spellPrimitive } from "./spelling.js";

export interface ReadSettings extends OutlineSettings {
  /** How many levels of containers show their items. */
  readonly depth: number;
  /** How many items of each container are shown. */
  readonly maxItems: number;
  /** After this many characters, no further item is read. */
  readonly maxLength: number;
  /** How many characters of each string are shown. */
  readonly maxString: number;
  /** Styles the text of a value that has no items. The style must take no columns. */
  readonly paint: ((text: string, value: unknown) => string) | undefined;
}

/** Outlines of more items than this are kept, or a shared object would cost far more than it prints. */
const FEW_ITEMS = 100;

interface KnownLineage extends Lineage {
  /** Whether any of the prototypes has the key of a hook. */
  readonly inheritsHook: boolean;
}

const NO_LABELS: readonly Label[] = [];

/**
 * The first step of printing any value: reads it into pieces, and measures them. Only this step touches the value,
 * so a hook or a proxy is asked once, whatever the layout. It lets no control character through, marks cycles and
 * what the limits leave out, and never throws.
 */
export function readValue(value: unknown, settings: Partial<ReadSettings> = {}): Piece {
  const { depth = 32, maxItems = 1000, maxLength = 1_000_000, maxString = Infinity } = settings;
  const { sortKeys = false, framesOf, paint } = settings;
  return new Reader({ depth, maxItems, maxLength, maxString, sortKeys, framesOf, paint }).read(value);
}

class Reader {
  readonly #settings: ReadSettings;
  readonly #paint: ReadSettings["paint"];
  readonly #hasPrinters = registry().size > 0;
  readonly #ancestors: object[] = [];
  readonly #lineages = new Map<unknown, KnownLineage>();
  /** Keys and the text of hooks are cut here with no mark, since they are past `maxLength` by then. */
  readonly #maxText: number;
  readonly #labeller: Labeller;
  readonly #longOutlines = new Map<object, Outline>();
  /** The same for objects that are too deep to show any item. */
  readonly #closedOutlines = new Map<object, Outline>();
  /** The columns of all that has been read, on one line. */
  #columns = 0;
  /** What is left of `maxLength` in the shortest layout. Once it is below zero, nothing more can be shown. */
  #room: number;
  /** Once a hook has run, what is read is no longer the value that was asked for. */
  #hasInspected = false;

  constructor(settings: ReadSettings) {
    this.#settings = settings;
    this.#paint = settings.paint;
    this.#room = settings.maxLength;
    this.#maxText = Math.max(settings.maxString, settings.maxLength) + 1;
    this.#labeller = new Labeller(this.#maxText);
  }

  read(value: unknown): Piece {
    const piece = this.#piece(value);
    return this.#paint && typeof piece === "string" ? this.#paint(piece, value) : piece;
  }

  #piece(value: unknown): Piece {
    if (isObject(value)) return this.#object(value);
    return (this.#hasPrinters ? this.#printed(value) : undefined) ?? this.#primitive(value);
  }

  /** `spellPrimitive`, with shortcuts for the common cases. */
  #primitive(value: unknown): string {
    if (typeof value === "string") {
      const { maxString } = this.#settings;
      if (value.length > maxString) {
        return this.#counted(spellPrimitive(value.slice(0, maxString)) + more(value.length - maxString));
      }
      if (!isPlainText(value)) return this.#counted(spellPrimitive(value));
      this.#count(value.length + 2);
      return `"${value}"`;
    }
    if (value === 0 || typeof value === "bigint" || typeof value === "symbol") {
      return this.#counted(spellPrimitive(value));
    }
    const text = `${value}`;
    this.#count(text.length);
    return text;
  }

  #object(object: object): Piece {
    if (this.#ancestors.includes(object)) return this.#counted(CIRCULAR);
    let shape: Outline;
    try {
      const prototype = Object.getPrototypeOf(object);
      if (prototype === Note.prototype) return this.#counted((object as Note).text);
      const lineage = this.#lineageOf(prototype);
      const custom = this.#mayHaveHook(object, lineage)
        ? (this.#printed(object) ?? this.#inspected(object, lineage))
        : undefined;
      if (custom !== undefined) return custom;
      shape = this.#outline(object, lineage);
    } catch {
      shape = UNREADABLE; // A proxy's trap threw.
    }
    if (typeof shape === "string") return this.#counted(shape);
    this.#ancestors.push(object);
    const block = this.#block(shape);
    this.#ancestors.pop();
    return block;
  }

  #lineageOf(prototype: object | null): KnownLineage {
    let lineage = this.#lineages.get(prototype);
    if (!lineage) {
      const { name, builtIn } = lineageOf(prototype);
      const inheritsHook = prototype !== null && ("pprint" in prototype || INSPECT in prototype);
      lineage = { name, builtIn, inheritsHook };
      this.#lineages.set(prototype, lineage);
    }
    return lineage;
  }

  /** A quick test, which spares most objects the search. A proxy may deny its prototype or `in`, so both are asked. */
  #mayHaveHook(object: object, { inheritsHook }: KnownLineage): boolean {
    if (this.#hasPrinters || inheritsHook) return true;
    return Object.hasOwn(object, "pprint") || Object.hasOwn(object, INSPECT) || INSPECT in object;
  }

  /** Where our own hook fails, what the value holds says more than the failure would. */
  #printed(value: unknown): string | undefined {
    const text = attempt(() => printByHook(value));
    return text && this.#hookText(text);
  }

  /** Where Node's hook fails or may not run, the value stays hidden. */
  #inspected(object: object, { name }: Lineage): Piece | undefined {
    const hook = inspectHookOf(object);
    const isWholeValue = this.#ancestors.length === 0 && !this.#hasInspected;
    if (!hook || (isWholeValue && isInspecting(object))) return undefined;
    if (runsOf("inspect").running.includes(object)) return this.#counted(CIRCULAR);
    this.#hasInspected = true;

    // At Node's depth of 0, an object still shows its own items.
    const { depth, maxItems, sortKeys } = this.#settings;
    const options = inspectOptions(depth - 1, maxItems, sortKeys);
    const inspect = Object.assign(this.#inspect.bind(this), { custom: INSPECT });
    // `null` is for a hook that returns its own object, to have it shown as it is.
    const show = (): Piece | null => {
      const room = this.#room;
      const shown = defused(hook.call(object, depth - 1 - this.#ancestors.length, options, inspect));
      // What `inspect` has used up is counted again, as part of the result.
      this.#room = room;
      if (shown === object) return null;
      return typeof shown === "string" ? this.#hookText(shown) : this.#piece(shown);
    };
    const piece = mayRun("inspect", object) ? attempt(() => runHook("inspect", object, show)) : undefined;
    return piece === null ? undefined : (piece ?? this.#counted(unreadable(name)));
  }

  /** What a hook is given for `util.inspect`. It draws on this reader's limits, so that hooks cannot outrun them. */
  #inspect(value: unknown, options?: InspectOptions): string {
    if (this.#room < 0) return "…";
    const { depth, maxItems, maxString } = this.#settings;
    const text = readValue(value, {
      ...this.#settings,
      depth: Math.min(depth - this.#ancestors.length, (options?.depth ?? Infinity) + 1),
      maxItems: Math.min(maxItems, options?.maxArrayLength ?? Infinity),
      maxString: Math.min(maxString, Math.max(options?.maxStringLength ?? Infinity, 0)),
      maxLength: this.#room,
      paint: undefined,
    }).toString();
    this.#room -= text.length;
    return text;
  }

  #outline(object: object, lineage: Lineage): Outline {
    const { depth, maxItems } = this.#settings;
    const limit = this.#ancestors.length < depth ? Math.min(maxItems, Math.max(this.#room, 0)) : 0;
    const kept = limit > 0 ? this.#longOutlines : this.#closedOutlines;
    const shape = (kept.size > 0 && kept.get(object)) || outline(object, lineage, limit, this.#settings);
    if (typeof shape === "string") return shape;
    if ((Array.isArray(object) ? object.length : shape.size) > FEW_ITEMS) kept.set(object, shape);
    return shape;
  }

  #block({ name, kind, size, values, keys }: Group): Block {
    const start = this.#columns;
    const isList = kind === "list";
    const bracket = isList ? "[" : "{";
    // On one line, braces have a space inside each.
    const bracketWidth = isList || size === 0 ? 1 : 2;
    const open = name ? `${this.#counted(`${name} `)}${bracket}` : bracket;
    this.#count(bracketWidth);

    const labels = keys ? this.#labeller.labelsOf(keys, values.length) : NO_LABELS;
    const items: Piece[] = new Array(values.length);
    let index = 0;
    for (; index < values.length && this.#room >= 0; index++) {
      if (index > 0) this.#count(COMMA.length);
      if (keys) this.#count((labels[index] as Label).width, (labels[index] as Label).text.length);
      items[index] = kind === "map" ? this.#entry(values[index] as unknown[]) : this.read(values[index]);
    }
    if (index < size) {
      if (index > 0) this.#count(COMMA.length);
      items.splice(index, Infinity, this.#counted(more(size - index)));
    }
    this.#count(bracketWidth, 0);
    const shown = index < labels.length ? labels.slice(0, index) : labels;
    return new Block(open, isList ? "]" : "}", shown, items, values, this.#columns - start);
  }

  #entry(pair: readonly unknown[]): Entry {
    const start = this.#columns;
    const key = this.read(pair[0]);
    const keyWidth = this.#columns - start;
    this.#count(ARROW.length);
    return new Entry(key, keyWidth, this.read(pair[1]));
  }

  #hookText(text: string): string {
    return this.#counted(escapeUnsafe(text.slice(0, this.#maxText)));
  }

  #counted(text: string): string {
    this.#count(textWidth(text), text.length);
    return text;
  }

  #count(width: number, length = width): void {
    this.#columns += width;
    this.#room -= length;
  }
}
