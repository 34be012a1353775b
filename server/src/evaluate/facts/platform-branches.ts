// Which system's paths does a branch name? A branch that a host never takes leaves no other facts.
import type { Platform } from '../../paths/target';
import type { Node, Script, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { perObject } from './memo';

const strings: Readonly<Record<Platform, RegExp>> = {
  unix: /^~?\/(usr|etc|var|opt|tmp|home|bin|Library|\.\w+)\b|^\/(\w+\/|$)|^:$|^\.(config|local|cache)\b/i,
  windows: /\b[a-z]:\\|\.(exe|cmd|bat)\b/i,
};
const variables: Readonly<Record<Platform, RegExp>> = {
  unix: /^(home|tmpdir|xdg_\w+)$/,
  windows: /^(\w*appdata|userprofile|program.+|te?mp|windir|system\w+)$/,
};

function holdsAny(code: readonly Node[], passes: (node: Node) => boolean): boolean {
  let isFound = false;
  for (const root of code) walk(root, (node) => !(isFound ||= passes(node)));
  return isFound;
}

export function namesPathsOf(platform: Platform, code: readonly Node[]): boolean {
  return holdsAny(code, (node) =>
    node.kind === 'variable'
      ? node.scope === 'env' && variables[platform].test(node.key)
      : (node.kind === 'string' || node.kind === 'templateText') && strings[platform].test(node.value),
  );
}

function needsUnix(node: Node): boolean {
  if (node.kind === 'command') return /^(sudo|brew|apt(-get)?|xcrun|xcodebuild|chmod|chown)$/.test(node.key ?? '');
  if (node.kind === 'variable') return node.scope === 'env' && node.name === 'HOME';
  const [start] = node.kind === 'template' ? node.parts : [node];
  const isOwnStart = start?.kind === 'string' || (start !== node && start?.kind === 'templateText');
  return isOwnStart && /^(sudo |\/(usr|etc|var|opt|Applications|Library)(\/|$))/.test(start.value);
}

/** It needs a program or a folder of Unix, names none of Windows, and never asks where it is. */
export const isWrittenForUnix = perObject(
  ({ body }: Script): boolean =>
    holdsAny([body], needsUnix) &&
    !namesPathsOf('windows', [body]) &&
    !asksForVersion(body) &&
    !holdsAny([body], (node) =>
      node.kind === 'variable' ? node.key === 'iswindows' : node.kind === 'templateText' && /^\\\w\w/.test(node.value),
    ),
);

/** It names paths or programs of Windows, needs nothing of Unix, and never asks where it is. */
export const isWrittenForWindows = perObject(
  (body: ScriptBlock): boolean =>
    namesPathsOf('windows', [body]) &&
    !holdsAny([body], (node) => needsUnix(node) || (node.kind === 'variable' && /^is(windows|linux|macos)$/.test(node.key))),
);

export function asksForVersion(statement: Node): boolean {
  return holdsAny([statement], (node) => node.kind === 'variable' && /^(psversiontable|psedition|os)$/.test(node.key));
}
