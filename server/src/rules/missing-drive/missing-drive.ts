import { isRemote } from '../../evaluate/language/automatic';
import type { Analysis, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { driveOf } from '../../paths/root';
import { platformOf } from '../../paths/target';
import { lineOf } from '../../values/describe';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { boundWord, entryOf, framesAt, sessionOf } from '../support/call-facts';
import { fix, insertAt } from '../fixing/edits';
import { callsOf, indexBy, joinsAt, select, usesAtSite } from '../support/selection';
import { guardsAt, textsOf } from '../support/values';
import { hasFallback, isMeantToFail } from '../support/intent';
import { type Fault, type Mount, mountOf, type Place } from './mounts';
import { hiveAsFolder, isHive, neverMounted } from './registry-drives';
import { operandsOf, replaceCall } from '../fixing/rewriting';

export const missingDrive: Rule = {
  id: 'missing-drive',
  severity: 'warning',
  docs: {
    summary: 'A path is on a drive that is not there yet, or not any more.',
    cause: `
\`Join-Path\` looks the parent's drive up, and returns nothing if it is missing. So it cannot build a path on a drive that
the script mounts later, and a test for the drive comes too late after it (information).

A drive from \`New-PSDrive\` ends with the function that made it, unless it has a \`-Scope\`, and a job or a
remote block does not have it. Of the registry, only \`HKLM:\`
and \`HKCU:\` are drives from the start: \`HKCR:\` and \`HKU:\` are not, and \`HKLM\\…\` or \`HKEY_USERS\\…\` is a relative path.

The rule is silent on other drive letters, and on a drive that another file may mount. The fixes use
\`[IO.Path]::Combine\`, which looks nothing up, the prefix \`Registry::\`, or \`-Scope Script\`.`,
    wrong: `Get-ItemProperty 'HKCR:\\.txt'`,
    right: `Get-ItemProperty 'Registry::HKEY_CLASSES_ROOT\\.txt'`,
    targets: ['powershell-5.1', 'pwsh-windows'],
  },
  check(context) {
    const { analysis, report } = context;
    let mounts: readonly Mount[] | undefined;
    const reported = new Set<unknown>();
    for (const use of usesOnDrives(analysis)) {
      for (const path of use.paths) {
        const first = path.pieces[0];
        if (first?.kind !== 'literal' || !mayNameDrive.test(first.text) || reported.has(first.origin ?? first)) continue;
        mounts ??= analysis.commands.flatMap((call) => mountOf(call) ?? []);
        if (mounts.length > maxMounts) return;
        const found = checkPath(context, { use, path, first, mounts });
        if (!found || isMeantToFail(analysis.script, use.site, use.at) || hasFallback(analysis.script, use.site)) continue;
        reported.add(first.origin ?? first);
        const { node, related } = blame(use.node, use.at, first);
        report({ ...found, span: node, related: [...related, ...(found.related ?? [])] });
      }
    }
  },
};

/** Each use of a drive is compared with every mount. */
const maxMounts = 300;

const mayNameDrive = /^(?!(c|hklm|hkcu|testdrive|env):)([^\\/:]+:|(computer\\)?hk)/i;

const usesOnDrives = select(
  'uses',
  ({ consumer, command, paths }) =>
    consumer === 'powershell' &&
    command !== 'Split-Path' &&
    paths.some(({ pieces: [first] }) => first?.kind === 'literal' && mayNameDrive.test(first.text)),
);

function checkPath(context: RuleContext, place: Place): Fault | undefined {
  const {
    use: { at, effect, command },
    path,
    first,
    mounts,
  } = place;
  const isWindows = platformOf(context.analysis.target) === 'windows';
  if (/^(computer\\|registry:\\?)?hk[a-z_]+(\\|$)/i.test(first.text))
    return isWindows && effect ? hiveAsFolder(context, place) : undefined;
  const drive = driveOf(first.text);
  const name = drive?.toLowerCase();
  if (drive === undefined || name === undefined || /^(c|hklm|hkcu)$/.test(name)) return undefined;
  const isProbe = effect === 'test' && /^[^:]+:[\\/]?$/.test(flatten(path));
  if (isProbe || at.drives.some((mounted) => mounted.name.toLowerCase() === name) || isChecked(at, name)) return undefined;
  const own = mounts.filter((mount) => mount.name === name || mount.name === undefined);
  // A function that is examined on its own may be called at any time.
  const inSameRun = own.filter(
    ({ call }) =>
      entryOf(call.at.frame) === entryOf(at.frame) &&
      (isRemote(call.at.frame) === isRemote(at.frame) || (!sessionOf(call.at.frame) && call.at.order < at.order)),
  );
  const earlier = inSameRun.filter(({ call }) => call.at.order < at.order);
  const [ended, later] = [earlier.at(-1), inSameRun.find((mount) => mount.name === name)];
  if (ended && earlier.every(({ call }) => sessionOf(call.at.frame) !== sessionOf(at.frame)))
    return outOfReach(place, drive, ended);
  if (ended)
    return earlier.every((mount) => hasEnded(mount, at))
      ? endedDrive(drive, ended)
      : removed(context.analysis, place, drive, ended);
  if (later) return effect === 'test' ? undefined : mountedLater(context.analysis, place, drive, later);
  if (own.length > 0 || !isWindows) return undefined;
  if (isHive(name)) return neverMounted(context, place, drive);
  return command === 'Join-Path' && name.length === 1 ? testedLater(context.analysis, place, drive) : undefined;
}

/** A letter may be mapped for the whole logon, but other drives belong to one session. */
function outOfReach({ use, mounts }: Place, drive: string, { name, call }: Mount): Fault | undefined {
  const session = sessionOf(use.at.frame);
  if (!session || sessionOf(call.at.frame) || name === undefined || name.length === 1) return undefined;
  if (mounts.some((mount) => sessionOf(mount.call.at.frame))) return undefined;
  return {
    message: `${session.name} runs this in a session of its own, which does not have the script's drive ${drive}:.`,
    related: [{ span: call.node, message: 'It is mounted here, outside the block.' }],
  };
}

function removed(analysis: Analysis, { use: { at, effect } }: Place, drive: string, mount: Mount): Fault | undefined {
  const removal = callsOf(analysis, 'remove-psdrive').find(
    (call) =>
      boundWord(call, 'name') === drive.toLowerCase() &&
      call.at.order > mount.call.at.order &&
      call.at.order < at.order &&
      call.at.frame === at.frame &&
      call.at.guards === at.guards,
  );
  if (!removal || effect === 'test' || at.caught || mount.call.key !== 'new-psdrive') return undefined;
  return {
    message: `The drive ${drive}: has been removed by now, so this path leads nowhere.`,
    related: [{ span: removal.node, message: 'It is removed here.' }],
  };
}

/** Whether a condition around here asks about the drive. */
function isChecked(at: Moment, name: string): boolean {
  return guardsAt(at).some(
    ({ test, condition: { source, start, end } }) =>
      /get-(psdrive|volume)/i.test(source.text.slice(start, end)) ||
      (test?.question === 'exists' &&
        test.answer &&
        textsOf(test.subject).some((path) => driveOf(flatten(path))?.toLowerCase() === name)),
  );
}

function hasEnded(
  {
    name,
    call: {
      key,
      binding,
      at: { frame },
    },
  }: Mount,
  at: Moment,
): boolean {
  const isDotSourced = frame.call?.kind === 'command' && frame.call.operator === '.';
  return (
    name !== undefined &&
    key === 'new-psdrive' &&
    !binding?.incomplete &&
    !binding?.bound.has('scope') &&
    frame.kind === 'function' &&
    !isDotSourced &&
    !framesAt(at).includes(frame)
  );
}

function endedDrive(drive: string, { call: { node, at } }: Mount): Fault {
  return {
    message: `The drive ${drive}: ended when ${at.frame.name} returned, so this path leads nowhere.`,
    related: [{ span: node, message: 'It is made here, in the scope of the function.' }],
    fixes: [
      fix('Keep the drive with -Scope Script', false, insertAt(node, (node.elements.at(-1) ?? node.name).end, ' -Scope Script')),
    ],
  };
}

function mountedLater(analysis: Analysis, { use }: Place, drive: string, { call: { node } }: Mount): Fault | undefined {
  const isJoin = use.command === 'Join-Path';
  if (!isJoin && use.at.caught) return undefined;
  const where = node.source === use.node.source ? `on ${lineOf(node)}` : 'later';
  return {
    message: `The drive ${drive}: is only mounted ${where}, so here ${use.command} fails${isJoin ? ' and returns nothing' : ''}.`,
    related: [{ span: node, message: 'It is mounted here.' }],
    fixes: [useCombine(analysis, use)],
  };
}

function isRoot(path: Text): boolean {
  return /^.:[\\/]?$/.test(flatten(path));
}

function drivesOf(paths: readonly Text[]): string[] {
  return paths.flatMap((path) => driveOf(flatten(path))?.toLowerCase() ?? []);
}

const testsOnDrive = indexBy('uses', ({ effect, paths }) => (effect === 'test' ? drivesOf(paths) : []));
const testsOfRoot = indexBy('uses', ({ effect, paths }) => (effect === 'test' ? drivesOf(paths.filter(isRoot)) : []));

function testedLater(analysis: Analysis, { use, path }: Place, drive: string): Fault | undefined {
  const key = drive.toLowerCase();
  // A join that is tried on several drives is a search, so some of them will be missing.
  const isSearch = usesAtSite(analysis, use.site).some(({ paths }) => drivesOf(paths).some((other) => other !== key));
  const isOwnRun = ({ at }: PathUse | CommandCall): boolean => entryOf(at.frame) === entryOf(use.at.frame);
  const tested = (isSearch || isRoot(path) ? testsOnDrive : testsOfRoot)(analysis, key).find(isOwnRun);
  const asked = callsOf(analysis, 'get-psdrive').find((call) => isOwnRun(call) && boundWord(call, 'name') === key);
  const tests = [tested && { node: tested.site, at: tested.at }, asked].filter((test) => test !== undefined);
  const [test] = tests;
  if (!test || tests.some(({ at }) => at.order < use.at.order)) return undefined;
  return {
    severity: 'information',
    message: `If the drive ${drive}: is missing, Join-Path fails and returns nothing before the script tests for it.`,
    related: [{ span: test.node, message: 'The test is here.' }],
    fixes: [useCombine(analysis, use)],
  };
}

function useCombine(analysis: Analysis, { site }: PathUse): Fix | undefined {
  const { script } = analysis;
  const parts = joinsAt(analysis, site)[0]?.parts ?? [];
  const isPlain =
    site.kind === 'command' && site.elements.every((one) => one.kind !== 'commandParameter' || /^(pa|ch)/.test(one.key));
  // Combine would read `U:` as relative to that drive, and start again at a rooted child.
  const isAlike = parts.every(
    ({ value, node }, index) =>
      node.kind !== 'array' && textsOf(value).every((text) => !(index === 0 ? /:$/ : /^[\\/]/).test(flatten(text))),
  );
  const operands =
    isPlain && isAlike && parts.length > 1 && parts.length <= 4 ? operandsOf(parts.map(({ node }) => node)) : undefined;
  const code = operands && `[IO.Path]::Combine(${operands.join(', ')})`;
  return fix('Use [IO.Path]::Combine, which needs no drive', false, replaceCall(script, site, code, 'typed'));
}
