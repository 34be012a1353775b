// Every place where a script names something on the workspace's disk, as a folder to start from and the text that follows.
import type { Analysis, Join, Moment, PathUse } from '../../evaluate/facts/facts';
import { fullPathAt } from '../../evaluate/facts/full-paths';
import { isFailure } from '../../paths/outcome';
import { formOf } from '../../paths/root';
import { type Platform, platformOf, type Target } from '../../paths/target';
import { parentOf } from '../../paths/workspace-path';
import { textsOf } from '../../values/as-text';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script, StringLiteral } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { folderHole } from '../../values/holes';
import { afterPrefix, formOfText, isFull } from '../../values/path-facts';
import { concat, flatten, holeMark, leadingHole, slice, text, textFrom } from '../../values/text';
import type { Text } from '../../values/value';
import { type Usage, usageOf, type Wildcards, wildcardsOf } from './usage';
import { withoutParentheses } from './writing';

export interface Reference {
  readonly node: Node;
  readonly platform: Platform;
  /** The expression's value. */
  readonly path: Text;
  /** The full path of what the expression starts from. */
  readonly base: Text;
  /** The rest, as far as its names are known. Empty where the expression only passes a path on. */
  readonly tail: Text;
  /** False where unknown names follow, so that this is only the folder that they lie in. */
  readonly isComplete: boolean;
  /** Whether the script spells it from the location or process directory, with no folder before it. */
  readonly isRelative: boolean;
  readonly wildcards: Wildcards;
  readonly at: Moment | undefined;
}

/** The keys of a module manifest whose values start at the manifest's folder. */
const manifestKeys = /^(rootmodule|moduletoprocess|nestedmodules|(scripts|types|formats)toprocess|requiredassemblies|filelist)$/i;

/** In the order of evaluation within each node, and with those of other files that this script's calls reach. */
export function referencesIn(analysis: Analysis): Reference[] {
  const usage = usageOf(analysis);
  const nested = new Set(analysis.joins.flatMap((join) => firstPartOf(join) ?? []));
  const joins = analysis.joins.filter(({ node }) => !nested.has(node)).flatMap((join) => ofJoin(analysis, usage, join));
  const uses = [...usage.usesAt]
    .flatMap(([, group]) => group)
    .filter(({ command, piped }) => !piped && !/^(Join|Split)-Path$/.test(command));
  return [
    ...joins,
    ...uses.flatMap((use) => ofUse(analysis, usage, use)),
    ...passedOn(analysis),
    ...unreached(analysis, usage),
    ...declaredReferences(analysis),
  ];
}

/** Nothing is known of another module's command, but an argument that starts with `.\` or `..\` is plainly a path. */
function passedOn(analysis: Analysis): Reference[] {
  return analysis.commands
    .filter(({ callee }) => callee === 'unknown')
    .flatMap(({ words, at }) =>
      words.flatMap(({ argument }) => {
        const paths = argument ? textsOf(argument.value).filter((path) => /^\.\.?[\\/]/.test(flatten(path))) : [];
        return paths.flatMap((path) => (argument ? referenceOf(analysis, argument.node, path, 0, at, 'powershell') : []));
      }),
    );
}

/** The arguments of programs that do not look like paths, read as if they were. A path may get a name with a space or a `$`. */
export function otherProgramArguments(analysis: Analysis): Reference[] {
  const { usesAt } = usageOf(analysis);
  return analysis.commands
    .filter(({ callee }) => callee === 'program')
    .flatMap(({ words, at }) =>
      words.flatMap(({ argument }) => {
        if (!argument || usesAt.has(argument.node)) return [];
        const paths = textsOf(argument.value).filter((path) => formOfText(path, platformOf(analysis.target)) === 'relative');
        return paths.flatMap((path) => referenceOf(analysis, argument.node, path, 0, at, 'powershell'));
      }),
    );
}

