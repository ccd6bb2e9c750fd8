import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { checkbox, iconButton, selectField } from '../../shared/controls/controls.js';
import { ICONS } from '../../shared/controls/icons.js';
import { lockButton } from '../../shared/controls/lockable.js';
import { menu } from '../../shared/controls/menu.js';
import { sectionName } from '../describe.js';
import type { EditorHost } from '../host.js';
import type { Selection } from '../editing/selection.js';

const ALL = 'All sections';

export function sectionPicker(selection: Selection): unknown {
  const { section, sections, isSectionLocked } = selection;
  return html`<span class="row lockable">
    ${selectField({
      label: 'Section',
      labelAt: 'hidden',
      disabled: sections.length === 0,
      value: section === undefined ? ALL : sectionName(section),
      options: Object.fromEntries([ALL, ...sections.map(sectionName)].map((name) => [name, name])),
      onChange: (name) => selection.pickSection(sections.find((one) => sectionName(one) === name)),
    })}
    ${lockButton({
      what: 'other sections',
      locked: isSectionLocked,
      disabled: section === undefined,
      onChange: (locked) => selection.pickSection(section, locked),
    })}
  </span>`;
}

export function renderTools(host: EditorHost): TemplateResult {
  const { settings } = host;
  const store = host.store();
  const vectors = checkbox({
    label: 'Vectors to the frequency pointed at',
    checked: settings.vectors,
    onChange: (isOn) => (settings.vectors = isOn),
  });
  if (host.limits().readonly) {
    return menu({ id: 'options', label: 'Options', icon: ICONS.options, content: vectors });
  }
  const content = html`
    ${checkbox({ label: 'Conjugate pairs', checked: !settings.unpaired, onChange: (isOn) => (settings.unpaired = !isOn) })}
    ${checkbox({ label: 'Snap to the unit circle and real axis', checked: !settings.noSnap, onChange: (isOn) => (settings.noSnap = !isOn) })}
    ${vectors}
    <p class="hint">
      Alt drags without snapping, and a double click fits the view. Keys: P and Z add a root, arrows
      move it, Page Up and Page Down select another, R and F lock it, Delete removes it.
    </p>
  `;
  return html`
    <span class="history" part="history"
      >${iconButton({ label: 'Undo', icon: ICONS.undo, disabled: !store.canUndo, onClick: () => store.undo() })}
      ${iconButton({ label: 'Redo', icon: ICONS.redo, disabled: !store.canRedo, onClick: () => store.redo() })}</span
    >
    ${menu({ id: 'options', label: 'Editing options', icon: ICONS.options, content })}
  `;
}
