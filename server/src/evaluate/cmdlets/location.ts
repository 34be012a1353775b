import { isFailure } from '../../paths/outcome';
import { changeLocation } from '../../paths/provider-path';
import { blurTexts } from '../../values/choice';
import { unknown } from '../../values/holes';
import { cmdletSlashes, trimEnd } from '../../values/path-algebra';
import { flatten, known, textFrom } from '../../values/text';
import type { PathInfo, Text } from '../../values/value';
import { homeFolder } from '../automatic';
import { locationAt, type Machine, unknownFolder } from '../machine';
import { locate } from '../resolution';
import { pathsOf } from '../uses';
import { type CmdletCall, emitUnknown, flag, type Handler, pathArgument, word } from './call';
import { withoutPatterns } from './patterns';
import { scopeOfParameter } from './session';

export const locationCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'get-location': (m, call) => (call.bound.size > 0 ? emitUnknown(m, call) : m.emit(m.location.value)),
  'set-location': (m, call) => {
    if (!pathArgument(call) && !call.bound.has('stackname') && !m.isDesktop) moveTo(m, call, [homeFolder(m)]);
    move(m, call);
  },
  'push-location': (m, call) => {
    if (!call.bound.has('stackname')) m.state.set(m.pushed, { location: m.location.value, by: call.node, below: m.pushed.value });
    move(m, call);
  },
  'pop-location': popLocation,
  'new-psdrive': mountDrive,
  'remove-psdrive': (m, call) => {
    const name = word(m, call, 'name')?.toLowerCase();
    m.state.set(m.drives, m.drives.value.filter((drive) => drive.name.toLowerCase() !== name));
  },
};

function move(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  if (given) moveTo(m, call, pathsOf(m, given));
  else if (call.binding.incomplete) m.state.set(m.location, lost(call));
  passThrough(m, call);
}

function moveTo(m: Machine, call: CmdletCall, paths: readonly Text[]): void {
  const ways = paths.map((path) => () => m.state.set(m.location, destination(m, call, path)));
  if (ways.length > 1) m.fork(...ways);
  else ways[0]?.();
}

function destination(m: Machine, call: CmdletCall, path: Text): PathInfo {
  const { node } = call;
  // `-` and `+` walk the history, and a bare drive goes to where the session last was on it.
  if (/^([-+]|\w+:)?$/.test(flatten(path)) && !/^(env|hk\w+|cert):$/i.test(flatten(path))) return lost(call);
  const info = locate(m, call.bound.has('path') ? withoutPatterns(path, node) : path, node, changeLocation);
  if (isFailure(info)) {
    m.fail(node, info.error);
    return lost(call);
  }
  const tidy = (folder: Text): Text => (known(folder) === undefined ? trimEnd(folder, cmdletSlashes(m.platform)) : folder);
  return { ...info, path: tidy(info.path), providerPath: tidy(info.providerPath) };
}

function lost({ node }: CmdletCall): PathInfo {
  return locationAt(unknownFolder(node), node);
}

function passThrough(m: Machine, call: CmdletCall): void {
  const isOn = flag(call, 'passthru');
  if (isOn) m.emit(m.location.value);
  else if (isOn === undefined) emitUnknown(m, call);
}

function popLocation(m: Machine, call: CmdletCall): void {
  const top = call.bound.has('stackname') ? undefined : m.pushed.value;
  // With nothing pushed by this script, the caller may have.
  m.state.set(m.location, top?.location ?? lost(call));
  if (top) m.state.set(m.pushed, top.below);
  passThrough(m, call);
}

function mountDrive(m: Machine, call: CmdletCall): void {
  const name = word(m, call, 'name');
  const provider = word(m, call, 'psprovider')?.toLowerCase().replace(/^.*\\/, '');
  const given = call.bound.get('root');
  if (name !== undefined && provider !== undefined && given) {
    const roots = pathsOf(m, given).map((root) => {
      const info = provider === 'filesystem' ? locate(m, root, call.node) : undefined;
      return !info ? root : isFailure(info) ? textFrom(unknown('failed', call.node)) : info.providerPath;
    });
    const drive = { name, provider, root: blurTexts(roots, 'branches'), by: call.node, scope: scopeOfParameter(m, call) ?? m.global };
    m.state.set(m.drives, [...m.drives.value, drive].slice(-32));
  }
  emitUnknown(m, call);
}