/** Code behind a switch that is off today is not evaluated, but `"$PSScriptRoot\a.ps1"` there needs no evaluation. */
function unreached({ script: { source, body }, target }: Analysis, { joinsAt }: Usage): Reference[] {
  const folder = parentOf(source.path);
  if (folder === undefined || !/\$PSScriptRoot[\\/]/i.test(source.text)) return [];
  const base = textFrom(folderHole('script', folder));
  const found: Reference[] = [];
  walk(body, (node) => {
    const [root, rest, more] = node.kind === 'template' && !joinsAt.has(node) ? node.parts : [];
    if (!root || more || rest?.kind !== 'templateText' || !/^\$PSScriptRoot$/i.test(textOf(root))) return;
    if (!/^[\\/][^\r\n"]*$/.test(rest.value)) return;
    const tail = text(rest.value, rest);
    found.push({ ...writtenOut(node, target, base, tail), path: concat([base, tail]) });
  });
  return found;
}

function writtenOut(node: Node, target: Target, base: Text, tail: Text): Reference {
  const platform = platformOf(target);
  return { node, platform, path: tail, base, tail, isComplete: true, isRelative: false, wildcards: 'never', at: undefined };
}

function firstPartOf({ node, parts: [first] }: Join): Node | undefined {
  return first && first.node !== node && contains(node, first.node) ? withoutParentheses(first.node) : undefined;
}

/** The values of the first part, or of its own first part where that is a join too. */
function basesOf(usage: Usage, join: Join): Text[] {
  let joins: readonly Join[] = [join];
  for (;;) {
    const part = joins[0] && firstPartOf(joins[0]);
    const inner = part && usage.joinsAt.get(part);
    if (!inner) return joins.flatMap(({ parts: [first] }) => (first ? textsOf(first.value) : []));
    joins = inner;
  }
}

function ofJoin(analysis: Analysis, usage: Usage, join: Join): Reference[] {
  const platform = platformOf(analysis.target);
  const results = textsOf(join.result).filter((result) => isFull(result, platform));
  const bases = results.length > 0 ? basesOf(usage, join) : [];
  return results.flatMap((result) => {
    const base = bases.find((one) => afterPrefix(result, one));
    if (!base) return [];
    const flat = flatten(result);
    const { length } = flatten(base);
    // In "$name.ps1" the base ends within a name.
    const start = /[\\/]|^.?$/.test(flat.slice(length - 1, length + 1)) ? length : lastSeparator(flat, length);
    if (start <= 0) return [];
    return [...absoluteStart(analysis, base, join.at), ...referenceOf(analysis, join.node, result, start, join.at, 'powershell')];
  });
}

function ofUse(analysis: Analysis, usage: Usage, { node, paths, at, consumer }: PathUse): Reference[] {
  const platform = platformOf(analysis.target);
  return paths.flatMap((path) => {
    if (formOfText(path, platform) === 'relative') return referenceOf(analysis, node, path, 0, at, consumer);
    if (!isFull(path, platform) || usage.joinsAt.has(withoutParentheses(node))) return [];
    const written = path.pieces.length === 1 ? absoluteStart(analysis, path, at) : [];
    if (written[0]?.node === node) return written;
    const flat = flatten(path);
    const hole = flat.indexOf(holeMark, 1);
    const start = hole < 0 ? flat.length : lastSeparator(flat, hole) + 1;
    return [...written, ...(start > 0 ? referenceOf(analysis, node, path, start, at, consumer) : [])];
  });
}

/** A full path that is written out starts from its root. */
function absoluteStart(analysis: Analysis, path: Text, at: Moment): Reference[] {
  const [first, second] = path.pieces;
  const root = first?.kind === 'literal' && !second ? /^(?:[a-z]:)?[\\/](?![\\/])/i.exec(first.text)?.[0] : undefined;
  return root && first?.kind === 'literal' && first.origin
    ? referenceOf(analysis, first.origin, path, root.length, at, 'powershell')
    : [];
}

function referenceOf(
  analysis: Analysis,
  node: Node,
  path: Text,
  start: number,
  at: Moment,
  consumer: PathUse['consumer'],
): Reference[] {
  // Only a script's folder, the starting folder or a path that is written out can lead into the workspace.
  const role = leadingHole(path)?.role;
  if (role !== undefined && !/^(script|location|process)$/.test(role)) return [];
  const base = fullPathAt(analysis, start === 0 ? text('.') : slice(path, 0, start), at, consumer);
  if (isFailure(base)) return [];
  const flat = flatten(path);
  const hole = flat.indexOf(holeMark, start);
  const tail = hole < 0 ? slice(path, start) : slice(path, start, lastSeparator(flat, hole) + 1);
  const wildcards = /[[\]`]/.test(flat) ? wildcardsOf(analysis, [path]) : 'never';
  const platform = platformOf(analysis.target);
  return [{ node, platform, path, base, tail, isComplete: hole < 0, isRelative: start === 0, wildcards, at }];
}

function lastSeparator(flat: string, before: number): number {
  return Math.max(flat.lastIndexOf('\\', before - 1), flat.lastIndexOf('/', before - 1));
}

/** The paths of `using` statements and of a manifest, which start at their own file and are never evaluated. */
export function declaredPaths({ source, usings, body }: Script): StringLiteral[] {
  const found = usings.flatMap(({ what, name }) => (what !== 'namespace' && name.kind === 'string' ? [name] : []));
  const [table] = /\.psd1$/i.test(source.path) ? (body.endBlock?.statements ?? []) : [];
  for (const { key, value } of table?.kind === 'hashtable' ? table.entries : []) {
    if (key.kind !== 'string' || !manifestKeys.test(key.value)) continue;
    walk(value, (node) => {
      if (node.kind === 'string') found.push(node);
      return node.kind !== 'hashtable';
    });
  }
  return found;
}

export function declaredReferences({ script, target }: Analysis): Reference[] {
  const folder = parentOf(script.source.path);
  if (folder === undefined) return [];
  // A bare name is looked up among the installed modules and assemblies.
  const paths = declaredPaths(script).filter(
    ({ value }) => formOf(value, 'windows') === 'relative' && /[\\/]|\.(ps\w+|cdxml|dll|txt|md|json|xml)$/i.test(value),
  );
  return paths.map((node) => writtenOut(node, target, textFrom(folderHole('script', folder)), text(node.value, node)));
}
