import type { DesignError } from '../design/design-error.js';
import { excerpt, faultAt } from './faults.js';
import type { Token } from './lexer.js';

/** The parser's place among the tokens. */
export class TokenStream {
  private index = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get next(): Token {
    return this.tokens[this.index];
  }

  take(): Token {
    const token = this.next;
    if (token.kind !== 'end') this.index++;
    return token;
  }

  /** Takes the next token if it is one of these. */
  accept(...texts: readonly string[]): Token | undefined {
    return texts.includes(this.next.text) ? this.take() : undefined;
  }

  /** Takes the token `text`, or throws "expected <text> <purpose>". */
  expect(text: string, purpose: string): void {
    if (!this.accept(text)) throw this.missing(`${text} ${purpose}`);
  }

  /** The error for a missing token. At the end of a line it is reported there, not on the next. */
  missing(what: string, hint = ''): DesignError {
    const { next } = this;
    const previous = this.tokens[this.index - 1];
    if (next.kind === 'end' || previous?.line < next.line) {
      const at = { line: previous.line, column: previous.column + previous.length, length: 0 };
      return faultAt(at, `expected ${what}.`);
    }
    return faultAt(next, `expected ${what}, not ${excerpt(next.text)}.${hint && ` ${hint}`}`);
  }

  get startsValue(): boolean {
    const { kind, text } = this.next;
    return kind === 'symbol' ? text === '(' || text === '{' : kind !== 'end';
  }
}
