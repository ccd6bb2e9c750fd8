/** How deeply brackets, signs and factorials may be nested. */
export const MAX_NESTING = 100;
/** The most elements in one vector or matrix. */
export const MAX_ELEMENTS = 65_536;
/** The most steps, each about one multiply-add, in one run. They take a few seconds. */
export const MAX_STEPS = 3e9;
/** The most steps in a run on the main thread. They leave most of a frame for drawing. */
export const QUICK_STEPS = 6e6;
/** The steps counted for creating one element. It is high enough to limit the memory as well. */
export const STEPS_PER_ELEMENT = 200;
export const MAX_OUTPUT_LINES = 500;
export const MAX_WARNINGS = 10;
