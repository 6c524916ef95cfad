import { textWidth } from "../width/display-width.js";
import { CIRCULAR, type Group, Note, type Outline, UNREADABLE } from "./group.js";
import { defused, mayRun, runHook, runsOf } from "./hook-runs.js";
import { INSPECT, type InspectOptions, inspectHookOf, inspectOptions, isInspecting } from "./inspect-hook.js";
import { type Lineage, lineageOf } from "./lineage.js";
import { type OutlineSettings, outline, unreadable } from "./outline.js";
import { ARROW, Block, COMMA, Entry, type Label, type Piece } from "./piece.js";
import { printByHook, registry } from "./printers.js";
import { attempt, isObject, ownerOf } from "./reflect.js";
import { escapeUnsafe, isPlainText, more, spellLabel, spellPrimitive } from "./spelling.js";

export interface ReadSettings extends OutlineSettings {
  /** How many levels of containers show their items. */
  readonly depth: number;
  /** How many items of each container are shown. */
  readonly maxItems: number;
  /** After this many characters, no further item is read. */
  readonly maxLength: number;
  /** A longer string loses its end with no mark, so this is for a layout that cuts the text before that. */
  readonly maxString: number;
  /** Styles the text of a value that has no items. The style must take no columns. */
  readonly paint: ((text: string, value: unknown) => string) | undefined;
}

/** Outlines of more items than this are kept, or a shared object would cost far more than it prints. */
const FEW_ITEMS = 100;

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
  readonly #hasPrinters = registry().size > 0;
  readonly #ancestors: object[] = [];
  readonly #lineages = new Map<unknown, Lineage & { readonly inheritsHook: boolean }>();
  readonly #labels = new Map<string | symbol, Label>();
  readonly #longOutlines = new Map<object, Outline>();
  /** The same for objects that are too deep to show any item. */
  readonly #closedOutlines = new Map<object, Outline>();
  /** The columns of all that has been read, on one line. */
  #columns = 0;
  /** What is left of `maxLength` in the shortest layout. Once it is below zero, nothing more can be shown. */
  #room: number;
  #hasInspected = false;

  constructor(settings: ReadSettings) {
    this.#settings = settings;
    this.#room = settings.maxLength;
  }

  read(value: unknown): Piece {
    const piece = this.#piece(value);
    const { paint } = this.#settings;
    return paint && typeof piece === "string" ? paint(piece, value) : piece;
  }

  #piece(value: unknown): Piece {
    if (isObject(value)) return this.#object(value);
    return (this.#hasPrinters ? this.#printed(value) : undefined) ?? this.#primitive(value);
  }

  /** `spellPrimitive`, with shortcuts for the common cases. */
  #primitive(value: unknown): string {
    if (typeof value === "string") {
      const { maxString } = this.#settings;
      if (value.length > maxString || !isPlainText(value)) {
        return this.#counted(spellPrimitive(value.slice(0, maxString)));
      }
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
      if (object instanceof Note) return this.#counted(object.text);
      const lineage = this.#lineageOf(object);
      const mayHaveHook = lineage.inheritsHook || Object.hasOwn(object, INSPECT) || INSPECT in object;
      const custom =
        (this.#hasPrinters || "pprint" in object ? this.#printed(object) : undefined) ??
        (mayHaveHook ? this.#inspected(object, lineage) : undefined);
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

  #lineageOf(object: object): Lineage & { readonly inheritsHook: boolean } {
    const prototype = Object.getPrototypeOf(object);
    let lineage = this.#lineages.get(prototype);
    if (!lineage) {
      lineage = { ...lineageOf(object), inheritsHook: ownerOf(prototype, INSPECT) !== undefined };
      this.#lineages.set(prototype, lineage);
    }
    return lineage;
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
    const show = (): Piece | null => {
      const room = this.#room;
      const shown = defused(hook.call(object, depth - 1 - this.#ancestors.length, options, inspect));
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
    const { depth, maxItems } = this.#settings;
    const text = readValue(value, {
      ...this.#settings,
      depth: Math.min(depth - this.#ancestors.length, (options?.depth ?? Infinity) + 1),
      maxItems: Math.min(maxItems, options?.maxArrayLength ?? Infinity),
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
    const bracket = isList ? "[" : size > 0 ? "{ " : "{";
    const close = isList ? "]" : size > 0 ? " }" : "}";
    const open = name ? `${this.#counted(`${name} `)}${bracket}` : bracket;
    this.#count(bracket.length);

    const labels: Label[] | undefined = keys && [];
    const items: Piece[] = [];
    let index = 0;
    for (; index < values.length && this.#room >= 0; index++) {
      if (index > 0) this.#count(COMMA.length);
      labels?.push(this.#label(keys?.[index] as string | symbol));
      items.push(kind === "map" ? this.#entry(values[index] as unknown[]) : this.read(values[index]));
    }
    if (index < size) {
      if (index > 0) this.#count(COMMA.length);
      items.push(this.#counted(more(size - index)));
    }
    this.#count(close.length, 0);
    return new Block(open, close, labels ?? NO_LABELS, items, values, this.#columns - start);
  }

  #entry(pair: readonly unknown[]): Entry {
    const start = this.#columns;
    const key = this.read(pair[0]);
    const keyWidth = this.#columns - start;
    this.#count(ARROW.length);
    return new Entry(key, keyWidth, this.read(pair[1]));
  }

  #label(key: string | symbol): Label {
    let label = this.#labels.get(key);
    if (!label) {
      const text = spellLabel(typeof key === "string" ? key.slice(0, this.#settings.maxString) : key);
      // Unlike +, join makes a flat string, which is quicker to copy each time that it is used.
      label = { text, width: textWidth(text), afterComma: [COMMA, text].join("") };
      this.#labels.set(key, label);
    }
    this.#count(label.width, label.text.length);
    return label;
  }

  #hookText(text: string): string {
    return this.#counted(escapeUnsafe(text.slice(0, this.#settings.maxString + 1)));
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
