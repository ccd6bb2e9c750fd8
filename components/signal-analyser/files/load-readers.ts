import { loadOnDemand } from '../../shared/scheduling/load-on-demand.js';

/** The parsers of tables, workbooks and sounds, which a page without files never fetches. */
export function loadReaders(): Promise<typeof import('./read-file.js')> {
  return loadOnDemand(() => import('./read-file.js'));
}
