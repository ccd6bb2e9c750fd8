import { DesignError } from '../../engine/entries/design.js';
import type { SourcePosition } from '../../engine/entries/design.js';
import type { TASKS } from './tasks.js';

/** A function that a worker can run. Its input, progress and result must all be plain data. */
export type Task = (
  input: never,
  onProgress: (progress: unknown) => void,
  /** Given only on the page's thread. A worker is stopped by terminating it. */
  signal?: AbortSignal,
) => unknown;

export type TaskTable = Readonly<Record<string, Task>>;
export type InputOf<T extends Task> = Parameters<T>[0];
export type ResultOf<T extends Task> = Awaited<ReturnType<T>>;

/** The tasks of the design worker. */
export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = InputOf<(typeof TASKS)[Name]>;
export type TaskResult<Name extends TaskName> = ResultOf<(typeof TASKS)[Name]>;

export interface Request {
  readonly name: string;
  readonly input: unknown;
}

/** A worker says `ready` once. It answers each request with any progress, then a result or an error. */
export type Reply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'progress'; readonly progress: unknown }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'error'; readonly error: PackedError };

/** An error as plain data, since posting an Error drops the properties that a subclass adds. */
interface PackedError extends Partial<SourcePosition> {
  readonly message: string;
  /** Present for a DesignError. */
  readonly field?: string;
}

export function packError(error: unknown): PackedError {
  const { message, field, line, column, length } = error as Required<PackedError>;
  return { message, field, line, column, length };
}

export function unpackError({ message, field, ...position }: PackedError): Error {
  if (field !== undefined) return new DesignError(field, message, position);
  return Object.assign(new Error(message), { line: position.line });
}
