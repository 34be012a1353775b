// Which paths and commands depend on the location, and what the workspace holds under a relative path.
import type { Project } from '../loading/project';
import { fitsPattern } from '../loading/reads';
import { platformOf } from '../../paths/target';
import { childOf } from '../../paths/workspace-path';
import type { Node } from '../../syntax/tree';
import { holdsAny } from '../../syntax/walk';
import { constantOf } from '../../values/as-text';
import { sameHole } from '../../values/holes';
import { bare, formOfText } from '../../values/path-facts';
import { concat, flatten, holeMark, leadingHole, loneHole, slice, text } from '../../values/text';
import type { Entry, Hole, Text } from '../../values/value';
import type { Analysis, CommandCall, Moment, PathUse } from './facts';
import { isRootedAt, testsOf } from './knowledge';
import { declarationOf } from './origins';
import { callsAt, callsOf } from './selection';

/** Whether the session is still in the folder that its caller was in. */
export function isAtStart({ location }: Moment): boolean {
  return !location.origin && loneHole(location.path)?.role === 'location';
}

/** Invoke-Build and psake run its tasks in the script's own folder. */
export function isBuildFile(analysis: Analysis): boolean {
  return callsOf(analysis, 'task', 'add-buildtask').length > 0;
}

/** Whether a path is relative whoever runs the script. */
export function isRelative({ target }: Analysis, path: Text): boolean {
  const first = leadingHole(path);
  // A cast to a number also gives an unknown without separators.
  if (first && !['date', 'name', 'environment'].includes(first.role) && first.reason !== 'command') return false;
  const flat = flatten(path);
  return formOfText(path, platformOf(target)) === 'relative' && !standIn.test(flat) && !flat.includes(':');
}

/** The way from the location to a path that is relative, or that starts at the location as `$PWD\a` does. */
export function fromLocation(analysis: Analysis, path: Text): Text | undefined {
  const first = leadingHole(path);
  if (first?.role !== 'location') return isRelative(analysis, path) ? bare(path) : undefined;
  const start = /^.([\\/]+|$)/.exec(flatten(path))?.[0];
  const up = `..${start?.[1] ?? '/'}`.repeat(first.up);
  return start === undefined ? undefined : bare(concat([text(up), slice(path, start.length)]));
}

/** The `Set-Location` or `Push-Location` that the session last moved by. */
export function moveBefore(analysis: Analysis, { location }: Moment): CommandCall | undefined {
  return callsAt(analysis, location.origin).find(({ key }) => key === 'set-location' || key === 'push-location');
}

/** A blank to fill in, an unexpanded variable, or a message or status that a function returned in a path's place. */
const standIn = /^[\s<%$~]|^\{\w+\}|\n|^(\w+ ){2,}\w+\.?$|^(-?[01]|True|False)$/;

const rootTests = new Set(['ispathrooted', 'ispathfullyqualified']);

/** The start of a path that whoever runs the code chooses and may give as a relative one: a parameter, an argument or an answer. */
export function callersStartOf(analysis: Analysis, { paths, at }: Pick<PathUse, 'paths' | 'at'>, path: Text): Hole | undefined {
  const hole = leadingHole(path);
  if (!hole || hole.form === 'full' || isRootedAt(at, path, platformOf(analysis.target))) return undefined;
  // After `if ($Path) { $Path = Convert-Path $Path }`, what is left unresolved is empty.
  const resolved = paths.flatMap((other) => leadingHole(other) ?? []).filter(({ form }) => form === 'full');
  if (resolved.some((other) => sameHole(other, hole)) || testsOf(at, hole).some(({ by }) => rootTests.has(by))) return undefined;
  // So is it where another branch has put a folder before it.
  if (paths.some(({ pieces }) => pieces.some((piece, index) => index > 0 && piece.kind === 'hole' && sameHole(piece, hole))))
    return undefined;
  if (hole.role !== 'parameter')
    return hole.name === '' && !hole.source && callsAt(analysis, hole.origin)[0]?.key === 'read-host' ? hole : undefined;
  if (hole.origin === analysis.script.body) return hole;
  // A library's own type has made of the argument whatever it likes.
  if (hole.parameter?.type?.startsWith('system.') === false) return undefined;
  const declared = declarationOf(hole);
  const mustBeRooted = declared?.attributes.some(({ positional }) => positional.some((test) => asksForRoot(test)));
  return declared && !mustBeRooted ? hole : undefined;
}

function asksForRoot(validation: Node): boolean {
  return holdsAny(
    [validation],
    (node) =>
      rootTests.has((node.kind === 'invocation' && node.key) || '') ||
      (node.kind === 'commandParameter' && node.key === 'isabsolute'),
  );
}

const maxMatches = 20;

/** What a relative path names from a folder, in any letter case. An unknown part matches any text within one name. */
export function entryUnder(files: Project['files'], folder: string, path: Text): Entry | undefined {
  let places = [folder];
  for (const name of flatten(path).split(/[\\/]/)) {
    const pattern = name.replace(/[[\]`]/g, '`$&').replaceAll(holeMark, '*');
    const namesIn = (place: string): string[] => (/^\.{0,2}$/.test(name) ? [name] : files.search(place, pattern, fitsPattern));
    places = places
      .flatMap((place) => (files.kindOf(place) === 'folder' ? namesIn(place).map((one) => childOf(place, one)) : []))
      .slice(0, maxMatches);
  }
  return places[0] === undefined ? undefined : files.kindOf(places[0]);
}

/** Programs that look for their repository or project in the location, by the words that they are given. */
const projectCommands =
  /^(git (add|branch|checkout|clean|commit|describe|diff|fetch|grep|log|ls-files|merge(-base)?|pull|push|remote|reset|rev-list|rev-parse|show|stash|status|submodule|symbolic-ref|tag)( |$)|npm (ci|install|run \S+|start|test)( -\S+)*$|(dotnet|cargo) (build|pack|publish|run|test|restore)( (-c|--configuration) \S+| --[\w-]+)*$)/;

/** A command that is given no folder, and takes the location for it. */
export function worksInLocation({ key, callee, words, input, binding }: CommandCall): boolean {
  if (key === 'get-childitem')
    return !input && binding?.incomplete === false && !binding.bound.has('path') && !binding.bound.has('literalpath');
  if (callee !== 'program') return false;
  const spelt = words.map(({ name, argument }) => (name ? `-${name}` : (constantOf(argument?.value) ?? holeMark)));
  return projectCommands.test([key.replace(/\.exe$/, ''), ...spelt].join(' ')) && !spelt.includes('-g');
}
