import { isFailure } from '../../../paths/outcome';
import { changeLocation } from '../../../paths/provider-path';
import { driveOf } from '../../../paths/root';
import { blurTexts } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { cmdletSlashes, trimEnd } from '../../../values/path-algebra';
import { flatten, known, textFrom } from '../../../values/text';
import type { PathInfo, Text } from '../../../values/value';
import { homeFolder } from '../../language/automatic';
import { driveInfo } from '../dotnet/items';
import { forEachOption } from '../../language/loops';
import { type Machine } from '../../state/machine';
import { locationAt, unknownFolder } from '../../state/location';
import { locate } from '../../calls/resolution';
import { pathsOf } from '../../calls/uses';
import { type CmdletCall, emitUnknown, flag, type Handler, pathArgument, word } from './call';
import { withoutPatterns } from './patterns';
import { scopeOfParameter } from './variables';

export const locationCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'get-location': (m, call) => {
    const { value } = m.location;
    const isPresent =
      call.bound.size === 0 || (call.bound.size === 1 && (word(m, call, 'psprovider')?.toLowerCase() ?? '') === value.provider);
    return isPresent ? m.emit(value) : emitUnknown(m, call);
  },
  'set-location': (m, call) => {
    if (!pathArgument(call) && !call.bound.has('stackname') && !m.isDesktop) moveTo(m, call, [homeFolder(m)]);
    move(m, call);
  },
  'push-location': (m, call) => {
    const stack = stackOf(m, call);
    if (stack) m.state.set(stack, { location: m.location.value, by: call.node, below: stack.value });
    move(m, call);
  },
  'pop-location': popLocation,
  'new-psdrive': mountDrive,
  'get-psdrive': (m, call) => {
    const name = call.bound.size === 1 ? word(m, call, 'name')?.toLowerCase() : undefined;
    const drive = m.drives.value.findLast((mounted) => mounted.name.toLowerCase() === name);
    if (drive) m.emit(driveInfo(drive.name, drive.root, call.node));
    else emitUnknown(m, call);
  },
  'remove-psdrive': (m, call) => {
    const name = word(m, call, 'name')?.toLowerCase();
    m.state.set(
      m.drives,
      m.drives.value.filter((drive) => drive.name.toLowerCase() !== name),
    );
  },
};

function move(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  if (given?.value.kind === 'list' && !given.value.open && given.value.items.length > 1)
    m.fail(call.node, `${call.cmdlet.name} takes one path.`);
  else if (given) moveTo(m, call, pathsOf(m, given));
  else if (call.binding.incomplete) m.state.set(m.location, lost(call));
  passThrough(m, call);
}

function moveTo(m: Machine, call: CmdletCall, paths: readonly Text[]): void {
  if (paths.length > 0) forEachOption(m, paths, (path) => m.state.set(m.location, destination(m, call, path)));
}

function destination(m: Machine, call: CmdletCall, path: Text): PathInfo {
  const { node } = call;
  // `-` and `+` walk the history, and a bare drive goes to where the session last was on it.
  const flat = flatten(path);
  const drive = driveOf(flat)?.toLowerCase();
  const isFirstVisit = drive !== undefined && drive.length > 1 && !m.visitedDrives.has(drive);
  if (/^([-+]|\w+:)?$/.test(flat) && !isFirstVisit && !/^(env|variable|function|alias):$/i.test(flat))
    return { ...lost(call), provider: /^(hk\w+|cert):$/i.test(flat) ? undefined : 'filesystem' };
  const info = locate(m, call.bound.has('path') ? withoutPatterns(path, node) : path, node, changeLocation);
  if (drive !== undefined) m.visitedDrives.add(drive);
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

function stackOf(m: Machine, call: CmdletCall): Machine['pushed'] | undefined {
  if (!call.bound.has('stackname')) return m.pushed;
  const name = word(m, call, 'stackname');
  return name ? m.namedStack(name.toLowerCase()) : undefined;
}

function popLocation(m: Machine, call: CmdletCall): void {
  const stack = stackOf(m, call);
  const top = stack?.value;
  // With nothing pushed by this script, the caller may have.
  m.state.set(m.location, top?.location ?? lost(call));
  if (stack && top) m.state.set(stack, top.below);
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
    const drive = {
      name,
      provider,
      root: blurTexts(roots, 'branches'),
      by: call.node,
      scope: scopeOfParameter(m, call) ?? m.global,
    };
    m.state.set(m.drives, [...m.drives.value, drive].slice(-32));
    return m.emit(driveInfo(name, drive.root, call.node));
  }
  emitUnknown(m, call);
}
