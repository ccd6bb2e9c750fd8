import { html } from 'lit';
import { LANGUAGES } from '../../engine/entries/exports.js';
import type { Language, LanguageId } from '../../engine/entries/exports.js';

export type Highlighter = (text: string, language: string) => unknown;

/** The browser lays out only the chunks in view. The styles assume this many lines in a chunk. */
const CHUNK_LINES = 80;
/** Past this many characters, numbers are not highlighted, since so many spans are slow. */
const DETAIL_LENGTH = 20_000;

function tokenPattern({ comment }: Language, isDetailed: boolean): RegExp {
  const kinds = [
    `(?<comment>${comment}.*(?:\\n${comment}.*)*${comment === '//' ? '|/\\*[^]*?\\*/' : ''})`,
    // A quote after a name or a bracket is a transpose, or the base of a Verilog number.
    String.raw`(?<string>"""[^]*?"""|"(?:\\.|[^"\\\n])*"|(?<![\w)\]}.'])'[^'\n]*')`,
    String.raw`(?<keyword>(?<![\w.])#?[a-zA-Z_]\w*)`,
    ...(isDetailed ? [String.raw`(?<number>\b\d[\w.']*(?:(?<=e)[-+]\w+)?)`] : []),
  ];
  return new RegExp(kinds.join('|'), 'g');
}

/** In plain text, an underlined title shows as a keyword, and the embedded design as a comment. */
const PLAIN_PATTERN =
  /(?<keyword>^.+\n[-=]{3,}$)|(?<comment>^Open this file in Passband.*|(?:^passband\|.*\n?)+)/gm;

function spansOf(text: string, pattern: RegExp, keywords?: ReadonlySet<string>): unknown[] {
  const parts: unknown[] = [];
  let end = 0;
  for (const { 0: token, index, groups } of text.matchAll(pattern)) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined);
    if (kind === 'keyword' && keywords && !keywords.has(token) && token[0] !== '#') continue;
    parts.push(text.slice(end, index), html`<span class=${kind!}>${token}</span>`);
    end = index + token.length;
  }
  return [...parts, text.slice(end)];
}

/** Only ever makes text nodes of the text, so nothing in it can become markup. */
export const highlight: Highlighter = (text, languageId) => {
  const known = Object.hasOwn(LANGUAGES, languageId) && LANGUAGES[languageId as LanguageId];
  const language = known && known.comment ? known : undefined;
  const pattern = language ? tokenPattern(language, text.length < DETAIL_LENGTH) : PLAIN_PATTERN;
  const chunks = text.match(new RegExp(`(?:[^\\n]*\\n|[^\\n]+){1,${CHUNK_LINES}}`, 'g')) ?? [];
  return chunks.map(
    (chunk) => html`<span class="chunk">${spansOf(chunk, pattern, language?.keywords)}</span>`,
  );
};
