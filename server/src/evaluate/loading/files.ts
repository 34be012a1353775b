import { matchesWildcard } from '../../paths/wildcards';
import { childOf, fromNative, parentOf, relativeFrom } from '../../paths/workspace-path';
import type { Command, Node, Script } from '../../syntax/tree';
import { absoluteText, append, cmdletSlashes } from '../../values/path-algebra';
import { placeOf, startPlaceOf } from '../../values/path-facts';
import { known } from '../../values/text';
import type { Text } from '../../values/value';
import { effectsOf } from '../calls/effects';
import { scriptFolder } from '../language/automatic';
import { bind } from '../calls/binding';
import { defineClass } from '../calls/classes';
import { note } from '../calls/commands';
import { noteNamespaces } from '../language/conversions';
import { evaluate, outermostPlace } from '../language/expressions';
import { newFacts } from '../facts/fact-lists';
import type { Frame } from '../facts/facts';
import { follow, isWorthFollowing } from '../calls/following';
import { activate, frameFor, runBody } from '../calls/functions';
import type { Machine } from '../state/machine';
import { importModule } from './modules';
import { newScope } from '../state/scope';
import { signatureOf } from '../calls/signatures';
import { toTexts } from '../language/strings';
import { recordUse } from '../calls/uses';
import type { Call } from '../calls/words';

const maxIncludeDepth = 16;
const maxListedFiles = 5000;

interface Budget {
  readonly own: number;
  readonly calls: number;
}

/** An edit may change a script's body in place, and its earlier text keeps the budget that it had. */
const budgets = new WeakMap<Script, Budget>();

/** The steps that a script of this size earns: for its own code, and for the calls that it makes. */
export function stepsFor(script: Script): Budget {
  let budget = budgets.get(script);
  if (!budget) {
    // Rounded, so that few edits change it.
    const size = Math.round(effectsOf(script.body).size / 400) * 400;
    budgets.set(script, (budget = { own: Math.min(20_000 + 40 * size, 400_000), calls: Math.min(6000 + 3 * size, 100_000) }));
  }
  return budget;
}

/** Makes another file part of the run, with the steps that it earns. */
export function noteScript(m: Machine, script: Script): void {
  if (!m.scripts.has(script.source)) m.stepLimit += stepsFor(script).own;
  m.scripts.set(script.source, script);
}

/** The files and folders of the workspace that a path may name: one, or for a listed item all that match. */
export function placesOf(m: Machine, written: Text): string[] | undefined {
  const path = absoluteText(written, m.location.value.providerPath, 'location', m.platform);
  const place = placeOf(path) ?? assumedPlace(m, path);
  if (place !== undefined) return [place];
  const start = startPlaceOf(path);
  if (start === undefined) return undefined;
  let pattern = '';
  for (const piece of path.pieces.slice(1)) {
    if (piece.kind === 'hole' && piece.role !== 'name' && piece.role !== 'subfolders') return undefined;
    pattern += piece.kind === 'literal' ? piece.text : piece.role === 'name' ? `\0${piece.name || '*'}` : '\0\0/';
  }
  return pattern
    .split(/[\\/]/)
    .filter(Boolean)
    .reduce((folders, segment) => folders.flatMap((folder) => matching(m, folder, segment)).slice(0, maxListedFiles), [start]);
}

/** In a segment, NUL marks a wildcard pattern, and two of them any depth of folders. */
function matching(m: Machine, folder: string, segment: string): string[] {
  const { files } = m.project;
  if (!segment.includes('\0')) return [childOf(folder, segment)];
  if (segment !== '\0\0') {
    const pattern = segment.replaceAll('\0', '');
    return files
      .list(folder)
      .filter(({ name }) => matchesWildcard(pattern, name, false))
      .map(({ name }) => childOf(folder, name));
  }
  const folders = [folder];
  for (const one of folders) {
    for (const { name, kind } of folders.length < 500 ? files.list(one) : [])
      if (kind === 'folder' && !name.startsWith('.')) folders.push(childOf(one, name));
  }
  return folders;
}

/** Where the script is only taken to live elsewhere, its neighbours are still read from its real folder. */
function assumedPlace(m: Machine, path: Text): string | undefined {
  const [whole, assumed, real] = [known(path), m.assumptions.scriptPath, parentOf(m.entry.source.path)];
  if (whole === undefined || assumed === undefined || real === undefined) return undefined;
  const route = relativeFrom(parentOf(fromNative(assumed, m.platform)) ?? '', fromNative(whole, m.platform));
  return route === undefined ? undefined : childOf(real, route);
}

