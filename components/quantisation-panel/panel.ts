import type { Design, Implementation } from '../../engine/entries/design.js';
import type { Restrictions } from '../../engine/entries/editing.js';
import { changeImplementation } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';

export type Change = (design: Design) => Design;

/** The state and the actions that the panel gives to the functions that draw its parts. */
export interface Panel {
  readonly design: Design;
  /** While `pending`, it is that of an earlier design. */
  readonly filter: Filter;
  readonly pending: boolean;
  readonly limits: Restrictions;
  /** Whether the page allows it. What it does not allow is not offered. */
  allows(change: Change): boolean;
  /** If it is refused, the panel shows why. */
  edit(change: Change): void;
  /** Returns the refusal, for a field to show. */
  tryEdit(change: Change): string | undefined;
  /** Keeps the focus in the panel. Call it from a button that disappears once it is pressed. */
  keepFocus(): void;
  /** `keepFocus`, then `edit`. */
  apply(change: Change): void;
}

export function setting(change: Partial<Implementation>): Change {
  return (design) => ({
    ...design,
    implementation: changeImplementation(design.implementation, change),
  });
}
