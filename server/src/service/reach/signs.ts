// What in a script's text shows that one of its paths may lead through some item.
import { commandKey, firstArgument } from '../../evaluate/index/arguments';
import { matchesWildcard } from '../../paths/wildcards';
import { nameOf, parentOf } from '../../paths/workspace-path';
import { textOf } from '../../syntax/positions';
import type { Command, Node, Script, Source } from '../../syntax/tree';
import { nodesAt, walk } from '../../syntax/walk';
import type { Move } from '../feature-types';
import { isOnlySaid } from './standalone';

/** An item that is looked for, with where it goes if it moves. */
export type Sought = Pick<Move, 'from'> & Partial<Move>;

export interface Signs {
  /** The strings that spell the name or a part of it. Other scripts may get their values. */
  readonly spellings: readonly Node[];
  /** It may list the item, put its name together, or cut that out of a longer text. That shows in the script's own analysis. */
  readonly mayCompute: boolean;
  /** The two halves of the name. They mean the item only in a script that sees both. */
  readonly hasStem: boolean;
  readonly hasExtension: boolean;
}

const ownPlace = /\$\{?(\w+:)?(myinvocation|pscommandpath)/i;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const never = /(?!)/;

export class SignFinder {
  private readonly name: string;
  private readonly stem: string;
  /** The name that it will have in the same folder. */
  private readonly newName: string | undefined;
  private readonly asWord: RegExp;
  private readonly asExtension: RegExp;
  private readonly asPart: RegExp;

  constructor({ from, to }: Sought) {
    const name = (this.name = nameOf(from).toLowerCase());
    const stem = (this.stem = name.replace(/(?<=.)\.\w+$/, ''));
    this.newName = to !== undefined && parentOf(to) === parentOf(from) ? nameOf(to) : undefined;
    this.asWord = new RegExp(`(?<![\\w-])${escaped(name)}(?![\\w-])`);
    this.asExtension = stem === name ? never : new RegExp(`(?<![\\w*.])\\.?${name.slice(stem.length + 1)}(?!\\w)`);
    const parts = [...name.matchAll(/[-_.]/g)].flatMap(({ index }) => [
      `${escaped(name.slice(index))}(?![\\w.-])(?<=([^\\w.-]|\\$[\\w:]+).{${name.length - index}})`,
      `(?<![\\w.-])${escaped(name.slice(0, index + 1))}(?![\\w.-])`,
    ]);
    this.asPart = parts.length > 0 ? new RegExp(parts.join('|')) : never;
  }

  /** Spares the parsing of most scripts. It may let one through, and never loses one. */
  mayBeIn({ path, text }: Source): boolean {
    const lower = text.toLowerCase();
    // A string may write any other character with an escape.
    if (/[^\w.-]/.test(this.name) || lower.includes(this.stem) || this.asPart.test(lower) || this.asExtension.test(lower))
      return true;
    for (const { 0: word, index } of lower.matchAll(/(?<![\w.*?-])[\w.-]*[*?][\w.*?-]*/g)) {
      const isInPath = /[.\\/[\]]/.test(lower.slice(Math.max(0, index - 1), index + word.length + 1));
      if (isInPath && matchesWildcard(`*${word}*`, this.name, false)) return true;
    }
    return this.isNamedAfter({ path, text }) || (/\.ps[dm]1$/.test(this.name) && /import-module|ipmo/.test(lower));
  }

  /** A comment names no file, and neither does the call of a function that has a file's name. */
  signsIn(script: Script): Signs {
    const { source, body, usings } = script;
    const commandNames = new Set<Node | undefined>();
    const spellings: Node[] = [];
    const isModule = /\.ps[dm]1$/.test(this.name);
    let [mayCompute, hasStem, hasExtension] = [this.isNamedAfter(source), false, false];
    const visit = (node: Node): void => {
      if (node.kind === 'command') commandNames.add(node.name.kind === 'template' ? node.name.parts.at(-1) : node.name);
      if (node.kind === 'command' && isModule) hasExtension ||= mayImportFolder(node);
      if (node.kind !== 'string' && node.kind !== 'templateText') return;
      const literal = node.value.toLowerCase();
      if (commandNames.has(node) && /^[\w-]+$/.test(literal)) return;
      const segments = literal.split(/[\\/]/);
      if (segments.includes(this.name) || this.isPart(segments)) return void spellings.push(node);
      const isStem = `${segments.at(-1)}.`.startsWith(`${this.stem}.`);
      hasStem ||= isStem && !isOnlySaid(script, node);
      hasExtension ||= this.asExtension.test(literal);
      // A script can be run without its extension.
      mayCompute ||= (isStem && commandNames.has(node)) || this.isLostPattern(segments);
      if (this.asWord.test(literal)) mayCompute ||= !isOnlySaid(script, node);
    };
    for (const root of [...usings.map(({ name }) => name), body]) walk(root, visit);
    mayCompute ||= hasExtension && this.hasWordsOfStem(source);
    return { spellings, mayCompute, hasStem, hasExtension };
  }

  /** The start or the end of the name, beyond a mere extension. */
  private isPart(segments: readonly string[]): boolean {
    const { name, stem } = this;
    const [first = '', last = ''] = [segments[0], segments.at(-1)];
    const isEnd = /^[-_. ]./.test(first) && name.endsWith(first) && stem + first !== name;
    return isEnd || (/.[-_. ]$/.test(last) && name.startsWith(last));
  }

  /** A pattern that will still find the item needs no change. */
  private isLostPattern(segments: readonly string[]): boolean {
    const { name, newName } = this;
    const isLost = (segment: string): boolean =>
      /[*?]/.test(segment) &&
      (segments.length > 1 || segment.includes('.')) &&
      matchesWildcard(segment, name, false) === true &&
      (newName === undefined || !matchesWildcard(segment, newName, false));
    return segments.some(isLost);
  }

  /** `a.Tests.ps1` often finds `a.ps1` by its own name. */
  private isNamedAfter({ path, text }: Source): boolean {
    const own = nameOf(path).toLowerCase();
    return own !== this.name && own.startsWith(this.stem) && ownPlace.test(text);
  }

  private hasWordsOfStem({ path, text }: Source): boolean {
    const lower = `${path} ${text}`.toLowerCase();
    return this.stem.split(/[-_. ]/).every((word) => lower.includes(word));
  }
}

/** PowerShell then adds the module's name and extension itself. */
function mayImportFolder(command: Command): boolean {
  const path = commandKey(command) === 'import-module' ? firstArgument(command, 'name') : undefined;
  return path !== undefined && !/^[\w.'"-]+$|\.(ps[dm]?1|dll)['")\s]*$/i.test(textOf(path));
}

/** The variables whose values change when their script moves. */
export function ownPlacesIn({ source, body }: Script, changesFolder: boolean): Node[] {
  const found: Node[] = [];
  // In a function it tells of the call, but for a few members.
  const isOfCall = ({ start, end }: Node): boolean =>
    !/^\.(ps|script|mycommand\.(script|module))/i.test(source.text.slice(end, end + 20)) &&
    nodesAt(body, start, end).some(({ kind }) => kind === 'function');
  walk(body, (node) => {
    if (node.kind !== 'variable') return;
    const isInvocation = node.key === 'myinvocation' && (node.scope !== undefined || !isOfCall(node));
    if (isInvocation || node.key === 'pscommandpath' || (changesFolder && node.key === 'psscriptroot')) found.push(node);
  });
  return found;
}
