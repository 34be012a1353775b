import type { Hashtable } from '../../../syntax/tree';
import { walk } from '../../../syntax/walk';
import { list, maxListLength } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { text } from '../../../values/text';
import type { Value } from '../../../values/value';
import { evaluate } from '../../language/expressions';
import { fromOutcome } from '../../language/strings';
import { addField, newTable } from '../../language/tables';
import { findScript, placesOf } from '../../loading/files';
import { noteScript } from '../../state/budget';
import type { Machine } from '../../state/machine';
import { pathsOf } from '../../calls/uses';
import { type CmdletCall, emitUnknown, flag, type Handler, pathArgument, word } from './call';

export const dataFileCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'import-powershelldatafile': importDataFile,
  'convertfrom-json': convertFromJson,
  'convertfrom-stringdata': convertFromStringData,
};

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

function convertFromJson(m: Machine, call: CmdletCall): void {
  const written = word(m, call, 'inputobject');
  const asTables = flag(call, 'ashashtable');
  // Strings that look like dates become dates, JavaScript moves keys that are numbers, and a fraction's type depends on the host.
  if (
    !written ||
    asTables === undefined ||
    call.bound.size > 1 + Number(asTables) ||
    /"\d+"\s*:|"\d{4}-\d\d-\d\dT|Date\(|:\s*-?\d+[.eE]/.test(written)
  )
    return emitUnknown(m, call);
  const valueOf = (data: unknown): Value => {
    m.steps++;
    if (Array.isArray(data)) return data.length > maxListLength ? unknown('limit', call.node) : list(data.map(valueOf));
    if (typeof data !== 'object' || data === null) return fromOutcome(m, data as string | number | boolean | null, call.node);
    const table = newTable(m.state, asTables ? 'ordered' : 'object', { isCaseSensitive: asTables });
    for (const [name, value] of Object.entries(data)) addField(table, name, valueOf(value), undefined);
    return table;
  };
  try {
    const value = valueOf(JSON.parse(written));
    // Windows PowerShell 5.1 writes an array as one object.
    m.emit(value.kind === 'list' && m.isDesktop ? list([value]) : value);
  } catch {
    // PowerShell takes more than strict JSON.
    emitUnknown(m, call);
  }
}

function convertFromStringData(m: Machine, call: CmdletCall): void {
  const written = call.bound.size === 1 ? word(m, call, 'stringdata') : undefined;
  const pairs = written
    ?.split('\n')
    .filter((line) => !/^\s*(#|$)/.test(line))
    .map((line) => /^\s*([a-z][\w.-]*)\s*=([^\\]*)$/i.exec(line));
  if (!pairs || pairs.includes(null)) return emitUnknown(m, call);
  const table = newTable(m.state, 'hashtable');
  for (const pair of pairs) addField(table, pair?.[1] ?? '', text(pair?.[2]?.trim() ?? ''), undefined);
  m.emit(table);
}
