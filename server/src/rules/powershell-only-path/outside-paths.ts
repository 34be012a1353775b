// The paths that leave PowerShell: to .NET, to a program, or in a command line.
import { commandLinesOf, isPowerShell, programNamed } from '../../evaluate/facts/command-lines';
import type { Analysis, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { pathsInLine } from '../../evaluate/facts/line-paths';
import { programsOf } from '../../evaluate/facts/selection';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { flatten, slice, withProvenance } from '../../values/text';
import { singlesIn, type Text } from '../../values/value';
import { dotnetUses } from '../support/dotnet-uses';

export interface OutsidePath {
  readonly path: Text;
  /** The argument that holds it, alone or with more. */
  readonly node: Node;
  /** `[IO.File]::Open`, `git`. */
  readonly taker: string;
  /** Absent for a program. */
  readonly use: PathUse | undefined;
  /** The argument is one path and nothing else. */
  readonly isAlone: boolean;
  /** PowerShell 7 expands a `~` in it. */
  readonly isBareWord: boolean;
  readonly at: Moment;
}

export function outsidePathsOf(analysis: Analysis): OutsidePath[] {
  const forDotnet = dotnetUses(analysis).flatMap((use) => {
    const { node, command: taker, value, at } = use;
    return use.paths.map((path) => ({ path, node, taker, use, isAlone: value.kind !== 'list', isBareWord: false, at }));
  });
  const inLines = commandLinesOf(analysis).flatMap((line) =>
    pathsInLine(analysis, line)
      .filter(({ syntax, program }) => syntax !== 'powershell' && !takesAnyPath(program))
      .map(({ path, program, syntax, isProgram }) => {
        const taker = isProgram ? (syntax === 'cmd' || syntax === 'sh' ? syntax : 'Windows') : program || 'the program';
        return {
          path,
          node: line.argument.node,
          taker,
          use: undefined,
          isAlone: false,
          isBareWord: syntax === 'sh',
          at: line.at,
        };
      }),
  );
  return [...forDotnet, ...programsOf(analysis).flatMap(argumentsOf), ...inLines];
}

function takesAnyPath(program: string): boolean {
  return isPowerShell(program.split(' ')[0]) || program === 'echo' || program === 'printf';
}

function argumentsOf({ key, words, at }: CommandCall): OutsidePath[] {
  const program = programNamed(key);
  // `git config` stores its value, and `cmd /c echo` prints it.
  const isText = words.some(({ argument }) => /^(config|echo)$/.test(constantOf(argument?.value) ?? ''));
  if (takesAnyPath(program) || isText) return [];
  return words.flatMap(({ argument }) => {
    if (!argument) return [];
    const { node, value } = argument;
    const isQuoted = (node.kind === 'string' || node.kind === 'template') && node.quoting !== 'bare';
    const texts = singlesIn(value).flatMap((one) =>
      one.kind === 'pathInfo' ? withProvenance(one.path, { as: 'string', of: one, at: node }) : stringsOf(one),
    );
    return texts.map((text) => {
      const path = withoutOption(text);
      const isAlone = path === text && value.kind !== 'list';
      return { path, node, taker: program ? key : 'the program', use: undefined, isAlone, isBareWord: !isQuoted, at };
    });
  });
}

/** `/out:$path` and `--out=$path`; after an option, a written `~` or drive is the program's business. */
function withoutOption(text: Text): Text {
  const option = /^([-/][\w:.-]+[:=]|-\w|\w+=)"?(?=\uFFFC|Microsoft\.)/.exec(flatten(text))?.[0];
  return option ? slice(text, option.length) : text;
}
