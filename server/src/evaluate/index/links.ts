import { type Target, targets as allTargets } from '../../paths/target';
import { parentOf } from '../../paths/workspace-path';
import { unqualified } from '../../syntax/keys';
import { textOf } from '../../syntax/positions';
import type { Block, Command, If, Node, Script, Span } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { addTo } from '../../values/groups';
import { truthOf } from '../../values/truth';
import { stringsIn } from '../../syntax/attribute-values';
import { readManifest } from '../loading/manifests';
import { commandKey } from './arguments';
import type { Process } from './command-lines';
import { Glance } from './glance';
import { loadsBy, mayLoadBy, tasksRunBy } from './loads';
import { patternOfPlace } from './patterns';

/** One way in which a file makes others run. */
export interface Load {
  /** `dot` shares the loader's variables; `test` is a search for tests. */
  readonly how: 'dot' | 'call' | 'import' | 'test';
  readonly pattern: string;
  /** The code that runs the script's text, and not its file. */
  readonly pipedBy?: Span;
  /** The new process that it runs in, and the code that starts that. */
  readonly process?: Process & { readonly by: Span };
}

/** A load, or a call of a command, with the targets that get as far as it. */
export type Link = ({ readonly load: Load } | { readonly command: string }) & { readonly targets: readonly Target[] };

/** By the function or build task (`task NAME`) that they are in; under the empty name, those outside any. */
export type Links = ReadonlyMap<string, readonly Link[]>;

/** How many commands and conditions of one file are evaluated. */
const maxGlances = 2000;

const hostTest = /is(windows|linux|macos|coreclr)|psversiontable|psedition|env:os\b|osversion|isosplatform/i;

/** `place` is where the script is written, if it is only a text inside another file. */
export function linksIn(script: Script, root: string, place?: Span): Links {
  const links = new Map<string, Link[]>([['', declaredLoads(script, root).map((load) => ({ load, targets: allTargets }))]]);
  let count = 0;

  const collect = (name: string, body: Node, outerTargets: readonly Target[]): void => {
    const own = links.get(name) ?? [];
    links.set(name, own);
    const called = new Set<string>();
    /** Gives the targets that get past the node. */
    const visit = (node: Node, targets: readonly Target[]): readonly Target[] => {
      if (node.kind === 'block') return node.statements.reduce((left, statement) => visit(statement, left), targets);
      if (node.kind === 'if') return visitIf(node, targets);
      if (node.kind === 'command' && isTask(node)) return collectTask(node, targets);
      if (node.kind === 'function') collect(unqualified(node.name.key), node.body, targets);
      else forEachChild(node, (child) => visit(child, targets));
      if (node.kind !== 'command') return targets;
      const command = commandKey(node);
      if (command && !called.has(command)) own.push({ command, targets });
      if (command && targets.length === outerTargets.length) called.add(command);
      if (!mayLoadBy(node) || ++count > maxGlances) return targets;
      for (const task of tasksRunBy(script, node, root)) own.push({ command: `task ${task}`, targets });
      for (const load of loadsBy(script, node, root)) own.push({ load: place ? writtenAt(place, load) : load, targets });
      return targets;
    };
    const visitIf = ({ clauses, otherwise }: If, targets: readonly Target[]): readonly Target[] => {
      const past = new Set<Target>();
      const take = (block: Block | undefined, some: readonly Target[]): void => {
        const through = block ? visit(block, some) : some;
        if (block?.statements.at(-1)?.kind !== 'jump') through.forEach((target) => past.add(target));
      };
      let left = targets;
      for (const { condition, body: block } of clauses) {
        visit(condition, left);
        const truths =
          hostTest.test(textOf(condition)) && ++count <= maxGlances
            ? left.map((target) => truthOf(new Glance(script, target).valueOf(condition)))
            : [];
        take(
          block,
          left.filter((_, index) => truths[index] !== false),
        );
        left = left.filter((_, index) => truths[index] !== true);
      }
      take(otherwise, left);
      return past.size === targets.length ? targets : [...past];
    };
    visit(body, outerTargets);
  };
  /** `task Test Build, { ... }` runs when it is asked for, after the tasks that it names. */
  const collectTask = ({ elements }: Command, targets: readonly Target[]): readonly Target[] => {
    const parts = elements.flatMap((element): readonly Node[] => (element.kind === 'array' ? element.elements : [element]));
    const [name = '', ...needed] = parts.flatMap((part) => (part.kind === 'string' ? `task ${part.value.toLowerCase()}` : []));
    addTo(links, 'task *', { command: name, targets });
    for (const command of needed) addTo(links, name, { command, targets });
    for (const part of parts) if (part.kind === 'scriptBlock') collect(name, part, targets);
    return targets;
  };
  collect('', script.body, allTargets);
  return links;
}

function writtenAt(place: Span, load: Load): Load {
  return { ...load, pipedBy: load.pipedBy && place, process: load.process && { ...load.process, by: place } };
}

function isTask({ key, elements }: Command): boolean {
  return (key === 'task' || key === 'add-buildtask') && elements.some(({ kind }) => kind === 'string');
}

/** A manifest's files, `using module` and `#Requires -Modules`. Their paths start at the file. */
function declaredLoads(script: Script, root: string): Load[] {
  const manifest = readManifest(script);
  const folder = patternOfPlace(root, parentOf(script.source.path) ?? root);
  const usings = script.usings.flatMap(({ what, name }) => (what === 'module' ? stringsIn(name) : []));
  return [...(manifest?.root ? [manifest.root] : []), ...(manifest?.nested ?? []), ...usings, ...script.requires.modules].map(
    (name) => ({ how: 'import', pattern: /[\\/]|\.ps[dm]?1$/i.test(name) ? `${folder}/${name}` : name }),
  );
}
