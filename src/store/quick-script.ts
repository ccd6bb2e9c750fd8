/** The interpreter is now a plain import, so there is nothing to wait for. */
export const loadInterpreter = (): Promise<void> => Promise.resolve();
