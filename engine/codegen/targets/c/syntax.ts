import { safeIdentifier } from '../../identifier.js';
import { commaRows, indent, LINE_WIDTH, lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import { doubleText, singleText } from '../../numbers.js';
import type { OptionValue } from '../../types.js';

/** A header of one of these names would hide the real one from everything in its folder. */
const SYSTEM_HEADERS =
  `alloca arm_math arm_math_types assert cmsis_compiler complex ctype endian errno
  features fenv float inttypes limits locale math newlib setjmp signal stdarg stdbool stddef stdint
  stdio stdlib string strings tgmath time unistd wchar`.split(/\s+/);

export function cName(given: OptionValue): string {
  const name = safeIdentifier(given, 'c');
  return SYSTEM_HEADERS.includes(name.toLowerCase()) ? `${name}_filter` : name;
}

export function literal(value: number, type: string): string {
  if (type === 'double' || type === 'float64_t') return doubleText(value);
  return type.startsWith('float') ? `${singleText(value)}f` : String(BigInt(value));
}

export function integerType(bits: number): string {
  return `int${[8, 16, 32].find((width) => bits <= width) ?? 64}_t`;
}

/** Directives stay in the first column. */
export function indented(body: Lines): string {
  return indent(lines(body), 4).replace(/^ +#/gm, '#');
}

export function block(head: string, ...body: readonly Lines[]): string {
  return lines(`${head} {`, indented(body), '}');
}

/** Moves the parameters to lines of their own if need be. */
export function wrappedSignature(signature: string): string {
  if (signature.length < LINE_WIDTH) return signature;
  const [start, parameters] = signature.split('(');
  const fits = parameters.length + 4 < LINE_WIDTH;
  return `${start}(\n    ${fits ? parameters : parameters.replaceAll(', ', ',\n    ')}`;
}

export function cFunction(signature: string, ...body: readonly Lines[]): string {
  return lines(wrappedSignature(signature), '{', indented(body), '}');
}

/** A loop over k, from `first` to one below `end`. Nothing when that is empty. */
export function loop(first: number, end: number, ...body: readonly Lines[]): Lines {
  return first < end && block(`for (int k = ${first}; k < ${end}; k++)`, body);
}

/** @param rows Indented already, each with its comma. */
export function table(declaration: string, rows: Lines): string {
  return lines(`static const ${declaration} = {`, rows, '};');
}

export function array(type: string, name: string, items: readonly string[]): string {
  return table(`${type} ${name}[${items.length}]`, commaRows(items, 4));
}

/** Paragraphs with a blank line between them, and a final line break. */
export function fileText(...paragraphs: readonly Lines[]): string {
  const texts = paragraphs.map((paragraph) => lines(paragraph));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

/** A header with its include guard, whose functions link from C++ too. */
export function headerFile(
  name: string,
  opening: Lines,
  definitions: readonly Lines[],
  functions?: Lines,
): string {
  const guard = `${name.toUpperCase()}_H`;
  return fileText(
    opening,
    [`#ifndef ${guard}`, `#define ${guard}`],
    ...definitions,
    functions && ['#ifdef __cplusplus', 'extern "C" {', '#endif'],
    functions,
    functions && ['#ifdef __cplusplus', '}', '#endif'],
    '#endif',
  );
}

/** A type, constant or function that is written out only where it is used. */
export interface Definition {
  readonly name: string;
  readonly text: string;
}

/** The definitions that `code` uses, directly or through a later one, once each and in order. */
export function usedBy(code: string, definitions: readonly Definition[]): Definition[] {
  const unique = [...new Map(definitions.map((one) => [one.name, one])).values()];
  const used: Definition[] = [];
  for (const definition of unique.reverse()) {
    const users = lines(code, ...used.map(({ text }) => text)).replace(/\/\/.*/g, '');
    if (new RegExp(`\\b${definition.name}\\b`).test(users)) used.unshift(definition);
  }
  return used;
}
