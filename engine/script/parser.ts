import { excerpt, faultAt } from './faults.js';
import { tokenise } from './lexer.js';
import type { Token } from './lexer.js';
import { parseExpression } from './parse-expression.js';
import { closest } from '../design/suggest.js';
import type { Program, Statement } from './syntax.js';
import { TokenStream } from './token-stream.js';
import { KEYWORDS } from './words.js';

const CONTROL_WORDS = ['for', 'while', 'if', 'function'];

/** @throws DesignError with the place of the first fault. */
export function parse(source: string): Program {
  const tokens = new TokenStream(tokenise(source));
  const statements: Statement[] = [];
  let hasMain = false;
  while (tokens.next.kind !== 'end') {
    if (tokens.accept(';')) continue;
    const main = tokens.accept('Main');
    if (main && hasMain) throw faultAt(main, 'a script has one Main(). Remove this one.');
    if (main) {
      hasMain = true;
      for (const bracket of '()') tokens.expect(bracket, 'in Main()');
    } else statements.push(statement(tokens));
  }
  return { statements, end: tokens.next };
}

function statement(tokens: TokenStream): Statement {
  const first = tokens.next;
  const parsed = KEYWORDS.has(first.text) ? declaration(tokens) : assignmentOrValue(tokens);
  if (tokens.accept(';')) return parsed;
  if (parsed.kind === 'print') refuseUnknownWord(first, parsed.value.kind === 'name');
  const hint = tokens.startsValue ? 'Is an operator such as * missing?' : '';
  throw tokens.missing('; to end the statement', hint);
}

/** Gives a better message than "expected ;" for a loop, a condition or a misspelt keyword. */
function refuseUnknownWord(word: Token, standsAlone: boolean): void {
  if (CONTROL_WORDS.includes(word.text)) {
    throw faultAt(
      word,
      `the language has no ${word.text}. Work on whole vectors, as made by series.`,
    );
  }
  const meant = word.kind === 'name' && closest(word.text, KEYWORDS.keys());
  if (meant && (standsAlone || meant === 'Main')) {
    throw faultAt(word, `unknown word ${excerpt(word.text)}; did you mean ${meant}?`);
  }
}

function declaration(tokens: TokenStream): Statement {
  const keyword = tokens.take();
  if (keyword.text !== 'interface') return { kind: 'directive', at: keyword };
  if (tokens.next.kind !== 'name' || KEYWORDS.has(tokens.next.text)) {
    throw tokens.missing('a name for the slider');
  }
  const at = tokens.take();
  tokens.expect('=', 'and {minimum, maximum, step, default}');
  return { kind: 'interface', at, value: parseExpression(tokens, 0) };
}

function assignmentOrValue(tokens: TokenStream): Statement {
  const target = parseExpression(tokens, 0);
  const { at } = target;
  if (!tokens.accept('=')) return { kind: 'print', at, value: target };
  if (target.kind !== 'name' && target.kind !== 'call') {
    throw faultAt(at, 'only a name or an element such as A(3,0) can stand before =.');
  }
  const value = parseExpression(tokens, 0);
  return {
    kind: 'assignment',
    at,
    value,
    ...(target.kind === 'call' && { indices: target.items }),
  };
}
