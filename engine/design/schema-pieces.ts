import * as v from 'valibot';

// Each message completes "<the field's name> must be …".

export const finite: v.GenericSchema<number> = v.pipe(
  v.number('a number'),
  v.finite('a finite number'),
);
export const boolean = v.boolean('true or false');

export function between(lowest: number, highest: number, unit = ''): v.GenericSchema<number> {
  const message = `a number from ${lowest} to ${highest}${unit && ` ${unit}`}`;
  return v.pipe(v.number(message), v.minValue(lowest, message), v.maxValue(highest, message));
}

export function wholeBetween(
  lowest: number,
  highest: number,
  message = `a whole number from ${lowest} to ${highest}`,
): v.GenericSchema<number> {
  return v.pipe(
    v.number(message),
    v.integer(message),
    v.minValue(lowest, message),
    v.maxValue(highest, message),
  );
}

export function oneOf<const Option extends string>(
  options: readonly Option[],
): v.GenericSchema<Option> {
  return v.picklist(options, `one of ${options.join(', ')}`);
}

/** The length is checked before the items, so that an oversized list is refused at once. */
export function listOf<Item>(
  item: v.GenericSchema<unknown, Item>,
  fewest: number,
  most: number,
): v.GenericSchema<unknown, Item[]> {
  const message = `a list of ${fewest} to ${most} items`;
  const isList = (input: unknown): boolean => {
    const { length } = (Array.isArray(input) || ArrayBuffer.isView(input) ? input : {}) as [];
    return length >= fewest && length <= most;
  };
  return v.pipe(
    custom<ArrayLike<unknown>>(isList, message, { minItems: fewest, maxItems: most }),
    v.transform((list) => Array.from(list)),
    v.array(item),
  );
}

/** A check written by hand, with the JSON Schema keywords that say the same. */
export function custom<Value>(
  accepts: (input: unknown) => boolean,
  message: string,
  keywords: object,
): v.GenericSchema<Value> {
  return Object.assign(v.custom<Value>(accepts, message), { keywords });
}

type Fields<Entries extends v.ObjectEntries> = v.StrictObjectSchema<Entries, string>;

/** Valibot alone would take `[]` for an object, and fill it with defaults. */
export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<Fields<Entries>>> {
  const message = `an object with the fields ${Object.keys(entries).join(', ')}`;
  const noList = custom<v.InferInput<Fields<Entries>>>(
    (input) => !Array.isArray(input),
    message,
    {},
  );
  return v.pipe(noList, v.strictObject(entries, message));
}
