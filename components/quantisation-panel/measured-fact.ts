import type { TemplateResult } from 'lit';
import type { TaskState } from '../shared/scheduling/background-task.js';
import { fact, WAITING } from './pieces.js';

export type Reading = readonly [value: unknown, hint?: unknown];

/** The row of a measurement: pending, failed, or put into words by `describe`. */
export function measuredFact<Value>(
  name: string,
  { result, error }: TaskState<Value>,
  describe: (value: Value) => Reading,
): TemplateResult {
  if (error) return fact(name, 'Not measured', error.message);
  return result === undefined ? fact(name, WAITING) : fact(name, ...describe(result));
}
