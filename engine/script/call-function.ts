import { faultAt, withPosition } from './faults.js';
import { Call } from './functions/call.js';
import type { Given, ScriptFunction } from './functions/call.js';
import type { Token } from './lexer.js';
import type { PrintMode } from './print.js';
import type { RunState } from './run-state.js';
import type { Value } from './values.js';

export const PRINT_MODES: readonly PrintMode[] = ['symbolic', 'numeric', 'void'];

/**
 * Checks the number of arguments, runs the function, and prints its result if a last argument asks
 * for that. A designer's error is reported at the argument that has the name of its field.
 */
export function callFunction(
  called: ScriptFunction,
  at: Token,
  given: readonly Given[],
  state: RunState,
): Value {
  const { name, parameters, prints } = called;
  const names = parameters.match(/\w+\??/g) ?? [];
  const fewest = names.filter((one) => !one.endsWith('?')).length;
  const last = given.at(-1)?.value;
  const endsInMode =
    last?.kind === 'text' &&
    (given.length > names.length ||
      PRINT_MODES.some((one) => one === last.text.trim().toLowerCase()));
  const count = prints && endsInMode ? given.length - 1 : given.length;
  if (count < fewest || count > names.length) {
    const wanted = fewest === names.length ? fewest : `${fewest} or ${names.length}`;
    throw faultAt(
      at,
      `${name} takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${count}. Write ${name}(${parameters}).`,
    );
  }

  const labels = [...names.slice(0, count).map((one) => one.replace('?', '')), 'the last argument'];
  const call = new Call(at, given, labels, count, state);
  const mode = count < given.length ? call.choice(count, PRINT_MODES) : 'void';
  return withPosition(
    at,
    () => {
      const result = called.run(call);
      state.print(name, result, mode);
      return result;
    },
    (field) => given[labels.findIndex((label) => label.toLowerCase() === field.toLowerCase())]?.at,
  );
}
