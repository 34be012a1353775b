import { boundWord } from '../../evaluate/facts/bindings';
import type { Analysis, Moment, PathUse } from '../../evaluate/facts/facts';
import { expectsFailure, hasFallback, isMeantToFail } from '../../evaluate/facts/failure';
import { someConditionReads } from '../../evaluate/facts/knowledge';
import { hasEnded, type Mount, mountsOf } from '../../evaluate/facts/mounts';
import { callsOf, select } from '../../evaluate/facts/selection';
import { alwaysPrecedes, mayPrecede, sessionOf } from '../../evaluate/facts/sequence';
import { driveOf } from '../../paths/root';
import { stringsOf } from '../../values/as-text';
import { lineOf } from '../../values/describe';
import { flatten } from '../../values/text';
import type { Literal } from '../../values/value';
import { addParameters } from '../fixing/commands';
import { fix } from '../fixing/edits';
import type { Report, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { checkRemoteJoins, testedLater, useCombine } from './joins';
import { hiveAsFolder, neverMounted } from './registry-drives';

export const missingDrive: Rule = {
  id: 'missing-drive',
  severity: 'warning',
  docs: {
    summary: 'A path is on a drive that is not there yet, or not any more.',
    cause: `
\`Join-Path\` looks the parent's drive up, and returns nothing if it is missing. So it cannot build a path on a drive that
the script mounts later, and a test for the drive comes too late after it. Nor can it build a path that is meant for
another computer, unless this one has that drive too; that is held back where the drive is not known.

A drive from \`New-PSDrive\` ends with the function that made it, unless it has a \`-Scope\`, and a job or a
remote block does not have it. Of the registry, only \`HKLM:\`
and \`HKCU:\` are drives from the start: \`HKCR:\` and \`HKU:\` are not, and \`HKLM\\…\` or \`HKEY_USERS\\…\` is a relative path.

The rule is silent on other drive letters, and on a drive that another file may mount. The fixes use
\`[IO.Path]::Combine\`, which looks nothing up, the prefix \`Registry::\`, or \`-Scope Script\`.`,
    wrong: `Get-ItemProperty 'HKCR:\\.txt'`,
    right: `Get-ItemProperty 'Registry::HKEY_CLASSES_ROOT\\.txt'`,
    targets: ['powershell-5.1', 'pwsh-windows'],
    conditions: ['other-machine'],
  },
  check(context) {
    const { analysis, report } = context;
    const reported = new Set<unknown>();
    for (const use of mountsOf(analysis).length > maxMounts ? [] : usesOnDrives(analysis)) {
      for (const [first] of use.paths.map(({ pieces }) => pieces)) {
        if (first?.kind !== 'literal' || !mayNameDrive.test(first.text) || reported.has(first.origin ?? first)) continue;
        const found = hiveAsFolder(analysis, use, first) ?? faultOf(context, use, first);
        if (!found || isMeantToFail(use.at) || hasFallback(use.at)) continue;
        reported.add(first.origin ?? first);
        const { node, related } = blame(use.node, use.at, first);
        report({ ...found, span: node, related: [...related, ...(found.related ?? [])] });
      }
    }
    checkRemoteJoins(context);
  },
};

export type Fault = Omit<Report, 'span'>;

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

function faultOf(context: RuleContext, use: PathUse, first: Literal): Fault | undefined {
  const { analysis } = context;
  const { at, effect, command } = use;
  const drive = driveOf(first.text);
  const name = drive?.toLowerCase();
  const isProbe = effect === 'test' && use.paths.some((path) => /^[^:]+:[\\/]?$/.test(flatten(path)));
  if (!drive || !name || isProbe || at.drives.some((one) => one.name.toLowerCase() === name) || isChecked(at, name))
    return undefined;
  const mounts = mountsOf(analysis).filter((mount) => (mount.name ?? name) === name);
  if (mounts.length === 0)
    return analysis.target === 'pwsh-unix'
      ? undefined
      : (neverMounted(context, use, first, drive) ?? testedLater(analysis, use, drive));
  const earlier = mounts.filter(({ call }) => mayPrecede(call.at, at));
  if (earlier.length > 0) return goneAgain(analysis, use, drive, earlier);
  const later = mounts.find(
    ({ name, call }) => name && mayPrecede(at, call.at) && sessionOf(call.at.frame) === sessionOf(at.frame),
  );
  const isJoin = command === 'Join-Path';
  if (!later || effect === 'test' || (!isJoin && expectsFailure(at))) return undefined;
  return {
    message: `The drive ${drive}: is only mounted on ${lineOf(later.call.node, use.node.source)}, so here ${command} fails${isJoin ? ' and returns nothing' : ''}.`,
    related: [{ span: later.call.node, message: 'It is mounted here.' }],
    fixes: [useCombine(analysis, use.site)],
  };
}

function goneAgain(analysis: Analysis, { at, effect }: PathUse, drive: string, mounts: readonly Mount[]): Fault | undefined {
  const { name, call } = mounts.at(-1) as Mount;
  const session = sessionOf(at.frame);
  // A letter may be mapped for the whole logon, but other drives belong to one session.
  if (session && name && name.length > 1 && mounts.every((one) => !sessionOf(one.call.at.frame)))
    return {
      message: `${session.name} runs this in a session of its own, which does not have the script's drive ${drive}:.`,
      related: [{ span: call.node, message: 'It is mounted here, outside the block.' }],
    };
  if (mounts.every((one) => hasEnded(one, at)))
    return {
      message: `The drive ${drive}: ended when ${call.at.frame.name} returned, so this path leads nowhere.`,
      related: [{ span: call.node, message: 'It is made here, in the scope of the function.' }],
      fixes: [fix('Keep the drive with -Scope Script', false, addParameters(call.node, '-Scope Script'))],
    };
  const removal = callsOf(analysis, 'remove-psdrive').find(
    (one) => name && boundWord(one, 'name') === name && mayPrecede(call.at, one.at) && alwaysPrecedes(one.at, at),
  );
  if (!removal || effect === 'test' || expectsFailure(at) || call.key !== 'new-psdrive') return undefined;
  return {
    message: `The drive ${drive}: has been removed by now, so this path leads nowhere.`,
    related: [{ span: removal.node, message: 'It is removed here.' }],
  };
}

/** Whether a condition on the way here has asked for drives, or has found something on this one. */
function isChecked(at: Moment, name: string): boolean {
  return someConditionReads(at, ({ node, value }, holds) => {
    if (node.kind === 'command' && /^(get-psdrive|gdr|get-volume)$/.test(node.key ?? '')) return true;
    const test = value.kind === 'hole' && holds ? value.test : undefined;
    return test?.question === 'exists' && stringsOf(test.subject).some((path) => driveOf(flatten(path))?.toLowerCase() === name);
  });
}
