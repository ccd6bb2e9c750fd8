import type { GeneratedFile } from '../../engine/entries/exports.js';
import { loadOnDemand } from '../shared/scheduling/load-on-demand.js';
import { saveFile } from '../shared/files/save-file.js';

export const stemOf = ({ name }: GeneratedFile): string => name.replace(/^.*\/|\.[^.]*$/g, '');

/** One file as it is, and several as a zip that is named after the first. */
export async function downloadFiles(files: readonly GeneratedFile[]): Promise<void> {
  if (files.length === 1) return saveFile(files[0].name, files[0].text);
  const { zipFiles } = await loadOnDemand(() => import('./zip-files.js'));
  saveFile(`${stemOf(files[0])}.zip`, zipFiles(files), 'application/zip');
}
