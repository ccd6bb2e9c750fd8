import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import {
  isBasicResponse,
  isPassband,
  MAX_BANDS,
  sharesPassbandGain,
} from '../../engine/entries/design.js';
import type { BandKind, BandLocks, Specification } from '../../engine/entries/design.js';
import {
  addBand,
  bandKind,
  changeBand,
  changeBandKind,
  changeBandLevel,
  changePassbandGain,
  editableSpecification,
  removeBand,
} from '../../engine/entries/editing.js';
import { iconButton } from '../shared/controls/controls.js';
import { onNextFrame } from '../shared/scheduling/frame-scheduler.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import { bandResult } from './band-result.js';
import type { Form } from './form.js';

const KINDS: Record<BandKind, string> = { pass: 'Pass', stop: 'Stop' };
const PART_NAMES = { from: 'lower edge', to: 'upper edge', level: 'level' };

interface Row {
  readonly form: Form;
  readonly specification: Specification;
  readonly index: number;
  readonly name: string;
  readonly path: string;
}

/** A lock holds the chart's marker, not the field. It shows here so that it can be lifted. */
function lockButton(
  { form, specification, index, name, path }: Row,
  part: keyof BandLocks,
): unknown {
  if (!specification.bands[index].locks?.[part]) return nothing;
  const onClick = (): void =>
    form.edit(`${path}.locks.${part}`, (design) => {
      const { locks } = editableSpecification(design).bands[index];
      return changeBand(design, index, { locks: { ...locks, [part]: false } });
    });
  const label = `${name} ${PART_NAMES[part]}: unlock its marker`;
  return html`<span class="lock ${part}"
    >${iconButton({ label, icon: ICONS.locked, disabled: form.limits.readonly, onClick })}</span
  >`;
}

function edgeField(row: Row, edge: 'from' | 'to'): TemplateResult {
  const { form, specification, index, name, path } = row;
  return html`${form.number({
    field: `${path}.${edge}`,
    label: `${name} ${PART_NAMES[edge]}`,
    labelAt: 'hidden',
    className: edge,
    unit: 'Hz',
    value: specification.bands[index][edge],
    change: (design, hz) => changeBand(design, index, { [edge]: hz }),
  })}${lockButton(row, edge)}`;
}

function levelField(row: Row): TemplateResult {
  const { form, specification, index, name, path } = row;
  const band = specification.bands[index];
  const key = isPassband(band) ? 'ripple' : 'attenuation';
  return html`<span class="label level-name" aria-hidden="true"
      >${isPassband(band) ? 'Ripple' : 'Attenuation'}</span
    >${form.number({
      field: `${path}.${key}`,
      label: `${name} ${key}`,
      labelAt: 'hidden',
      className: 'level',
      unit: 'dB',
      value: isPassband(band) ? band.ripple : band.attenuation,
      change: (design, db) => changeBandLevel(design, index, db),
    })}${lockButton(row, 'level')}`;
}

function gainField({ form, specification, index, name, path }: Row): unknown {
  const band = specification.bands[index];
  if (!isPassband(band)) return nothing;
  const isShared = sharesPassbandGain(specification);
  return html`<span class="label gain-name" aria-hidden="true">Gain</span>${form.number({
      field: `${path}.gain`,
      label: `${name} gain`,
      labelAt: 'hidden',
      className: 'gain',
      unit: 'dB',
      value: band.gain ?? 0,
      change: (design, gain) =>
        isShared ? changePassbandGain(design, gain) : changeBand(design, index, { gain }),
    })}`;
}

function kindControl({ form, specification, index, name, path }: Row): unknown {
  const kind = bandKind(specification.bands[index]);
  if (isBasicResponse(specification.response)) return KINDS[kind];
  return form.select({
    label: `${name} kind`,
    labelAt: 'hidden',
    value: kind,
    options: KINDS,
    onChange: (next) => form.edit(`${path}.kind`, (design) => changeBandKind(design, index, next)),
  });
}

function removeButton({ form, specification: { bands }, index, name, path }: Row): TemplateResult {
  const isLastPassband = isPassband(bands[index]) && bands.filter(isPassband).length === 1;
  const button = iconButton({
    label: `Remove ${name.toLowerCase()}${isLastPassband ? ' (one passband must remain)' : ''}`,
    icon: ICONS.remove,
    disabled: isLastPassband || bands.length === 1,
    onClick: ({ currentTarget }) => {
      // The last row goes away, and would take the keyboard's place with it.
      const table = (currentTarget as HTMLElement).closest('.bands');
      form.edit(path, (design) => removeBand(design, index));
      if (index < bands.length - 1) return;
      onNextFrame(() => table?.querySelector<HTMLElement>('.add')?.focus());
    },
  });
  return html`<span class="remove">${button}</span>`;
}

function addButton(form: Form, { bands }: Specification): TemplateResult {
  const isFull = bands.length >= MAX_BANDS;
  return html`<div class="row foot">
    <button
      type="button"
      class="add"
      part="button"
      ?disabled=${isFull}
      @click=${() => form.edit('h1.bands', addBand)}
    >
      ${icon(ICONS.add)}Add band
    </button>
    ${isFull ? html`<span class="hint">${MAX_BANDS} bands is the limit.</span>` : nothing}
  </div>`;
}

/** @param noun Begins the name of each row, to tell the bands of two tables apart. */
export function bandRows(form: Form, specification: Specification, noun = 'Band'): TemplateResult {
  const { bands, response } = specification;
  const isFree = !isBasicResponse(response);
  const isResizable = isFree && !form.limits.readonly;
  const hasGains = isFree || bands.some((band) => isPassband(band) && band.gain !== undefined);
  const rows = bands.map((_, index) => {
    const row = {
      form,
      specification,
      index,
      name: `${noun} ${index + 1}`,
      path: `h1.bands[${index}]`,
    };
    return html`<div class="band" part="band" role="group" aria-label=${row.name}>
      <span class="kind"><span class="number">${index + 1}</span>${kindControl(row)}</span>
      ${edgeField(row, 'from')}${edgeField(row, 'to')}${hasGains ? gainField(row) : nothing}
      ${levelField(row)}${bandResult(form, index)}${isResizable ? removeButton(row) : nothing}
    </div>`;
  });
  return html`<div
    class="bands ${hasGains ? 'with-gains' : ''} ${isFree ? 'free' : ''}"
    part="bands"
  >
    <div class="band heading label" aria-hidden="true">
      <span class="kind">Band</span><span class="from">From</span><span class="to">To</span>
      ${hasGains ? html`<span class="gain wide">Gain</span>` : nothing}
      <span class="level wide">Required</span><span class="result wide">Achieved</span>
    </div>
    ${rows}${isResizable ? addButton(form, specification) : nothing}
  </div>`;
}
