// Which system's paths does a branch name? A branch that a host never takes leaves no other facts.
import type { Platform } from '../../paths/target';
import { childOf, parentOf } from '../../paths/workspace-path';
import type { Node, Script, ScriptBlock } from '../../syntax/tree';
import { holdsAny } from '../../syntax/walk';
import type { Project } from '../loading/project';
import { perObject } from './memo';

const strings: Readonly<Record<Platform, RegExp>> = {
  unix: /^~?\/(usr|etc|var|opt|tmp|home|bin|Library|\.\w+)\b|^\/(\w+\/|$)|^:$|^\.(config|local|cache)\b/i,
  windows: /\b[a-z]:\\|\.(exe|cmd|bat)\b/i,
};
const variables: Readonly<Record<Platform, RegExp>> = {
  unix: /^(home|tmpdir|xdg_\w+)$/,
  windows: /^(\w*appdata|userprofile|program.+|te?mp|windir|system\w+)$/,
};

export function namesPathsOf(platform: Platform, code: readonly Node[]): boolean {
  return holdsAny(code, (node) =>
    node.kind === 'variable'
      ? node.scope === 'env' && variables[platform].test(node.key)
      : (node.kind === 'string' || node.kind === 'templateText') && strings[platform].test(node.value),
  );
}

const unixPrograms = ['sudo', 'brew', 'apt', 'apt-get', 'xcrun', 'xcodebuild', 'chmod', 'chown'];

function needsUnix(node: Node): boolean {
  if (node.kind === 'command') return unixPrograms.includes(node.key ?? '');
  if (node.kind === 'variable') return node.scope === 'env' && node.name === 'HOME';
  const [start] = node.kind === 'template' ? node.parts : [node];
  const isOwnStart = start?.kind === 'string' || (start !== node && start?.kind === 'templateText');
  return isOwnStart && /^(sudo |\/(usr|etc|var|opt|Applications|Library)(\/|$))/.test(start.value);
}

/** It names no program or folder of Windows, and never asks where it is. */
const ignoresWindows = perObject(
  ({ body }: Script): boolean =>
    !namesPathsOf('windows', [body]) &&
    !asksForVersion(body) &&
    !holdsAny([body], (node) =>
      node.kind === 'variable' ? node.key === 'iswindows' : node.kind === 'templateText' && /^\\\w\w/.test(node.value),
    ),
);

/** It needs a program or a folder of Unix, and takes no notice of Windows. */
export const isWrittenForUnix = perObject(
  (script: Script): boolean => holdsAny([script.body], needsUnix) && ignoresWindows(script),
);

const maxNeighbours = 60;

export function scriptsBeside(project: Project, { source }: Script): string[] {
  const folder = parentOf(source.path);
  if (folder === undefined) return [];
  const names = project.files.search(folder, '', isScriptName);
  return names.slice(0, maxNeighbours).map((name) => childOf(folder, name));
}

const isScriptName = (_: string, name: string): boolean => /\.psm?1$/i.test(name);

/** Whether a script in its folder runs a program of Unix, and none takes notice of Windows. */
export function liesAmongScriptsForUnix(project: Project, script: Script): boolean {
  const { path, embedding } = script.source;
  const [index, folder] = [project.indexFor(path), parentOf(path)];
  const isRunBeside = (name: string): boolean => index.filesThat('calls', name, (other) => parentOf(other) === folder).length > 0;
  return (
    !embedding &&
    unixPrograms.some(isRunBeside) &&
    [script, ...scriptsBeside(project, script).flatMap((other) => project.find(other) ?? [])].every(ignoresWindows)
  );
}

export function isMeantForUnix(project: Project, script: Script): boolean {
  return isWrittenForUnix(script) || liesAmongScriptsForUnix(project, script);
}

/** It names paths or programs of Windows, needs nothing of Unix, and never asks where it is. */
export const isWrittenForWindows = perObject(
  (body: ScriptBlock): boolean =>
    namesPathsOf('windows', [body]) &&
    !holdsAny([body], (node) => needsUnix(node) || (node.kind === 'variable' && /^is(windows|linux|macos)$/.test(node.key))),
);

export function asksForVersion(statement: Node): boolean {
  return holdsAny(
    [statement],
    (node) => node.kind === 'variable' && (node.scope === 'env' ? /^os$/ : /^(psversiontable|psedition)$/).test(node.key),
  );
}
