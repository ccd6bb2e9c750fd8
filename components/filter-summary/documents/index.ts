import type { Filter } from '../../../engine/entries/filter.js';
import { ICONS } from '../../shared/controls/icons.js';
import { SUMMARY_ICONS } from '../actions.js';

/** @param parent Holds the hidden elements that drawing and printing need. */
type SaveDocument = (filter: Filter, stem: string, parent: ParentNode) => Promise<void>;

/** The documentation's other forms. Each loads when it is first asked for. */
export const DOCUMENTS: readonly { label: string; icon: string; load(): Promise<SaveDocument> }[] =
  [
    {
      label: 'Excel',
      icon: ICONS.download,
      load: async () => (await import('./workbook.js')).saveWorkbook,
    },
    {
      label: 'Report',
      icon: ICONS.download,
      load: async () => (await import('./report.js')).saveReport,
    },
    {
      label: 'Print',
      icon: SUMMARY_ICONS.print,
      load: async () => (await import('./report.js')).printReport,
    },
  ];
