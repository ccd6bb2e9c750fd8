import { safeParse } from 'valibot';
import { USER_DEFINED } from '../design/bands.js';
import { RESPONSES } from '../design/types.js';
import { isBuiltInMethod, registeredMethods } from './methods.js';
import { PARAMETER_TYPES, typeOf } from './parameter-types.js';
import type { Parameter } from './parameters.js';
import type { MethodDefinition, ParameterValues } from './types.js';

const ID = /^[a-z][a-z\d]*([.-][a-z\d]+)*$/;
const PARAMETER_NAME = /^[a-z][a-zA-Z\d]*$/;
/** Fields of a stage, and attributes that `<design-context>` or HTML has a use for. */
// prettier-ignore
const RESERVED_NAMES = [
  'method', 'bands', 'specification', 'stages', 'name', 'enabled', 'decimate', 'interpolate',
  'fs', 'src', 'persist', 'readonly', 'methods', 'maxOrder', 'fixedFs', 'wordLength', 'fractionLength',
  'id', 'class', 'style', 'slot', 'part', 'title', 'label', 'lang', 'dir', 'hidden', 'constructor',
];

function checkParameter(name: string, parameter: Parameter): void {
  if (!PARAMETER_NAME.test(name) || RESERVED_NAMES.includes(name)) {
    throw new TypeError(
      `A parameter cannot be named "${name}". Use camel case, and none of ${RESERVED_NAMES.join(', ')}.`,
    );
  }
  if (!Object.hasOwn(PARAMETER_TYPES, parameter?.type) || !parameter.label) {
    const types = Object.keys(PARAMETER_TYPES).join(', ');
    throw new TypeError(`The parameter "${name}" needs a label, and a type: one of ${types}.`);
  }
  if (parameter.type === 'number' && !(parameter.min <= parameter.max)) {
    throw new TypeError(`The parameter "${name}" needs a min and a max, in that order.`);
  }
  if (parameter.type === 'choice' && !parameter.choices) {
    throw new TypeError(`The parameter "${name}" needs its choices.`);
  }
  if (parameter.type === 'frequency' && parameter.default === undefined) return;
  const { issues } = safeParse(typeOf(parameter).schema(parameter), parameter.default);
  if (issues) throw new TypeError(`The default of "${name}" must be ${issues[0].message}.`);
}

function checkDefinition(method: MethodDefinition): void {
  const texts = [method?.label, method?.group, method?.tradeOff];
  if (
    !texts.every((text) => typeof text === 'string') ||
    !['IIR', 'FIR', 'IIR or FIR'].includes(method.family)
  ) {
    throw new TypeError('A method needs a label, a group, a tradeOff and a family (IIR or FIR).');
  }
  const { fromBands } = method;
  const designers = [method.design && method, fromBands].filter((one) => one !== undefined);
  const isComplete = designers.every((one) => typeof one.design === 'function' && one.parameters);
  if (designers.length === 0 || !isComplete) {
    throw new TypeError('A method needs parameters and a design(values, { fs }) function.');
  }
  if (fromBands && !(fromBands.responses?.length > 0 && typeof fromBands.orders === 'function')) {
    throw new TypeError(
      `fromBands needs orders(response), and responses from among ${RESPONSES.join(', ')}.`,
    );
  }
  for (const { parameters } of designers) {
    Object.entries<Parameter>(parameters).forEach((entry) => checkParameter(...entry));
  }
}

/**
 * Adds a design method to `createDesign`, `<design-context>` and `<spec-table>`, or replaces one
 * added before. Returns the function that removes it.
 */
export function registerMethod<Values = ParameterValues>(
  id: string,
  method: MethodDefinition<Values>,
): () => void {
  if (typeof id !== 'string' || !ID.test(id)) {
    throw new TypeError('A method\'s id is in lower case and has no spaces, as in "acme-comb".');
  }
  if (isBuiltInMethod(id) || [...USER_DEFINED, 'chain'].some((name) => name === id)) {
    throw new RangeError(`"${id}" is a built-in method. Choose another id.`);
  }
  // The engine hands a method only values that its own parameters describe.
  const entry = method as unknown as MethodDefinition;
  checkDefinition(entry);
  return registeredMethods.add(id, entry);
}
