import type { Hashtable } from '../../../syntax/tree';
import { walk } from '../../../syntax/walk';
import { evaluate } from '../../language/expressions';
import { findScript, noteScript, placesOf } from '../../loading/files';
import type { Machine } from '../../state/machine';
import { pathsOf } from '../../calls/uses';
import { type CmdletCall, emitUnknown, type Handler, pathArgument } from './call';

export const dataFileCmdlets: Readonly<Record<string, Handler | undefined>> = { 'import-powershelldatafile': importDataFile };

const constantKinds = new Set(['hashtable', 'array', 'arrayExpression', 'string', 'number']);

/** A `.psd1` of the workspace gives its table. */
function importDataFile(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  const [path, otherPath] = given ? pathsOf(m, given) : [];
  const [place, otherPlace] = (path && !otherPath && placesOf(m, path)) || [];
  const script = place !== undefined && !otherPlace && /\.psd1$/i.test(place) ? findScript(m, place) : undefined;
  if (!script) return emitUnknown(m, call);
  noteScript(m, script);
  const [table, more] = script.body.endBlock?.statements ?? [];
  if (table?.kind !== 'hashtable' || more || script.problems.length > 0 || !isConstant(table)) return emitUnknown(m, call);
  m.emit(evaluate(m, table));
}

/** The cmdlet refuses variables and commands. */
function isConstant(table: Hashtable): boolean {
  let found = true;
  walk(
    table,
    (node) => (found &&= node.kind === 'variable' ? /^(true|false|null)$/.test(node.key) : constantKinds.has(node.kind)),
  );
  return found;
}
