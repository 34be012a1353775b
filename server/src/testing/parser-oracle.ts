/** Holds the parser against PowerShell's own. Both trees are flattened to facts: `START END KIND DETAIL`. */
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parse } from '../syntax/parse';
import { positionAt } from '../syntax/positions';
import type { Node, Source, Span } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { runPwsh } from './pwsh';

export interface Comparison {
  readonly rejected: readonly string[];
  readonly accepted: number;
  readonly facts: number;
  /** One for each accepted file that does not agree, with its first differences. */
  readonly disagreements: readonly string[];
}

export function scriptsUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.ps[dm]?1$/i.test(entry.name))
    .map((entry) => resolve(entry.parentPath, entry.name))
    .sort();
}

export function compareWithPwsh(paths: readonly string[]): Comparison {
  const answers = askPwsh(paths);
  const rejected: string[] = [];
  const disagreements: string[] = [];
  let facts = 0;
  paths.forEach((path, index) => {
    const theirs = answers[index];
    if (!theirs) return void rejected.push(path);
    facts += theirs.length;
    const source = readSource(path);
    const differences = differencesIn(source, theirs);
    if (differences.length > 0) disagreements.push([path, ...differences.slice(0, 6)].join('\n  '));
  });
  return { rejected, accepted: paths.length - rejected.length, facts, disagreements };
}

export function readSource(path: string): Source {
  const bytes = readFileSync(path);
  return { path, text: new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes) };
}

function askPwsh(paths: readonly string[]): (string[] | null)[] {
  const folder = mkdtempSync(join(tmpdir(), 'pathwise-oracle-'));
  try {
    const list = join(folder, 'files.txt');
    writeFileSync(list, paths.join('\n'));
    const { stdout, stderr } = runPwsh(readFileSync(join(__dirname, 'parser-oracle.ps1'), 'utf8'), { args: [list] });
    const lines = stdout.split('\n').filter((line) => line.trim() !== '');
    if (lines.length !== paths.length) throw new Error(`pwsh answered for ${lines.length} of ${paths.length} files: ${stderr}`);
    return lines.map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function differencesIn(source: Source, theirFacts: readonly string[]): string[] {
  const script = parse(source);
  const ours = new Set(script.problems.map((problem) => fact(problem, 'problem', problem.message)));
  const propertyNames = new Set<Node>();
  walk(script.body, (node) => {
    // In PowerShell's tree a property's name is not a variable.
    if (node.kind === 'property') propertyNames.add(node.variable);
    if (!propertyNames.has(node)) for (const found of factsOf(node)) ours.add(found);
  });
  const theirs = new Set(theirFacts);
  const only = (side: string, these: Set<string>, those: Set<string>) =>
    [...these].filter((found) => !those.has(found)).map((found) => ({ side, found, start: parseInt(found) }));
  return [...only('pathwise', ours, theirs), ...only('pwsh', theirs, ours)]
    .sort((a, b) => a.start - b.start)
    .map(
      ({ side, found, start }) => `line ${positionAt(source, start).line}, only ${side}: ${JSON.stringify(found.slice(0, 120))}`,
    );
}

function fact(span: Span, kind: string, detail = ''): string {
  return `${span.start} ${span.end} ${kind} ${detail}`;
}

function factsOf(node: Node): string[] {
  switch (node.kind) {
    case 'command':
      return [fact(node, node.kind), ...[node.name, ...node.elements].map((element) => fact(element, 'argument'))];
    case 'invocation':
      return [fact(node, node.kind), ...node.args.map((argument) => fact(argument, 'argument'))];
    case 'commandParameter':
      return [fact(node, node.kind, node.name)];
    case 'function':
    case 'method':
      return [fact(node, node.kind, node.name.text)];
    case 'string':
      return [fact(node, node.kind, node.value.replace(/\p{Cs}/gu, '\ufffd'))];
    case 'variable':
      return [fact(node, node.kind, node.scope === 'using' ? '' : node.scope ? `${node.scope}:${node.key}` : node.key)];
    case 'member':
    case 'assignment':
    case 'template':
    case 'number':
    case 'binary':
    case 'unary':
    case 'ternary':
    case 'cast':
    case 'index':
    case 'array':
    case 'hashtable':
    case 'redirection':
    case 'parameter':
    case 'if':
    case 'switch':
    case 'foreach':
    case 'loop':
    case 'try':
    case 'broken':
      return [fact(node, node.kind)];
    default:
      return [];
  }
}
