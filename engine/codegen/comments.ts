import { LANGUAGES } from './languages.js';
import type { LanguageId } from './languages.js';
import { LINE_WIDTH, lines, wrapLine } from './layout.js';
import type { Lines } from './layout.js';

const ASCII: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  µ: 'u',
  '∞': 'inf',
  '·': '*',
};
const TEXT_WIDTH = LINE_WIDTH - 4;

/** Replaces the symbols in our own messages with ASCII, for editors that do not read UTF-8. */
export function toAscii(text: string): string {
  return text.replace(/[^ -~]/g, (character) => ASCII[character] ?? character);
}

/** Splits at everything that any language takes for a line end, and blanks other control codes. */
export function printableLines(text: string): string[] {
  return text
    .split(/\r\n|[\n\r\v\f\x85\u2028\u2029]/)
    .map((line) =>
      line.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\ufeff\ufffe\uffff]/gu, ' ').trimEnd(),
    );
}

/**
 * Breaks up sequences that would end a C comment or an HTML script, form a trigraph or join lines.
 */
function defused(line: string): string {
  return line
    .replace(/\*(?=\/)|\/(?=\*)|<(?=[/!])|\?(?=\?[=/'()!<>-])/g, '$& ')
    .replace(/\\(?=\s*$)/, '\\.');
}

/** Any text as short line comments, which nothing in it can end. */
export function comment(language: LanguageId, ...text: readonly Lines[]): string {
  const marker = LANGUAGES[language].comment;
  const wrapped = printableLines(lines(text)).flatMap((line) => wrapLine(line, TEXT_WIDTH));
  return lines(marker ? wrapped.map((line) => `${marker} ${defused(line)}`.trimEnd()) : wrapped);
}

/**
 * A user's text behind quote marks, so that no line of it passes for a tool's directive (a
 * synthesis pragma, a coding cookie) or for the design that the header carries.
 */
export function quoted(text: string): string[] {
  return printableLines(text)
    .flatMap((line) => wrapLine(line, TEXT_WIDTH - 2))
    .map((line) => `> ${line}`.trimEnd());
}
