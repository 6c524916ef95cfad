/** What a service shows for a message, as its parser reads it. */
export class Reading {
  text = "";
  /** For each UTF-16 unit of the text: its marks, such as "bold", "quote" or "link". */
  marks = [];
  addresses = [];
  /** What must never come from text: mentions, raw tags and the like. */
  hazards = [];

  add(text, marks = []) {
    // U+200B is the escape of last resort, and shows as nothing.
    const shown = text.replaceAll("\u200b", "");
    this.text += shown;
    for (let count = shown.length; count > 0; count--) this.marks.push(marks);
  }
}
