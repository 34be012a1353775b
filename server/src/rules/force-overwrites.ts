import { accessesAfter, accessesBelow, accessesTo, onDisk, type Trace } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { type Destination, destinationsOf, isNewEachRun, isProfile } from '../evaluate/facts/places';
import { select } from '../evaluate/facts/selection';
import { constantOf } from '../values/as-text';
import { truthOf } from '../values/truth';
import { createOnlyIfMissing } from './fixing/commands';
import type { Rule, RuleContext } from './rule';
import { placeOfAccess, showPath } from './support/accesses';
import { holesOf } from '../values/text';

export const forceOverwrites: Rule = {
  id: 'force-overwrites',
  severity: 'warning',
  docs: {
    summary: '`New-Item -Force` is used to make sure that a registry key or a file exists, and empties it if it does.',
    cause: `
For a folder, \`-Force\` means "create it unless it is there". For a registry key it means "replace it", which drops all
its values and subkeys, and for a file it means "empty it".

It is a warning where the script has itself just written there, for policies and the other keys of Windows, in a helper that
takes any key, for \`$PROFILE\`, and for a file that is read before anything is put in it. On a key that may be the script's
own (a shell verb, an uninstall or numbered entry, a vendor's key) it is held back. So it is, with no fix, in a function that
empties a file and adds one line, unless it is seen to be called twice.

The rule is silent on folders, with \`-Value\`, after a test for the item or its removal, on a name that is new on each run, and
on a file that is emptied once and then filled. The fix adds the test. It is unsafe, since a script may rely on starting
afresh; \`Set-Content\` or \`Clear-Content\` says that more plainly.`,
    wrong: `New-Item -Path HKCU:\\Software\\Policies\\Demo -Force | Out-Null\nSet-ItemProperty HKCU:\\Software\\Policies\\Demo Level 1`,
    right: `if (-not (Test-Path -LiteralPath HKCU:\\Software\\Policies\\Demo)) { New-Item -Path HKCU:\\Software\\Policies\\Demo -Force | Out-Null }\nSet-ItemProperty HKCU:\\Software\\Policies\\Demo Level 1`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['rerun'],
  },
  check(context) {
    for (const access of forcedCreations(context.analysis))
      for (const place of destinationsOf(context.analysis, access)) checkPlace(context, access, place);
  },
};

const forcedCreations = select('accesses', ({ command, bound, at }) => {
  const force = command === 'New-Item' ? bound.get('force') : undefined;
  return force && truthOf(force.value) !== false && !bound.has('value') && !isInTest(at);
});

function checkPlace({ analysis, report }: RuleContext, access: Access, place: Destination): void {
  const { traces, latest } = onDisk(analysis, access.at, place);
  if (traces.some(isLookedInto) || isNewEachRun(place)) return;
  const next = accessesAfter(analysis, access).find(({ action }) => action !== 'ask');
  // Only a registry key takes new properties.
  const isKey = place.isRegistryKey || (next?.command === 'New-ItemProperty' && !access.bound.has('itemtype'));
  if (!isKey && access.bound.has('itemtype') && access.entry !== 'file') return;
  const written = latest.find((one) => (isKey ? one.action === 'change' : isAppending(one)));
  const read = !isKey && next?.action === 'need' && next.entry === 'file' ? next : undefined;
  const isKept = isProfile(place) && (!next || isAppending(next) || next.action === 'need');
  // A function or loop that empties the file for each line that it adds.
  const isRepeated =
    next !== undefined &&
    (written ? written.site === next.site && access.paths.length === 1 : addsOneLine(analysis, access, next, place));
  if (!isKey && !read && !isKept && !isRepeated) return;
  const { node, related } = placeOfAccess(analysis, access, place);
  const evidence = written ?? read;
  // With no second call in sight, a function that empties a file and adds a line may mean to start afresh.
  const mayBeReset = !isKey && !isKept && !evidence;
  report({
    span: node,
    when: ['rerun'],
    likely: isKey ? written !== undefined || isSharedKey(analysis, access, place) : !mayBeReset,
    message: isKey
      ? `If ${showPath(analysis, access, place.path)} exists, -Force replaces it with an empty key, and all its values and subkeys are lost.`
      : `If ${showPath(analysis, access, place.path)} exists, -Force empties it, and what it held is lost.`,
    related: [
      ...related,
      ...(evidence ? [{ span: evidence.site, message: `It is ${written ? 'written to' : 'read'} here.` }] : []),
    ],
    fixes: [mayBeReset ? undefined : createOnlyIfMissing(analysis.script, access)],
  });
}

/** The script has asked for the item or cleared it away, or may have. Asking for one value says nothing of its key. */
function isLookedInto({ how, by }: Trace): boolean {
  return how === 'asked' ? !by?.bound.has('name') : !['untouched', 'made', 'needed'].includes(how);
}

function isAppending({ command, bound }: Access): boolean {
  return /^Add-Content$|>>$|::Append/.test(command) || bound.has('append');
}

/** A function that appends once, whatever it is given, to a file that is the same for each call. */
function addsOneLine(analysis: Analysis, { at }: Access, next: Access, { path }: Destination): boolean {
  const { kind, body, call } = at.frame;
  if (kind !== 'function' || call || body.parameters.length === 0 || holesOf(path).some(({ role }) => role === 'parameter'))
    return false;
  return (
    isAppending(next) && next.at.frame === at.frame && next.at.branch === at.branch && accessesAfter(analysis, next).length === 0
  );
}

/** Keys that describe one thing, and are written whole by whoever registers it. */
const registration =
  /\/(shell|shellex|uninstall|app paths|extensions|eventlog|installed components|protocols|domains)\/|\/\d+$|(\.exe|list|csp|\}\/\w+server32)$/;
const ofWindows = /\/(policies|microsoft\/windows( nt)?|currentcontrolset\/control|control panel|environment|clsid)(\/|$)/;

/** A script that gives a key more values than this defines it. */
const fewValues = 3;

/** Whether a key is likely to hold more than the script puts back. */
function isSharedKey(analysis: Analysis, { node, at }: Access, place: Destination): boolean {
  const values = accessesTo(analysis, place, 'change').slice(0, 50);
  const isUsed = values.length > 0 || accessesBelow(analysis, place, 'make').length > 0;
  const last = place.path.pieces.at(-1);
  if (!isUsed || registration.test(place.key) || (last?.kind === 'hole' && last.role !== 'parameter')) return false;
  if (values.some(({ bound }) => constantOf(bound.get('name')?.value)?.toLowerCase() === '(default)')) return false;
  if (new Set(values.map(({ site }) => site)).size > fewValues) return false;
  // A helper that sets a value in whatever key it is given wipes what its earlier calls set.
  const isGiven =
    node.kind === 'variable' &&
    at.frame.kind === 'function' &&
    at.frame.body.parameters.some(({ variable }) => variable.key === node.key);
  return isGiven || ofWindows.test(place.key);
}
