/** A stretch of a script. Lines and columns count from 1. */
export interface SourcePosition {
  readonly line: number;
  readonly column: number;
  /** In characters. */
  readonly length: number;
}

/** Bad input, or a design that cannot be built. The message says what to change. */
export class DesignError extends Error {
  override readonly name = 'DesignError';
  /** Present, with `column` and `length`, for a fault in the script of H2. */
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly length?: number;

  /** @param field Path of the value to change, such as `h1.bands[1].from`. */
  constructor(
    readonly field: string,
    message: string,
    position?: Partial<SourcePosition>,
  ) {
    super(message);
    const { line, column, length } = position ?? {};
    if (line !== undefined) Object.assign(this, { line, column, length });
  }
}

/** Comparing names also recognises the errors of a second copy of the engine. */
export function isDesignError(error: unknown): error is DesignError {
  return (error as Error | undefined)?.name === 'DesignError';
}

/**
 * Runs work on the stage at `path`. A refusal may name its field within the stage (`order`), or as
 * if the stage were H1 (`h1.order`). Either becomes the field's path in the design.
 */
export function withFieldsUnder<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isDesignError(error)) throw error;
    const field = error.field.replace(/^h1(\.|$)/, '');
    throw new DesignError(field ? `${path}.${field}` : path, error.message);
  }
}

/** Something the user should know about a filter that was built. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  /** The end of `message` that says what to do, where the rest only says what is missed. */
  readonly advice?: string;
  /** The index of the stage of a chain that it is about. */
  readonly stage?: number;
}