/** Windows finds a file in any letter case, whatever disk the workspace is on. */
export function findScript(m: Machine, place: string): Script | undefined {
  if (!/\.ps[dm]?1$/i.test(place)) return undefined;
  const spelt = (path: string): string | undefined => {
    const parent = parentOf(path);
    if (m.project.files.kindOf(path) || parent === undefined) return path;
    const folder = spelt(parent);
    const entry =
      folder && m.project.files.list(folder).find(({ name }) => childOf(parent, name).toLowerCase() === path.toLowerCase());
    return entry ? childOf(folder, entry.name) : undefined;
  };
  const found = m.project.find(place);
  const other = found || m.project.files.ignoresCase ? undefined : spelt(place);
  const script = found ?? (other === undefined || other === place ? undefined : m.project.find(other));
  m.loads++;
  if (script) m.visits.consult(script.body);
  return script;
}

/** Dot-sources or calls the script, or each of those that a listing found. Tells whether it could be read. */
export function runScriptFile(m: Machine, path: Text, node: Command, call: Call): boolean {
  const places = placesOf(m, path);
  const isListing = places?.length !== 1;
  const scripts = (places ?? []).flatMap((place) =>
    isListing && (!/\.ps1$/i.test(place) || /\.tests\.ps1$/i.test(place)) ? [] : (findScript(m, place) ?? []),
  );
  if (!places || (!isListing && scripts.length === 0)) return false;
  for (const script of scripts) {
    const binding = bind(signatureOf(script.body), call.words, call.incomplete ?? false);
    note(m, node, call, script.source.path.toLowerCase(), 'script', { binding });
    const scope = node.operator === '.' ? m.scope : () => newScope(m.state, m.scope, 'script');
    const run = (): void =>
      enterScript(m, script, node, () =>
        activate(m, frameFor(m, 'script', script.source.path, script.body, call), scope, () => {
          runPreamble(m, script);
          runBody(m, script.body, binding, call);
        }),
      );
    const mark = m.state.mark();
    if (node.operator === '.') run();
    else if (isListing || !isWorthFollowing(m, script.body, call) || !follow(m, script.body, run)) return false;
    // A listing may leave out the file that throws.
    if (isListing && !m.state.alive) m.state.undoTo(mark);
  }
  return true;
}

/** Runs another file's statements, unless they are running already. */
export function enterScript(m: Machine, script: Script, node: Node, run: () => void): void {
  let depth = 0;
  for (let frame: Frame | undefined = m.frame; frame; frame = frame.parent) {
    if (frame.body === script.body) return;
    if (frame.kind === 'script') depth++;
  }
  if (depth > maxIncludeDepth)
    return m.reachLimit(
      outermostPlace(m, node),
      `Pathwise did not follow this script: files load each other more than ${maxIncludeDepth} deep.`,
    );
  const { facts, factsByFile, callAllowance } = m;
  noteScript(m, script);
  if (script.problems.length > 0 && !factsByFile) m.sawUnreadCode = true;
  if (factsByFile) {
    m.facts = factsByFile.get(script.source.path) ?? newFacts();
    factsByFile.set(script.source.path, m.facts);
    m.callAllowance = stepsFor(script).calls;
  }
  run();
  m.facts = facts;
  if (factsByFile) m.callAllowance = callAllowance;
}

/** What PowerShell does before a script's first statement: `using module`, and classes. */
export function runPreamble(m: Machine, script: Script): void {
  noteNamespaces(script);
  for (const { what, name } of script.usings) {
    const folder = parentOf(script.source.path);
    if (what !== 'module' || folder === undefined) continue;
    const [path] = toTexts(m, evaluate(m, name), name);
    const written = path && known(path);
    // A relative path here starts at the script, not at the location.
    if (!path || !written || !/^\.\.?[\\/]/.test(written)) continue;
    const full = append(scriptFolder(m, script.source), path, cmdletSlashes(m.platform));
    recordUse(m, {
      node: name,
      value: path,
      site: name,
      command: 'using module',
      consumer: 'powershell',
      effect: 'run',
      paths: [full],
    });
    importModule(m, childOf(folder, written), name);
  }
  for (const statement of script.body.endBlock?.statements ?? []) if (statement.kind === 'class') defineClass(m, statement);
}
