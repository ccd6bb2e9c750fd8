/** How one of the languages that descend from MATLAB differs from the others. */
export interface Dialect {
  readonly language: 'matlab' | 'scilab';
  readonly extension: string;
  /** Whether a file's other functions are private to it. If not, they take its name as a prefix. */
  readonly hasLocalFunctions: boolean;
  readonly hasSingle: boolean;
  /** Whether the built-in `filter` takes a state, and complex numbers. */
  readonly hasStreamingFilter: boolean;
  /** What makes the function known, if being on the path does not. */
  readonly load?: (file: string) => string;
}

/** A placeholder before each helper's name. It is replaced by the dialect's prefix, if any. */
export const LOCAL = '@';
/** A placeholder that starts a comment. It is replaced by the language's comment mark. */
export const REMARK = '#';

/** What one kind of arithmetic adds to the file. */
export interface Part {
  /** Lines of the main function, which replace the column `y`. */
  readonly steps: string;
  readonly functions: readonly string[];
}
