/** What a script declares about itself: `using` and `#Requires`. */
import { parseArgument } from './arguments';
import { parseCommand } from './commands';
import { type Cursor, cursorOn, missing, skipBlanks, skipSeparators, takeKeyword } from './cursor';
import { textOf } from './positions';
import { takeWord } from './statements';
import type { Script, Span, Statement, Using } from './tree';

export function parseUsings(p: Cursor): Using[] {
  const usings: Using[] = [];
  for (skipSeparators(p); takeKeyword(p, 'using'); skipSeparators(p)) {
    const start = p.pos - 'using'.length;
    skipBlanks(p);
    const what = takeWord(p);
    if (what === 'namespace' || what === 'module' || what === 'assembly') {
      skipBlanks(p);
      const name = parseArgument(p) ?? missing(p, start, 'a name');
      usings.push({ source: p.source, start, end: name.end, what, name });
    } else missing(p, start, "'namespace', 'module' or 'assembly'");
    p.troubleAt = -1;
  }
  return usings;
}

export function readRequirements(comments: readonly Span[]): Script['requires'] {
  let version: string | undefined;
  const editions: string[] = [];
  const modules: string[] = [];
  for (const { source, start, end } of comments) {
    if ((source.text.charCodeAt(start + 1) | 32) !== 'r'.charCodeAt(0)) continue;
    const text = source.text.slice(start + 1, end);
    if (!/^requires\s/i.test(text)) continue;
    let key = '';
    // The comment is written like a command.
    for (const element of parseCommand(cursorOn({ path: source.path, text }, undefined))?.elements ?? []) {
      if (element.kind === 'commandParameter') key = element.key;
      const value = element.kind === 'commandParameter' ? element.argument : element;
      if (!value || key === '') continue;
      if ('version'.startsWith(key)) version = namesIn(value)[0];
      else if ('modules'.startsWith(key)) for (const name of namesIn(value)) modules.push(name);
      else if ('psedition'.startsWith(key)) for (const name of namesIn(value)) editions.push(name.toLowerCase());
    }
  }
  return version === undefined ? { editions, modules } : { version, editions, modules };
}

function namesIn(value: Statement): string[] {
  switch (value.kind) {
    case 'string':
      return [value.value];
    case 'number':
      return [textOf(value)];
    case 'array':
      return value.elements.flatMap(namesIn);
    case 'hashtable':
      return value.entries.flatMap((entry) =>
        namesIn(entry.key)[0]?.toLowerCase() === 'modulename' ? namesIn(entry.value) : [],
      );
    default:
      return [];
  }
}
