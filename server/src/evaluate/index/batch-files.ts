import { nameOf, parentOf } from '../../paths/workspace-path';
import type { Source } from '../../syntax/tree';
import { processOf, programName, splitArguments } from './command-lines';
import type { Load } from './links';
import { loadsOfProcess } from './loads';
import { gap, patternOfPlace } from './patterns';

/** What cmd.exe can take. */
const maxLineLength = 8191;

const statementStart =
  /^[\s@(]*(?:(?:if\s+(?:\/i\s+)?(?:not\s+)?(?:(?:exist|defined|errorlevel)\s+(?:"[^"]*"|\S+)|\S+\s*(?:==|\s(?:equ|neq|lss|leq|gtr|geq)\s)\s*\S+)|\)?\s*else)[\s@(]+)*/i;

export function isBatchFile(path: string): boolean {
  return /\.(cmd|bat)$/i.test(path);
}

/** The scripts that a .cmd or .bat file starts. Its lines are read from top to bottom, whatever branches and jumps it has. */
export function loadsInBatchFile(source: Source, root: string): Load[] {
  const folder = patternOfPlace(root, parentOf(source.path) ?? root);
  const stem = nameOf(source.path).replace(/\.\w+$/, '');
  const variables = new Map([
    ['~dp0', `${folder}/`],
    ['~dpn0', `${folder}/${stem}`],
    ['~n0', stem],
  ]);
  const loads: Load[] = [];
  let location: string | undefined;
  for (const { 0: written, index: start } of source.text.matchAll(/(?:\^\r?\n|[^\r\n])+/g)) {
    if (written.length > maxLineLength || /^[\s@]*(rem\b|:)/i.test(written)) continue;
    const line = written
      .replace(/\^\r?\n/g, '')
      .replace(/%(~\w*?\d|[\d*])|([%!])(\w+)(?::[^%!]*)?\2/g, (_, own?: string, __?: string, name?: string) =>
        name?.toLowerCase() === 'cd' ? (location ?? '.') : (variables.get((own ?? name ?? '').toLowerCase()) ?? gap),
      );
    let piped: string | undefined;
    for (const part of line.match(/(?:"[^"]*"?|\^.|[^&|"])+/g) ?? []) {
      const statement = part.replace(statementStart, '').trim();
      const [, name, value] = /^set\s+"?(\w+)=(.*)$/i.exec(statement) ?? [];
      if (name)
        variables.set(name.toLowerCase(), statement.includes(`"${name}=`) ? (value ?? '').replace(/"$/, '') : (value ?? ''));
      if (name) continue;
      const words = splitArguments(statement.replace(/\\"$/, '"'));
      const [program = '', ...args] = words;
      const input = words.find((_, index) => words[index - 1] === '<') ?? piped;
      piped = programName(program) === 'type' ? args[0] : undefined;
      if (/^(cd|chdir|pushd|popd)$/i.test(program)) location = movedTo(location, args.filter((word) => !/^\/d$/i.test(word))[0]);
      const process = processOf(words.includes('<') ? words.slice(0, words.indexOf('<')) : words);
      if (!process) continue;
      const isPiped = process.file === undefined && process.code === undefined && input !== undefined;
      const started = {
        ...process,
        isWindows: true,
        file: isPiped ? input : process.file,
        location: process.location ?? location,
      };
      const by = { source, start, end: start + written.length };
      loads.push(...loadsOfProcess(started, by, root).map((load) => (isPiped ? { ...load, pipedBy: by } : load)));
    }
  }
  return loads;
}

function movedTo(location: string | undefined, path: string | undefined): string {
  if (path === undefined) return gap;
  return /^(\.|\w+([\\/]|$))/.test(path) ? `${location ?? gap}/${path}` : path;
}
