/** A drag gives new filters far more often than this, so no search for roots starts until it pauses. */
export const SEARCH_DELAY_MS = 150;
