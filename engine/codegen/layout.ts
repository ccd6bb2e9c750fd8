export const LINE_WIDTH = 96;

/** A line or nested lists of lines. `false` and `undefined` are left out, for conditional lines. */
export type Lines = string | false | undefined | readonly Lines[];

/** Joins lines, without a final line break. */
export function lines(...parts: readonly Lines[]): string {
  const flat = (part: Lines): string[] =>
    typeof part === 'string' ? [part] : part ? part.flatMap(flat) : [];
  return flat(parts).join('\n');
}

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}

/** Fills rows of at most `width` characters with items, which are never split. */
export function fillRows(items: readonly string[], separator: string, width: number): string[] {
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.length - 1;
    if (last >= 0 && rows[last].length + separator.length + item.length <= width) {
      rows[last] += separator + item;
    } else rows.push(item);
  }
  return rows;
}

/** Comma-separated items as indented rows, each of which ends in a comma. */
export function commaRows(items: readonly string[], spaces: number): string[] {
  return fillRows(items, ', ', LINE_WIDTH - spaces - 1).map((row) => indent(`${row},`, spaces));
}

/** A bracketed list on one line if it is short, else with its items indented by `spaces`. */
export function bracketed(items: readonly string[], spaces: number): string {
  const inline = `[${items.join(', ')}]`;
  return inline.length <= LINE_WIDTH - 24 ? inline : lines('[', commaRows(items, spaces), ']');
}

/** Breaks a line at spaces, and inside any word that is longer than `width`. */
export function wrapLine(line: string, width: number): string[] {
  if (line.length <= width) return [line];
  // The look-ahead keeps the halves of a surrogate pair together.
  const words = line.match(new RegExp(`[^ ]{1,${width}}(?![\\udc00-\\udfff])`, 'g'));
  return fillRows(words ?? [''], ' ', width);
}
