import colours from 'picocolors';
import type { MappedEffect } from '../../service/feature-types';
import { notesOf } from '../../service/path-notes';
import { assumptionsOf, startOptions, unfitFolders } from '../assumptions';
import { assumeOption, conditionsIn, defineCommand, targetOption, targetsIn, textOrJsonOption, wantsJson } from '../command';
import { gatherInputs, inputOptions } from '../inputs';
import { counted, printable, printableJson, table } from '../printable';
import { closeSession } from '../session';
import type { PathRow } from '../tasks';
import { performAll } from '../threads';

const headings: Readonly<Record<MappedEffect, string>> = {
  delete: 'Deletes',
  write: 'Writes',
  unknown: 'Unknown: may change or delete anything',
  run: 'Runs',
  read: 'Reads',
  test: 'Tests for',
  enter: 'Enters',
};

export const paths = defineCommand({
  usage: 'paths [PATH...] [OPTION...]',
  description: "Lists what scripts read, write, delete and run, without running them. A PATH is as for 'check'.",
  options: { target: targetOption, assume: assumeOption, ...startOptions, format: textOrJsonOption, ...inputOptions },
  examples: [
    'paths install.ps1',
    'paths clean.ps1 --assume system --set Days=30 --set Root=D:\\Logs',
    'paths src --target pwsh-unix --format json',
  ],
  async run(args, terminal) {
    const asJson = wantsJson(args);
    const assumptions = assumptionsOf(args, terminal.folder);
    const inputs = await gatherInputs(args, terminal, {
      folder: terminal.folder,
      flagTargets: targetsIn(args),
      flagConditions: conditionsIn(args),
      assumptions,
    });
    const byScript = await performAll('paths', inputs, terminal);
    const rows = byScript.flat();
    if (asJson) terminal.print(printableJson(rows.map(({ details, ...row }) => ({ ...row, ...details }))));
    else if (byScript.length > 0) terminal.print(textOf(byScript, terminal.hasColour));
    for (const note of rows.length > 0 ? unfitFolders(assumptions, rows) : []) terminal.say(`pathwise: ${note}`);
    return closeSession(inputs.session, terminal, 0);
  },
});

function textOf(byScript: readonly (readonly PathRow[])[], hasColour: boolean): string {
  const { bold } = colours.createColors(hasColour);
  const uses = byScript.flatMap(mergeTargets);
  const sections = Object.entries(headings).flatMap(([effect, heading]) => {
    const cells = uses.filter((use) => use.effect === effect).map((use) => use.cells.map(printable));
    return cells.length === 0 ? [] : `${bold(heading)}\n${table(cells, '  ')}\n`;
  });
  const unknown = uses.filter(({ effect }) => effect === 'unknown').length;
  const rest = unknown > 0 ? `, and ${counted(unknown, 'place')} where the effect is unknown` : '';
  return `${sections.join('')}${counted(uses.length - unknown, 'use')} of a path in ${counted(byScript.length, 'script')}${rest}.\n`;
}

/** One line for the targets that agree but for their slashes; they are named only where they are not all of the script's. */
function mergeTargets(rows: readonly PathRow[]): { effect: MappedEffect; cells: string[] }[] {
  const all = new Set(rows.map(({ target }) => target));
  const uses = new Map<string, { row: PathRow; targets: Set<string> }>();
  for (const row of rows) {
    const key = JSON.stringify({ ...row, target: undefined, path: row.path.replaceAll('/', '\\') });
    const use = uses.get(key) ?? { row, targets: new Set<string>() };
    use.targets.add(row.target);
    uses.set(key, use);
  }
  return [...uses.values()].map(({ row: { file, line, column, command, effect, path, status, details }, targets }) => {
    const notes = [
      ...(status === 'error' ? ['fails'] : []),
      ...notesOf(details),
      ...(targets.size < all.size ? [[...targets].join(', ')] : []),
    ];
    return { effect, cells: [`${file}:${line}:${column}`, command, notes.length > 0 ? `${path}  (${notes.join('; ')})` : path] };
  });
}
