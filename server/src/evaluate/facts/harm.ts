// How far an access reaches: the tree below it, which items, what becomes of what is there, and on which machine.
import { stringsOf } from '../../values/as-text';
import { unknown } from '../../values/holes';
import { textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { optionsOf, type Text } from '../../values/value';
import type { Access, Analysis, Binding, Harm, Moment } from './facts';
import { listingOf } from './listings';
import { destinationsOf } from './places';
import { callsAt, membersAt } from './selection';
import { framesAt } from './sequence';

type Bound = Binding['bound'];

const appends = /^(Add-Content|.?>>)$|(::|Info\.)Append/;
const overwrites =
  /^(.?>|(Set|Clear)-(Content|Item|ItemProperty)|Out-File|Export-\w+|Tee-Object|Copy-Item|Start-(Transcript|Process)|Invoke-(WebRequest|RestMethod))$|File(\]::|Info\.)(WriteAll|Create(Text)?$)|\.(Save|DownloadFile\w*)$/;
const overwritesIfForced = /^(Move-Item|(Compress|Expand)-Archive|New-ItemProperty)$/;
const overwritesIfTold = /(::|Info\.)(Copy|Move)(To)?$|ExtractTo/;
const machineParameters = ['computername', 'hostname', 'vmname', 'connectionuri', 'session'];

export function harmOf(analysis: Analysis, access: Access): Harm {
  const { program, bound, effect, command, parameter } = access;
  const computer = program?.harm.computer ?? computerOf(analysis, access);
  if (effect === 'run' || effect === 'enter' || effect === 'test') return { computer };
  if (program) return { ...program.harm, computer };
  const listing = listingOf(analysis, access);
  const picking = parameter?.key === 'destination' ? [] : [bound, listing?.call.binding?.bound];
  const hasFlag = lastArgumentMayBeTrue(analysis, access);
  return {
    isRecursive:
      mayBeOn(bound, 'recurse') ||
      command.endsWith('.DeleteFolder') ||
      listing?.item.recursive ||
      (effect === 'delete' && /Delete$/.test(command) && hasFlag),
    isFiltered: listing?.isComplete === false,
    include: picking.flatMap((one) => textsOf(one, 'filter', 'include')),
    exclude: picking.flatMap((one) => textsOf(one, 'exclude')),
    mode: effect === 'write' ? modeOf(analysis, access, hasFlag) : undefined,
    isDryRun: effect !== 'read' && isUnderWhatIf(analysis, access),
    computer,
    valueNames: /-ItemProperty/.test(command) ? textsOf(bound, 'name') : [],
  };
}

function mayBeOn(bound: Bound, key: string): boolean {
  const given = bound.get(key);
  return given !== undefined && truthOf(given.value) !== false;
}

function isOn(bound: Bound | undefined, key: string): boolean {
  const given = bound?.get(key);
  return given !== undefined && truthOf(given.value) === true;
}

function textsOf(bound: Bound | undefined, ...keys: string[]): Text[] {
  return keys.flatMap((key) => bound?.get(key) ?? []).flatMap(({ value }) => stringsOf(value));
}

/** .NET takes "recursive", "overwrite" and "append" as a further argument. */
function lastArgumentMayBeTrue(analysis: Analysis, { site, node }: Access): boolean {
  const last = site.kind === 'invocation' ? membersAt(analysis, site)[0]?.args.at(-1) : undefined;
  if (!last || last.node === node || truthOf(last.value) === false) return false;
  return optionsOf(last.value).every(({ kind }) => kind === 'boolean' || kind === 'number' || kind === 'hole');
}

function modeOf(analysis: Analysis, access: Access, hasFlag: boolean): Harm['mode'] {
  const { command, bound, entry } = access;
  if (command === 'Remove-ItemProperty') return 'remove';
  if (appends.test(command) || isOn(bound, 'append') || isOn(bound, 'update')) return 'append';
  if (isOn(bound, 'noclobber')) return undefined;
  // With -Force, New-Item empties a file or a registry key, and leaves a folder as it is.
  const isEmptied =
    command === 'New-Item' && (entry !== 'folder' || destinationsOf(analysis, access).some(({ isRegistryKey }) => isRegistryKey));
  const isForced = (isEmptied || overwritesIfForced.test(command)) && mayBeOn(bound, 'force');
  return overwrites.test(command) || isForced || (hasFlag && overwritesIfTold.test(command)) ? 'overwrite' : undefined;
}

/** A function's -WhatIf holds for the cmdlets under it, but does not get into a module. */
function isUnderWhatIf(analysis: Analysis, { bound, at, site, consumer }: Access): boolean {
  if (bound.has('whatif') || site.kind !== 'command' || consumer !== 'powershell') return isOn(bound, 'whatif');
  for (const { call, kind } of framesAt(at)) {
    if (call?.source !== site.source || (kind !== 'function' && kind !== 'block')) return false;
    const given = callsAt(analysis, call).findLast((one) => one.at.order < at.order)?.binding?.bound;
    if (given?.get('whatif')) return isOn(given, 'whatif') && hasWhatIf(analysis, call);
  }
  return false;
}

/** A parameter of the function's own with that name tells the cmdlets nothing. */
function hasWhatIf(analysis: Analysis, call: Access['site']): boolean {
  return callsAt(analysis, call).every(
    ({ definition }) => !definition?.body.parameters.some(({ variable }) => variable.key === 'whatif'),
  );
}

function computerOf(analysis: Analysis, { at, bound, parameter }: Access): Text | undefined {
  const session = bound.get(parameter?.key === 'destination' ? 'tosession' : 'fromsession');
  return session ? textFrom(unknown('member', session.node)) : remoteComputerAt(analysis, at);
}

export function remoteComputerAt(analysis: Analysis, at: Moment): Text | undefined {
  const call = framesAt(at).find(({ kind }) => kind === 'remote')?.call;
  if (!call) return undefined;
  const given = callsAt(analysis, call).findLast((one) => one.at.order < at.order)?.binding?.bound;
  const [machine] = machineParameters.flatMap((key) => given?.get(key) ?? []);
  const [name, more] = machine ? stringsOf(machine.value) : [];
  const isName = name && !more && machine?.parameter.key !== 'session';
  return isName ? name : textFrom(unknown('member', machine?.node ?? (call.kind === 'command' ? call.name : call)));
}
