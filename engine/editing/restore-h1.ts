import { clearsH1, scriptOf } from '../design/script-stage.js';
import type { Design } from '../design/types.js';

/** The statement, with its line if it has one to itself. */
const STATEMENT = /^[ \t]*ClearH1\s*;[ \t]*\r?\n|\bClearH1\b(\s*;)?/gm;

/** Takes `ClearH1` out of the script. Comments and strings that mention it stay as they are. */
export function restoreH1(design: Design): Design {
  const h2 = scriptOf(design);
  if (!h2) return design;
  const script = h2.script.replace(STATEMENT, (found: string, _end: unknown, at: number) => {
    const others = [h2.script.slice(0, at), h2.script.slice(at + found.length)];
    const withOnlyThis = others.map((text) => text.replaceAll('ClearH1', '')).join(found);
    return clearsH1({ h2: { ...h2, script: withOnlyThis } }) ? '' : found;
  });
  return { ...design, h2: { ...h2, script } };
}
