import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { formatDb, formatNumber } from '../../engine/entries/numbers.js';

/** Stands for a figure that is being worked out. */
export const WAITING = '…';

/** A row of a `<dl class="facts">`. */
export function fact(name: string, value: unknown, hint?: unknown): TemplateResult {
  return html`<div>
    <dt class="label">${name}</dt>
    <dd><span class="value">${value}</span> <span class="hint">${hint}</span></dd>
  </div>`;
}

/** One small labelled value for each section. */
export function cells(items: readonly (readonly [string, unknown])[]): TemplateResult {
  return html`<span class="cells">
    ${items.map(
      ([name, value]) =>
        html`<span class="cell"><span class="label">${name}</span> ${value} </span>`,
    )}
  </span>`;
}

export const bits = (count: number): string => `${count} bits`;

export const snrText = (db: number): string => (db === Infinity ? 'No error' : formatDb(db, 3));

/** A power of two, exactly: 8, 1/8 or, when it is long, 2^20. */
export function factorText(factor: number): string {
  const exponent = Math.log2(factor);
  if (Math.abs(exponent) > 16) return `2^${formatNumber(exponent)}`;
  return factor < 1 ? `1/${1 / factor}` : String(factor);
}
