import { FormatError, format } from "@fmt/core";

/** A template in three parts, with the field at fault in the middle. */
export interface Marked {
  readonly before: string;
  readonly field: string;
  readonly after: string;
}

export type Outcome = { readonly result: string } | { readonly error: string; readonly place?: Marked };

/** Fills a template with arguments in JSON. An array is all of them, and any other value is the only one. */
export function tryTemplate(template: string, json: string): Outcome {
  try {
    const args: unknown = json.trim() === "" ? [] : JSON.parse(json);
    return { result: format(template, ...(Array.isArray(args) ? args : [args])) };
  } catch (error) {
    if (error instanceof SyntaxError) return { error: `The arguments are not valid JSON: ${error.message}` };
    if (error instanceof FormatError) return { error: error.message, place: markField(error) };
    // The engine's own limits: too many arguments, or too long a string.
    if (error instanceof RangeError) return { error: error.message };
    throw error;
  }
}

/** An error gives the start of its field. The field ends at its closing brace, or with the template. */
function markField({ template, position }: FormatError): Marked {
  let end = position;
  let depth = 0;
  do {
    if (template[end] === "{") depth++;
    if (template[end] === "}") depth--;
    end++;
  } while (depth > 0 && end < template.length);
  return {
    before: template.slice(0, position),
    field: template.slice(position, end),
    after: template.slice(end),
  };
}
