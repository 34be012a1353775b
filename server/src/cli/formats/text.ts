import colours from 'picocolors';
import { type Condition, conditions } from '../../evaluate/facts/conditions';
import { counted, printable } from '../printable';
import type { FindingRow } from '../rows';

type Colours = ReturnType<typeof colours.createColors>;

export function textFindings(rows: readonly FindingRow[], hasColour: boolean): string {
  const paint = colours.createColors(hasColour);
  return rows.map((row) => `${linesOf(row, paint).join('\n')}\n\n`).join('');
}

export function summaryOf(
  rows: readonly FindingRow[],
  run: { scripts: number; accepted: number; heldBack: readonly (readonly Condition[])[]; applied: string | undefined },
): string[] {
  const levels = (['error', 'warning', 'information'] as const).flatMap((level) => {
    const count = rows.filter(({ severity }) => severity === level).length;
    return count === 0 ? [] : counted(count, level, level === 'information' ? level : undefined);
  });
  const found = rows.length === 0 ? 'no findings' : levels.join(', ');
  const fixed = rows.filter(({ heldBack }) => !heldBack);
  const safe = fixed.filter(({ fixes }) => fixes[0]?.safe === true).length;
  const unsafe = fixed.filter(({ fixes }) => fixes[0]?.safe === false).length;
  const fixable = [
    ...(safe > 0 && run.applied === undefined ? [`${safe} with --fix`] : []),
    ...(unsafe > 0 ? [`${unsafe} with --fix --unsafe-fixes (preview with --diff --unsafe-fixes)`] : []),
  ];
  return [
    ...(run.applied === undefined ? [] : [run.applied]),
    `Checked ${counted(run.scripts, 'script')}: ${found}${run.accepted > 0 ? ` (and ${run.accepted} in the baseline)` : ''}.`,
    ...(fixable.length > 0 ? [`Fixable: ${fixable.join(', ')}.`] : []),
    ...(run.heldBack.length > 0 ? [heldBackLine(run.heldBack)] : []),
  ];
}

function heldBackLine(needs: readonly (readonly Condition[])[]): string {
  const counts = conditions
    .map((condition) => ({ condition, count: needs.filter((when) => when.includes(condition)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const list = counts.map(({ condition, count }) => `${count} ${condition}`).join(', ');
  const flag = `--assume ${counts[0]?.condition}${counts.length > 1 ? ' or --assume all' : ''}`;
  return `Held back: ${counted(needs.length, 'finding that needs', 'findings that need')} a condition (${list}). Show with ${flag}.`;
}

function linesOf(row: FindingRow, paint: Colours): string[] {
  const { file, line, column, rule, severity, message, when, excerpt, related, fixes } = row;
  const tint = { error: paint.red, warning: paint.yellow, information: paint.cyan }[severity];
  const shown = (text: string): string => printable(text).replaceAll('\t', '    ');
  const margin = ' '.repeat(String(line).length + 2);
  const underline = ' '.repeat(widthOf(shown(excerpt.before))) + tint('^'.repeat(Math.max(1, widthOf(shown(excerpt.marked)))));
  const note = (label: string, text: string): string => `${margin} ${paint.dim(`= ${label}:`)} ${printable(text)}`;
  return [
    `${paint.bold(printable(`${file}:${line}:${column}`))}: ${tint(`${severity} ${rule}`)}: ${printable(message)}`,
    `${paint.dim(`  ${line} |`)} ${shown(excerpt.before + excerpt.marked + excerpt.after)}`,
    `${paint.dim(`${margin} |`)} ${underline}`,
    ...(when.length > 0 ? [note('condition', when.join(' and '))] : []),
    ...related.map((place) => note(`${place.file === file ? 'line ' : `${printable(place.file)}:`}${place.line}`, place.message)),
    ...fixes.slice(0, 1).map(({ title, safe }) => note(safe ? 'fix' : 'unsafe fix', title)),
  ];
}

/** The cells that text takes in a terminal: none for a combining mark, two for an emoji or an East Asian character. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{Emoji_Presentation}\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(wide, '  ')].length;
}
