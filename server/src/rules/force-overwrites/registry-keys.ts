import type { Analysis, Moment, PathUse } from '../../evaluate/facts/facts';
import { flatten, loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import { boundWord, callOfUse, hasSwitch } from '../support/call-facts';
import type { Visit } from '../support/same-place';
import { guardsAt } from '../support/values';

export function isRegistryKey({ at }: PathUse, path: Text): boolean {
  const flat = flatten(path);
  const drive = /^(\w+):/.exec(flat)?.[1]?.toLowerCase();
  if (/^(hk(lm|cu|cr|u|cc):|([\w.]+\\)?registry::)/i.test(flat)) return true;
  if (drive) return at.drives.some(({ name, provider }) => name.toLowerCase() === drive && provider === 'registry');
  return at.location.provider === 'registry' && path.pieces[0]?.kind === 'literal';
}

/** Nothing is left to lose below a key that was just replaced. */
function emptiesParent(analysis: Analysis, at: Moment, { use, relation }: Visit): boolean {
  return (
    relation === 'above' &&
    use.command === 'New-Item' &&
    hasSwitch(callOfUse(analysis, use), 'force') &&
    (!use.at.guards || guardsAt(at).includes(use.at.guards))
  );
}

/** Keys that describe one thing, and are written whole by whoever registers it. */
const registration =
  /\\(shell|shellex|uninstall|app paths|extensions|eventlog|installed components|protocols|domains)\\|\\\d+$|(\.exe|list|csp|\}\\\w+server32)$/i;
const ofWindows = /\\(policies|microsoft\\windows( nt)?|currentcontrolset\\control|control panel|environment|clsid)(\\|$)/i;

/** Whether a key is likely to hold more than the script puts back. */
export function isSharedKey(
  analysis: Analysis,
  { node, at }: PathUse,
  full: Text,
  before: readonly Visit[],
  after: readonly Visit[],
): boolean {
  const setsValue = ({ use, relation }: Visit): boolean => relation !== 'above' && /^(New|Set)-ItemProperty$/.test(use.command);
  // What an earlier run of the same code set is set again.
  if (before.some((visit) => setsValue(visit) && !after.some(({ use }) => use.site === visit.use.site))) return true;
  if (before.some((visit) => emptiesParent(analysis, at, visit))) return false;
  const isNamed = full.pieces.at(-1)?.kind === 'literal' || loneHole(full)?.role === 'parameter';
  const flat = flatten(full).replaceAll('/', '\\');
  if (!isNamed || registration.test(flat) || !after.some(({ relation }) => relation !== 'above')) return false;
  const values = after.filter(setsValue).map(({ use }) => callOfUse(analysis, use));
  if (values.some((call) => boundWord(call, 'name') === '(default)')) return false;
  // A script that gives a key this many values defines it.
  if (new Set(values.map((call) => call?.node)).size > 3) return false;
  // A helper that sets a value in whatever key it is given wipes what its earlier calls set.
  const isGiven =
    node.kind === 'variable' &&
    at.frame.kind === 'function' &&
    at.frame.body.parameters.some(({ variable }) => variable.key === node.key);
  return isGiven || ofWindows.test(flat);
}
