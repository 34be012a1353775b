import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts';
import { matchesWildcard } from '../../paths/wildcards';
import { textOf } from '../../syntax/positions';
import { flatten, holeMark, known, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { binds, callOfUse, groupBy, hasSwitch, isInPester } from '../support/call-facts';
import { below, fullPathsOf, listedItemOf } from '../support/same-place';
import { show } from '../support/wording';
import { stringsOf } from './text-evidence';

export const copyIntoItself: Rule = {
  id: 'copy-into-itself',
  severity: 'warning',
  docs: {
    summary: 'A folder is copied, moved or packed into a place inside itself.',
    cause: `
A recursive copy then meets its own output, and copies that into ever deeper folders. A move into itself fails. An
archive that is written into the folder being packed is in the way of the packing, or is packed along next time. The
rule knows \`Copy-Item\`, \`Move-Item\`, \`Compress-Archive\`, their .NET forms, \`robocopy\`, \`xcopy\` and \`cp\`.

It is silent where the destination is excluded or the source is filtered. \`Compress-Archive\` with a fixed name does
little harm, and is reported as information. There is no fix, since only the author knows where the copy should go.`,
    wrong: `Copy-Item -LiteralPath C:\\site -Destination C:\\site\\backup -Recurse`,
    right: `Copy-Item -LiteralPath C:\\site -Destination C:\\backup\\site -Recurse`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const uses = context.analysis.uses.filter(({ command }) => outcomeOf(command));
    for (const [, atSite] of groupBy(uses, ({ site }) => site)) {
      for (const [, run] of groupBy(atSite, (use) => callOfUse(context.analysis, use) ?? use.at.frame)) checkRun(context, run);
    }
  },
};

function outcomeOf(command: string): string | undefined {
  if (/^(Copy-Item|(robocopy|xcopy)(\.exe)?|cp)$/i.test(command)) return 'the copy goes on to copy its own output';
  if (/^(Move-Item|mv|\[IO\.Directory\]::Move)$/.test(command)) return 'the folder is to be moved into itself, which fails';
  if (command.endsWith('::CreateFromDirectory')) return 'the archive is to be packed into itself, which fails';
  return command === 'Compress-Archive' ? 'it lies among the files being packed, as will any that an earlier run left' : undefined;
}

function checkRun({ analysis, report }: RuleContext, uses: readonly PathUse[]): void {
  const [first] = uses;
  const call = first && callOfUse(analysis, first);
  const isDestination = (use: PathUse, index: number): boolean => (use.consumer === 'program' ? index === 1 : use.effect === 'write');
  const destination = uses.find(isDestination);
  if (!first || !destination || isInPester(first.at) || binds(call, 'tosession', 'fromsession')) return;
  for (const source of first.consumer === 'program' ? [first] : uses.filter(({ effect }) => effect !== 'write')) {
    for (const folder of wholeFolders(analysis, source, call)) {
      for (const [index, target] of fullPathsOf(analysis, destination).entries()) {
        const rest = below(folder, target);
        if (!rest || flatten(rest).startsWith('..') || isExcluded(call, rest)) continue;
        const cause = destination.paths[index]?.pieces.at(-1);
        const { node, related } = cause ? blame(destination.node, destination.at, cause) : { node: destination.node, related: [] };
        const isMild = first.command === 'Compress-Archive' && /^[^\\/]*$/.test(known(rest) ?? '/');
        report({
          span: node,
          severity: isMild ? 'information' : 'warning',
          related: [...related, { span: source.node, message: 'The source is given here.' }],
          message: `${show(analysis, target)} is inside the source ${show(analysis, folder)}, so ${outcomeOf(first.command)}.`,
        });
      }
    }
  }
}

/** The folders whose whole tree the command takes. */
function wholeFolders(analysis: Analysis, source: PathUse, call: CommandCall | undefined): Text[] {
  const { command, consumer } = source;
  const value = source.piped ? listedItemOf(source) : undefined;
  const options = call?.node.elements.map(textOf).join(' ') ?? '';
  const isDeep = consumer === 'program' ? command === 'mv' || /(^| )(\/(e|s|mir)|-\w*[ra]\w*)( |$)/i.test(options) : command !== 'Copy-Item' || hasSwitch(call, 'recurse');
  if (consumer === 'program' && (/\/(xd|exclude)/i.test(options) || source.node !== call?.words.find(({ argument }) => argument && !/^\/\w+$/.test(textOf(argument.node)))?.argument?.node)) return [];
  if (value?.listedIn) {
    // Anything between the listing and the copy may leave the destination out.
    const listing = analysis.commands.find(({ node }) => node === value.origin && node === call?.input?.node);
    const takesAll = listing && !binds(listing, 'exclude', 'include', 'filter', 'file') && flatten(value.path).endsWith(holeMark) && value.entry !== 'file';
    const isPattern = value.path.pieces.some((piece) => piece.kind === 'hole' && piece.role === 'name' && !/^\*?$/.test(piece.name));
    return takesAll && !isPattern && (isDeep || value.recursive) ? [value.listedIn] : [];
  }
  if (!isDeep || binds(call, 'filter', 'include')) return [];
  return fullPathsOf(analysis, source).map((path) => (/[\\/]\*$/.test(flatten(path)) ? slice(path, 0, flatten(path).length - 2) : path));
}

function isExcluded(call: CommandCall | undefined, rest: Text): boolean {
  const given = call?.binding?.bound.get('exclude');
  const names = flatten(rest).split(/[\\/]/);
  return given !== undefined && stringsOf(given.value).map(known).some((pattern) =>
    pattern === undefined || names.some((name) => name.includes(holeMark) || matchesWildcard(pattern, name, false)));
}
