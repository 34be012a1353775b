// The scripts whose evaluation may meet a value that another script writes.
import { membersOf, moduleRootOf } from '../../evaluate/driver/module-context';
import { commandKey } from '../../evaluate/index/arguments';
import type { Project } from '../../evaluate/loading/project';
import { ancestorsOf } from '../../rules/fixing/edits';
import { aliasesIn } from '../../syntax/attribute-values';
import { effectsOf } from '../../syntax/effects';
import { unqualified } from '../../syntax/keys';
import type { Node, Script, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { documentPathOf } from '../../units/unit';
import { isOnlySaid } from './standalone';

export class Receivers {
  /** By their keys. */
  readonly scripts = new Set<string>();
  private readonly functions = new Set<string>();

  constructor(private readonly project: Project) {}

  /** A function that sets no variable outside itself gives the value of a node only to its callers. */
  addFor(script: Script, nodes: readonly Node[]): void {
    const path = documentPathOf(script.source.path);
    const chains = nodes.filter((node) => !isOnlySaid(script, node)).map((node) => ancestorsOf(script, node));
    const holders = chains.map((chain) => chain.findLast((node) => node.kind === 'function'));
    if (chains.length > 0) this.add([path]);
    if (holders.some((holder) => !holder || setsOuterVariables(holder.body))) this.addAround(path, chains.some(mayStore));
    else for (const one of holders) if (one) this.addCallersOf(path, [one.name.key, ...aliasesIn(one.body.attributes)]);
  }

  /** A script, those that load it, and those that read its variables or call its functions. */
  addAround(path: string, setsVariables = true): void {
    const { project } = this;
    const index = project.indexFor(path);
    const script = project.find(path);
    const root = script && moduleRootOf(project, script)?.source.path;
    this.add([path, ...index.above([path, ...(root === undefined ? [] : [root])])]);
    if (root !== undefined) this.add([root, ...membersOf(project, root)]);
    if (setsVariables) this.add(index.dotSourcedBy([path]));
  }

  private addCallersOf(path: string, names: readonly string[]): void {
    for (const name of names.map(unqualified)) {
      if (this.functions.has(name)) continue;
      this.functions.add(name);
      for (const file of this.project.indexFor(path).mayHold(name)) {
        // A manifest only lists the name.
        const script = /\.psd1$/i.test(file) ? undefined : this.project.find(file);
        if (script) this.addFor(script, namingsOf(script, name));
      }
    }
  }

  private add(paths: Iterable<string>): void {
    for (const path of paths) this.scripts.add(this.project.keyOf(path));
  }
}

function setsOuterVariables(body: ScriptBlock): boolean {
  const { changed, changedByFunctions } = effectsOf(body);
  return changed.size + changedByFunctions.size > 0;
}

/** False for what is written in a command that is a statement of its own, unless that sets a variable. */
function mayStore(ancestors: readonly Node[]): boolean {
  const isPlain = (node: Node): boolean =>
    node.kind === 'command'
      ? !/^(set|new)-/.test(commandKey(node) ?? '')
      : /^(block|scriptBlock|template|parentheses|if|try)$/.test(node.kind);
  return !ancestors.every(isPlain);
}

/** As a command, or as the argument that gives it an alias. */
function namingsOf({ body }: Script, name: string): Node[] {
  const found: Node[] = [];
  walk(
    body,
    (node) => void (node.kind === 'string' && node.value.toLowerCase().replace(/^.*\\/, '') === name && found.push(node)),
  );
  return found;
}
