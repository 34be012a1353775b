// Which words of a command line does their taker read as paths, whatever their values are?
import { findCmdlet } from '../../catalog/cmdlets';
import { pathNameEnding } from '../../catalog/path-roles';
import { beforePaths } from '../../catalog/program-table';
import { programsNamed, type Traits } from '../../catalog/programs';
import { flatten } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import { type CommandLine, programNamed, type Syntax } from './command-lines';
import { commandsInLine, type LineWord } from './line-words';
import { readOperands } from './operands';

/** The first pieces of the operands that the catalogue knows for paths. */
export function startsOfOperands({ syntax, program }: CommandLine, text: Text): Set<Piece | undefined> {
  const paths = commandsInLine(text, syntax, program).flatMap((command, index) => {
    const [first, ...rest] = command.words;
    if (index === 0) return operandsOf(program ?? '', command.syntax, command.words);
    return first ? operandsOf(programNamed(flatten(first.text)), command.syntax, rest) : [];
  });
  return new Set(paths.map(({ pieces }) => pieces[0]));
}

function isPath(traits: Traits): boolean {
  return !traits.includes('key') && traits.some((trait) => /^(read|write|delete|run|enter|base)$/.test(trait));
}

function operandsOf(name: string, syntax: Syntax, words: readonly LineWord[]): Text[] {
  const cmdlet = syntax === 'powershell' ? findCmdlet(name) : undefined;
  if (cmdlet) {
    const takesPathFirst = cmdlet.parameters.some(({ path, sets }) => path && sets.some(({ position }) => position === 0));
    // Import-Module mostly gets a name.
    return takesPathFirst && name !== 'import-module' && words[0] ? [words[0].text] : [];
  }
  const rows = [...(syntax === 'cmd' ? programsNamed(`cmd:${name}`) : []), ...programsNamed(name)];
  const { program, operands = [] } = readOperands(rows, words) ?? {};
  // Where operands are lacking, an unknown may stand for several.
  const isShort =
    words.length === 1 || operands.filter(({ isOfOption }) => !isOfOption).length < (program?.operands.length ?? 0) - 1;
  return operands.flatMap(({ word, traits, isOfOption }) => (isPath(traits) && (isOfOption || !isShort) ? word.text : []));
}

/** An option's name is the program's own word for what it takes. */
const pathOption = new RegExp(String.raw`(^|\s)((--?|/)[\w:.-]*?|\w*(?=\w+=))${pathNameEnding}(\s+|[:=])["']?$`, 'i');
const likelyOption = /(^|\s)(-o|(--?|\/)(out|output|input|root|project|log))(\s+|[:=])["']?$/i;

/** What the text before a word says of it: `doubtful` where programs differ on what such an option takes. */
export function announcedBy(program: string, before: string): 'sure' | 'doubtful' | undefined {
  if (pathOption.test(before) || beforePaths.some(([names, words]) => names.test(program) && words.test(before))) return 'sure';
  // msiexec also removes a product by its code.
  return likelyOption.test(before) || (program === 'msiexec' && /\/(x|uninstall)\s+"?$/i.test(before)) ? 'doubtful' : undefined;
}
