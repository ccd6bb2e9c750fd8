import { DesignError } from '../../../engine/entries/design.js';
import type { Design } from '../../../engine/entries/design.js';
import { breachOf } from '../../../engine/entries/editing.js';
import { decodeProject, MAX_PROJECT_LENGTH } from '../../../engine/entries/files.js';
import type { Author, DesignStore } from '../../../src/store/design-store.js';

/** UTF-16 takes two bytes a character. */
const MAX_PROJECT_BYTES = 2 * MAX_PROJECT_LENGTH;

async function readProject(file: File): Promise<Design> {
  if (file.size > MAX_PROJECT_BYTES) throw new Error('It is too large to be a project.');
  return decodeProject(new Uint8Array(await file.arrayBuffer()));
}

/** Opens a project or an exported file as one undo step. A refusal becomes the store's error. */
export async function openProject(
  store: DesignStore,
  author: Author,
  file: File,
): Promise<boolean> {
  const read = await readProject(file).catch((error: DesignError) => error);
  const isAccepted = store.editAs(author, () => {
    const fault = read instanceof Error ? read : breachOf(read, store.restrictions);
    if (!fault) return read as Design;
    throw new DesignError(fault.field ?? '', `“${file.name}” was not opened. ${fault.message}`);
  });
  if (isAccepted) await store.settled;
  return isAccepted && !store.error;
}
