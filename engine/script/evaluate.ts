import { scale } from '../math/complex.js';
import { callFunction } from './call-function.js';
import { excerpt, faultAt, withPosition } from './faults.js';
import { FUNCTIONS, NAMES_ELSEWHERE } from './functions/index.js';
import { readElements } from './indexing.js';
import type { Index } from './indexing.js';
import type { Token } from './lexer.js';
import { STEPS_PER_ELEMENT } from './limits.js';
import { factorial, OPERATORS } from './operators.js';
import type { RunState } from './run-state.js';
import { closest } from '../design/suggest.js';
import type { Expression } from './syntax.js';
import {
  asMatrix,
  asReal,
  checkSize,
  isScalar,
  mapElements,
  matrixOf,
  scalar,
  series,
} from './values.js';
import type { Matrix, Value } from './values.js';
import { CONSTANTS, KEYWORDS } from './words.js';

const STEPS_PER_NODE = 1000;

type Node<Kind> = Expression & { readonly kind: Kind };

export function evaluate(node: Expression, state: RunState): Value {
  return withPosition(node.at, () => counted(valueOf(node, state), state));
}

export function evaluateMatrix(node: Expression, state: RunState): Matrix {
  return withPosition(node.at, () => asMatrix(evaluate(node, state)));
}

export function evaluateIndices(nodes: readonly Expression[], state: RunState): Index[] {
  return nodes.map((node) => (node.kind === 'all' ? 'all' : evaluateMatrix(node, state)));
}

/**
 * Counts the steps for a value each time it is computed or read from a variable. That includes one
 * pass over its elements, so a function has to count only what it does beyond that.
 */
function counted<Made extends Value>(value: Made, state: RunState): Made {
  const size =
    value.kind === 'matrix' ? value.re.length : value.kind === 'text' ? value.text.length : 0;
  state.countSteps(STEPS_PER_NODE + STEPS_PER_ELEMENT * size);
  return value;
}

function valueOf(node: Expression, state: RunState): Value {
  const { text } = node.at;
  switch (node.kind) {
    case 'number':
      return /[ij]$/.test(text) ? scalar(0, Number(text.slice(0, -1))) : scalar(Number(text));
    case 'string':
      return { kind: 'text', text: text.slice(1, -1) };
    case 'name':
      return lookUp(node.at, state);
    case 'all':
      throw faultAt(node.at, 'a lone : is an index, as in A(:,0). Give a value here.');
    case 'vector':
      return joined(node.items.map((item) => evaluateMatrix(item, state)));
    case 'range':
      return range(
        node.items.map((item) => withPosition(item.at, () => asReal(evaluate(item, state)))),
      );
    case 'sign':
      return mapElements(evaluateMatrix(node.operand, state), (z) =>
        scale(z, text === '-' ? -1 : 1),
      );
    case 'factorial':
      return mapElements(evaluateMatrix(node.operand, state), factorial);
    case 'chain':
      return chain(node, state);
    case 'call':
      return callOrIndex(node, state);
  }
}

function joined(parts: readonly Matrix[]): Matrix {
  checkSize(parts.reduce((count, { re }) => count + re.length, 0));
  const im = parts.some((part) => part.im)
    ? parts.flatMap(({ re, im }) => im ?? re.map(() => 0))
    : undefined;
  return matrixOf({ re: parts.flatMap(({ re }) => re), im });
}

function range(ends: readonly number[]): Matrix {
  return matrixOf(series(ends[0], ends.length === 3 ? ends[1] : 1, ends[ends.length - 1]));
}

function chain({ first, links }: Node<'chain'>, state: RunState): Matrix {
  return links.reduce(
    (left, { operator, operand }) => {
      const right = evaluateMatrix(operand, state);
      const apply = OPERATORS.get(operator.text)!;
      return withPosition(operator, () => counted(apply(left, right, state.countSteps), state));
    },
    evaluateMatrix(first, state),
  );
}

function knownValue(name: string, { variables, fs }: RunState): Value | undefined {
  const constant = CONSTANTS.get(name);
  return variables.get(name)?.value ?? (constant && scalar(constant.re(fs), constant.im));
}

export function lookUp(at: Token, state: RunState): Value {
  const { text: name } = at;
  const value = knownValue(name, state);
  if (value) return value;
  const called = FUNCTIONS.get(name);
  if (called) throw faultAt(at, `${name} is a function. Call it as ${name}(${called.parameters}).`);
  const known = [...state.variables.keys(), ...CONSTANTS.keys(), ...KEYWORDS.keys()];
  const meant = name === 'j' ? 'i' : closest(name, known);
  const hint = meant ? `; did you mean ${meant}?` : '. Give it a value before this line.';
  throw faultAt(at, `unknown name ${excerpt(name)}${hint}`);
}

function callOrIndex({ at, items }: Node<'call'>, state: RunState): Value {
  const { text: name } = at;
  const [value, called] = [knownValue(name, state), FUNCTIONS.get(name)];
  // A variable that is named like a function hides it only if it is a vector or a matrix, because
  // only those can be indexed.
  if (called && (value?.kind !== 'matrix' || isScalar(value))) {
    const given = items.map((item) => ({ at: item.at, value: evaluate(item, state) }));
    return callFunction(called, at, given, state);
  }
  if (value) return readElements(asMatrix(value), evaluateIndices(items, state));
  const meant =
    NAMES_ELSEWHERE.get(name) ??
    closest(name, [...FUNCTIONS.keys(), ...state.variables.keys(), 'Main']);
  const hint = meant ? `; did you mean ${meant}?` : '. The manual lists the functions.';
  throw faultAt(at, `unknown function ${excerpt(name)}${hint}`);
}
