import { childOf, parentOf } from '../../paths/workspace-path';
import type { Command, Node, Script } from '../../syntax/tree';
import { append, cmdletSlashes } from '../../values/path-algebra';
import { known, text } from '../../values/text';
import type { Text } from '../../values/value';
import { scriptFolder } from '../language/automatic';
import { findScript, placesOf } from '../loading/files';
import { noteScript, stepsFor } from '../state/budget';
import { bind } from './binding';
import { defineClass } from './classes';
import { note } from './commands';
import { noteNamespaces } from '../loading/type-keys';
import { evaluate, outermostPlace } from '../language/expressions';
import { newFacts } from '../facts/fact-lists';
import type { Frame } from '../facts/facts';
import { follow, isWorthFollowing } from './following';
import { activate, frameFor, runBody } from './functions';
import type { Machine } from '../state/machine';
import { importModule } from './modules';
import { newScope } from '../state/scope';
import { signatureOf } from '../facts/signatures';
import { toTexts } from '../language/strings';
import { recordUse } from './uses';
import type { Call } from './words';
import { noSwitches, recordAccess } from './accesses';
import { filesOfManifest } from '../loading/manifests';
import { isTestFile } from '../facts/audience';

const maxIncludeDepth = 16;

/** Dot-sources or calls the script, or each of those that a listing found. Tells whether it could be read. */
export function runScriptFile(m: Machine, path: Text, node: Command, call: Call): boolean {
  const places = placesOf(m, path);
  const isListing = places?.length !== 1;
  const scripts = (places ?? []).flatMap((place) =>
    isListing && (!/\.ps1$/i.test(place) || isTestFile(place)) ? [] : (findScript(m, place) ?? []),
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

/** What PowerShell does before a script's first statement: `using module`, a manifest's files, and classes. */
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
  for (const node of filesOfManifest(script)) {
    const value = text(node.value, node);
    const paths = [append(scriptFolder(m, script.source), value, cmdletSlashes(m.platform))];
    recordAccess(m, { node, value, site: node, command: 'Import-Module', effect: 'read', entry: 'file', paths }, noSwitches);
  }
  for (const statement of script.body.endBlock?.statements ?? []) if (statement.kind === 'class') defineClass(m, statement);
}
