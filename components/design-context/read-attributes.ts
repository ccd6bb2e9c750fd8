import {
  bandDesignerOf,
  DesignError,
  methodIds,
  parameterDesignerOf,
  typeOf,
} from '../../engine/entries/design.js';
import type { Parameter, ParameterValue } from '../../engine/entries/design.js';

/** The text of each attribute that is set, by its name in camel case. */
export type Attributes = Readonly<Partial<Record<string, string>>>;

type Parameters = Readonly<Record<string, Parameter>>;

export const BAND_ATTRIBUTES = ['response', 'pass', 'stop', 'ripple', 'attenuation', 'order'];

const parametersOf = (method: string): Parameters => ({
  ...parameterDesignerOf(method).parameters,
  ...bandDesignerOf(method).parameters,
});

export function parameterNames(methods: readonly string[]): string[] {
  return methods.flatMap((id) => Object.keys(parametersOf(id)));
}

/** In camel case. They include the parameters of every method, so the list grows with a page's. */
export function designAttributes(): string[] {
  return [...new Set(['fs', 'method', ...BAND_ATTRIBUTES, ...parameterNames(methodIds())])];
}

/** `gridDensity` is written `grid-density`. */
export function attributeName(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function read<Value>(
  attributes: Attributes,
  name: string,
  parse: (text: string) => Value,
): Value | undefined {
  const text = attributes[name];
  try {
    return text ? parse(text) : undefined;
  } catch (error) {
    const attribute = attributeName(name);
    throw new DesignError(attribute, `The ${attribute} attribute: ${(error as Error).message}`);
  }
}

/** The parameters that the wanted attributes give. */
export function readParameters(
  attributes: Attributes,
  parameters: Parameters,
  isWanted: (name: string) => boolean,
): Record<string, ParameterValue> {
  const entries = Object.entries(parameters)
    .filter(([name]) => isWanted(name))
    .map(([name, parameter]) => [
      name,
      read(attributes, name, (text) => typeOf(parameter).parse(text, parameter)),
    ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Record<
    string,
    ParameterValue
  >;
}

export const lowerCase = (text: string): string => text.toLowerCase();

/** An empty attribute counts as absent, except that a bare flag is on. */
export function attributesOf(element: Element): Attributes {
  const flags = methodIds().flatMap((id) =>
    Object.entries(parametersOf(id)).flatMap(([name, { type }]) => (type === 'flag' ? [name] : [])),
  );
  const entries = designAttributes().map((name) => {
    const text = element.getAttribute(attributeName(name))?.trim();
    return [name, text === '' && flags.includes(name) ? 'true' : text];
  });
  return Object.fromEntries(entries.filter(([, text]) => text)) as Attributes;
}
