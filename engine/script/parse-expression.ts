import { faultAt } from './faults.js';
import type { Token } from './lexer.js';
import { MAX_NESTING } from './limits.js';
import type { Expression, Link } from './syntax.js';
import type { TokenStream } from './token-stream.js';
import { KEYWORDS } from './words.js';

type Rule = (tokens: TokenStream, depth: number) => Expression;

/**
 * Precedence is as in MATLAB. From lowest to highest: ranges, sums, products, signs, powers and
 * factorials.
 */
export const parseExpression: Rule = (tokens, depth) => {
  const items = [sum(tokens, depth)];
  while (items.length < 3 && tokens.accept(':')) items.push(sum(tokens, depth));
  return items.length === 1 ? items[0] : { kind: 'range', at: items[0].at, items };
};

/** The rule for operands that are joined by left-associative operators of one precedence. */
function chain(operators: readonly string[], head: Rule, operand = head): Rule {
  return (tokens, depth) => {
    const first = head(tokens, depth);
    const links: Link[] = [];
    for (let operator; (operator = tokens.accept(...operators));) {
      links.push({ operator, operand: operand(tokens, depth) });
    }
    return links.length === 0 ? first : { kind: 'chain', at: first.at, first, links };
  };
}

function signed(operand: Rule): Rule {
  const rule: Rule = (tokens, depth) => {
    const at = tokens.accept('-', '+');
    if (!at) return operand(tokens, depth);
    return { kind: 'sign', at, operand: rule(tokens, deeper(depth, at)) };
  };
  return rule;
}

const power = chain(['^', '.^'], factorial, signed(factorial));
const product = chain(['*', '/', '.*', './'], signed(power));
const sum = chain(['+', '-'], product);

function deeper(depth: number, at: Token): number {
  if (depth < MAX_NESTING) return depth + 1;
  throw faultAt(
    at,
    `this is nested more than ${MAX_NESTING} deep. Split it into several statements.`,
  );
}

function factorial(tokens: TokenStream, depth: number): Expression {
  const operand = primary(tokens, depth);
  const at = tokens.accept('!');
  if (at && tokens.next.text === '!') {
    throw faultAt(
      tokens.next,
      'there is no double factorial. For a factorial of one, write (n!)!.',
    );
  }
  return at ? { kind: 'factorial', at, operand } : operand;
}

function primary(tokens: TokenStream, depth: number): Expression {
  if (!tokens.startsValue) throw tokens.missing('a value');
  if (KEYWORDS.has(tokens.next.text)) {
    throw tokens.missing(
      'a value',
      'That is a reserved word, which starts a statement of its own.',
    );
  }
  const at = tokens.take();
  if (at.kind === 'number' || at.kind === 'string') return { kind: at.kind, at };
  if (at.kind === 'name') {
    if (!tokens.accept('(')) return { kind: 'name', at };
    return { kind: 'call', at, items: list(tokens, deeper(depth, at), ')') };
  }
  if (at.text === '{') return { kind: 'vector', at, items: list(tokens, deeper(depth, at), '}') };
  const inner = parseExpression(tokens, deeper(depth, at));
  tokens.expect(')', `to close the ( at line ${at.line}, column ${at.column}`);
  return inner;
}

function list(tokens: TokenStream, depth: number, closer: ')' | '}'): Expression[] {
  const items: Expression[] = [];
  if (tokens.accept(closer)) return items;
  do {
    const all = closer === ')' && tokens.accept(':');
    items.push(all ? { kind: 'all', at: all } : parseExpression(tokens, depth));
  } while (tokens.accept(','));
  tokens.expect(closer, 'or a comma');
  return items;
}
