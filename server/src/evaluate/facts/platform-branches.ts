// Which system's paths does a branch name? A branch that a host never takes leaves no other facts.
import type { Platform } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { walk } from '../../syntax/walk';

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

export function asksForVersion(statement: Node): boolean {
  return holdsAny([statement], (node) => node.kind === 'variable' && /^(psversiontable|psedition|os)$/.test(node.key));
}
