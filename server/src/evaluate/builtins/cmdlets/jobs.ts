import { separatorOf } from '../../../paths/target';
import { blurTexts } from '../../../values/choice';
import { folderHole } from '../../../values/holes';
import { concat, text, textFrom } from '../../../values/text';
import type { Code, PathInfo } from '../../../values/value';
import { homeFolder } from '../../language/automatic';
import { bind } from '../../calls/binding';
import type { Frame } from '../../facts/facts';
import { activate, frameFor, runBlock, runBody } from '../../calls/functions';
import { itemsOf } from '../../language/loops';
import { forgetVariables } from '../../language/variables';
import { type Machine } from '../../state/machine';
import { locationAt, unknownFolder } from '../../state/location';
import { newScope } from '../../state/scope';
import { signatureOf } from '../../facts/signatures';
import { pathsOf, separately } from '../../calls/uses';
import type { Call } from '../../calls/words';
import { type CmdletCall, emitUnknown, flag, type Handler } from './call';
import { afterUnseenCode, untouchedDisk } from '../../state/disk';

export const remoteTargets = [
  'computername',
  'session',
  'connectionuri',
  'vmname',
  'vmid',
  'containerid',
  'hostname',
  'sshconnection',
];

export const jobCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'start-job': (m, call) => start(m, 'job', call),
  'start-threadjob': (m, call) => start(m, 'threadJob', call),
  'invoke-command': (m, call) => {
    const code = call.bound.get('scriptblock')?.value;
    if (code?.kind !== 'code' && flag(call, 'nonewscope')) forgetVariables(m, call.node);
    if (code?.kind !== 'code' || call.binding.incomplete || remoteTargets.some((key) => call.bound.has(key)))
      return start(m, 'remote', call);
    runBlock(m, code, argumentsOfBlock(call), flag(call, 'nonewscope') ? 'same' : 'child');
  },
};

function start(m: Machine, kind: Frame['kind'], call: CmdletCall): void {
  const code = call.bound.get('scriptblock')?.value;
  // Behind a splat that is not known, the block may run here or there.
  if (code?.kind === 'code' && (kind !== 'remote' || remoteTargets.some((key) => call.bound.has(key))))
    runElsewhere(m, kind, code, { ...call, name: call.cmdlet.name, given: argumentsOfBlock(call) });
  emitUnknown(m, call);
}

export function argumentsOfBlock({ node, bound, input }: Pick<CmdletCall, 'bound' | 'input'> & Pick<Call, 'node'>): Call {
  const given = bound.get('argumentlist');
  const items = given && itemsOf(given.value);
  const written = given && separately(given);
  const args =
    !given || !items
      ? []
      : items.open || written?.length === items.items.length
        ? (written ?? [])
        : items.items.map((value) => ({ node: given.node, value }));
  const words = args.map((argument) => ({ name: undefined, argument, node: argument.node }));
  return { node, words, input: input && { node, value: input }, incomplete: items?.open };
}

/** The command that starts a session, and what it gives the block. */
interface Starter extends Pick<Call, 'node'>, Partial<Pick<CmdletCall, 'bound'>> {
  readonly name: string;
  readonly given: Call;
}

/** Runs a block in a session of its own, which has none of the script's variables, functions and drives. */
export function runElsewhere(m: Machine, kind: Frame['kind'], code: Code, call: Starter): void {
  const { body } = code;
  const { given } = call;
  const { current } = m;
  m.speculate(() => {
    const scope = newScope(m.state, undefined, 'top');
    scope.outside = m.scope;
    m.launchLocations.set(scope, m.location.value);
    m.state.set(m.location, startLocation(m, kind, call));
    m.state.set(m.pushed, undefined);
    m.state.set(m.drives, []);
    if (kind === 'remote') m.state.set(m.disk, untouchedDisk);
    if (kind === 'job' || kind === 'remote')
      m.state.set(m.processDirectory, { path: textFrom(folderHole('process', kind)), setBy: undefined });
    const setUp = call.bound?.get('initializationscript')?.value;
    activate(m, frameFor(m, kind, call.name, body, given), scope, () => {
      m.current = kind === 'parallel' ? current : undefined;
      if (setUp?.kind === 'code') runBlock(m, setUp, { node: call.node, words: [], input: undefined }, 'same');
      else if (setUp)
        m.state.set(m.location, locationAt(unknownFolder(call.node), call.bound?.get('initializationscript')?.node));
      runBody(m, body, bind(signatureOf(body), given.words, given.incomplete ?? false), given);
    });
  });
  m.state.set(m.disk, afterUnseenCode(m.disk.value));
}

/** Its `origin` is the command that starts the job, unless the job starts where the session is. */
function startLocation(m: Machine, kind: Frame['kind'], { node, bound }: Starter): PathInfo {
  const chosen = bound?.get('workingdirectory');
  if (chosen) return locationAt(blurTexts(pathsOf(m, chosen), 'branches'), chosen.node);
  if (kind === 'remote') return locationAt(textFrom(folderHole('system', 'remote location', node)), node);
  return kind === 'job' && m.isDesktop
    ? locationAt(concat([homeFolder(m), text(`${separatorOf(m.platform)}Documents`)]), node)
    : m.location.value;
}
