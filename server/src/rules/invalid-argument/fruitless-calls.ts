// Paths that bind, but with which the command cannot do what it was written for.
import { binds, callOfUse } from '../../evaluate/facts/bindings';
import { consumerOf, consumersOf } from '../../evaluate/facts/dataflow';
import { onDisk, type Trace } from '../../evaluate/facts/disk';
import type { Analysis, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { isMeantToFail } from '../../evaluate/facts/failure';
import { isFormTested, testsOf } from '../../evaluate/facts/knowledge';
import { destinationsOf } from '../../evaluate/facts/places';
import { membersOf, usesBy, usesOfArgument } from '../../evaluate/facts/selection';
import { isConditional } from '../../evaluate/facts/sequence';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { flatten, known, loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import { fix } from '../fixing/edits';
import type { Report, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { show } from '../support/wording';

const needsFile = /^(Out-File|(Get|Set|Add)-Content|Export-(Csv|Clixml))$|\.DownloadFile$/;

export function mayBeFruitless({ site, effect, command, parameter }: PathUse): boolean {
  return (
    site.kind === 'redirection' ||
    effect === 'run' ||
    needsFile.test(command) ||
    command.endsWith('-Archive') ||
    parameter?.key === 'outfile'
  );
}

export function fruitlessUse(analysis: Analysis, use: PathUse): Report | undefined {
  const isDesktop = analysis.target === 'powershell-5.1';
  if (use.site.kind === 'redirection') return strayFile(analysis, use);
  if (use.effect === 'run') return argumentsInName(use) ?? notScript(analysis, use);
  if (use.command.endsWith('-Archive')) return isDesktop ? notZip(analysis, use) : undefined;
  // From 7.4 on, a web request saves into a folder that it is given.
  return isDesktop || use.parameter?.key !== 'outfile' ? folderForFile(analysis, use) : undefined;
}

export function unixNullDevice({ analysis, choice }: RuleContext, { node, at }: CommandCall): Report | undefined {
  const span = node.redirections.find(({ file }) => file?.kind === 'string' && file.value === '/dev/null')?.file;
  if (!span || analysis.target === 'pwsh-unix' || choice.declared.length < choice.targets.length || isConditional(at))
    return undefined;
  const message = 'On Windows /dev/null is a file in a folder \\dev, which is not there, so this redirection fails.';
  return { span, message, fixes: [fix('Redirect to $null', true, { span, text: '$null' })] };
}

function strayFile(analysis: Analysis, { node, site, command }: PathUse): Report | undefined {
  if (node.kind !== 'string') return undefined;
  if (node.quoting !== 'bare' || !/^(null|out-(null|host|default|file)|export-(csv|clixml)|(set|add)-content)$/i.test(node.value))
    return undefined;
  const canPipe = command === '>' && /^out-[^f]/i.test(node.value) && site.end === consumerOf(analysis, site).node.end;
  return {
    span: site,
    message: `${command} takes the name of a file, so this writes a file called ${node.value}.`,
    fixes: [
      fix(`Pipe to ${node.value}`, false, canPipe ? { span: site, text: `| ${node.value}` } : undefined),
      fix('Redirect to $null', false, /null$/i.test(node.value) ? { span: node, text: '$null' } : undefined),
    ],
  };
}

function argumentsInName({ node, command, paths }: PathUse): Report | undefined {
  const hasArguments = (flat: string): boolean =>
    /\w\.(exe|ps1|bat|cmd)"? +[^\s(]/i.test(flat) && !/\.(exe|ps1|bat|cmd|lnk)$/i.test(flat);
  const message = 'The whole string, with its arguments, is taken for the name of the program, which is not found.';
  return /^([&.]|Start-Process)$/.test(command) && paths.map(flatten).every(hasArguments) ? { span: node, message } : undefined;
}

/** PowerShell goes by the extension to tell its own code. Only `pwsh -File` on Unix takes any name. */
function notScript(analysis: Analysis, { command, paths, node, at }: PathUse): Report | undefined {
  const isModule = command === 'Import-Module';
  if (!isModule && (analysis.target === 'pwsh-unix' || !/^(\.|(powershell|pwsh)(\.exe)?)$/i.test(command))) return undefined;
  const [path] = paths;
  if (!path || !paths.every((one) => /\.(tmp|txt)$/i.test(flatten(one)) && !isFormTested(at, one))) return undefined;
  const what = command === '.' ? 'PowerShell does not run it as a script' : `${command} refuses it`;
  return { span: node, message: `${show(analysis, path)} does not end in ${isModule ? '.psm1' : '.ps1'}, so ${what}.` };
}

function folderForFile(analysis: Analysis, use: PathUse): Report | undefined {
  const {
    command,
    node,
    piped,
    at,
    paths: [path, other],
  } = use;
  if (!path || other || piped || isFormTested(at, path)) return undefined;
  const isMadeAsFolder = destinationsOf(analysis, use).some((place) => {
    const { traces } = onDisk(analysis, at, place);
    const isFolder = ({ how, entry, by }: Trace): boolean => entry === 'folder' && (how === 'found' || by?.at.frame === at.frame);
    // What the script creates as a folder wherever it finds nothing is one.
    return traces.some(isFolder) && traces.every((trace) => isFolder(trace) || (trace.how === 'found' && !trace.entry));
  });
  if (loneHole(path)?.entry !== 'folder' && !isMadeAsFolder) return undefined;
  return { span: node, message: `${show(analysis, path)} is a folder, and ${command} needs the name of a file in it.` };
}

/** The archive module of 5.1 goes by the extension. It adds `.zip` to a name that it writes and that has none. */
function notZip(analysis: Analysis, { command, parameter, paths, node, at }: PathUse): Report | undefined {
  const isRead = command === 'Expand-Archive';
  if (isRead === (parameter?.key === 'destinationpath') || paths.some((path) => isFormTested(at, path))) return undefined;
  const endings = paths.map((path) => /\.([a-z]\w*|7z)$/i.exec(flatten(path))?.[0] ?? (isRead ? endingOf(path) : undefined));
  const last = paths[0]?.pieces.at(-1);
  if (!last || endings.some((ending) => !ending || /^\.zip$/i.test(ending))) return undefined;
  const { node: span, related } = blame(node, at, last);
  // A helper that chooses between ways to unpack may never take this one.
  if (span !== node && isConditional(at)) return undefined;
  return {
    span,
    related,
    message: `In Windows PowerShell 5.1, ${command} refuses a name that ends in ${endings[0]}; it takes only .zip.`,
  };
}

/** A listed name is known by the pattern that it matched. */
function endingOf(path: Text): string | undefined {
  const last = path.pieces.at(-1);
  if (last?.kind !== 'hole') return /(?<=[\\/])[\w-]+$/.exec(flatten(path))?.[0];
  const { role, reason, name: pattern } = last;
  return role !== 'name' ? undefined : reason === 'operation' ? 'random characters' : /^\*(\.\w+)$/.exec(pattern)?.[1];
}

const refusesEmpty = /^(New-Item|Join-Path|Resolve-Path|Convert-Path|Test-Path|\[IO\.Directory\]::CreateDirectory)$/;
const otherParts = ['leaf', 'leafbase', 'extension', 'qualifier', 'noqualifier', 'resolve', 'isabsolute'];

/** That an item is not there says nothing of how its path is written. */
function mayHaveFolder(at: Moment, path: Text): boolean {
  const tests = testsOf(at, path);
  return isFormTested(at, path) && (tests.length === 0 || tests.some(({ by }) => by !== 'test-path'));
}

/** The parent of a bare name is an empty string, which most path commands refuse. */
export function emptyParents(analysis: Analysis): Report[] {
  const splits = [
    ...usesBy(analysis, 'Split-Path').filter((use) => !binds(callOfUse(analysis, use), ...otherParts)),
    ...membersOf(analysis, 'getdirectoryname').flatMap(({ node, args: [path], at }) =>
      path ? { site: node, paths: stringsOf(path.value), at } : [],
    ),
  ];
  return splits.flatMap(({ site, paths, at }): Report[] => {
    const name = paths.map(known).find((path) => /^[\w -][\w. -]*$/.test(path ?? ''));
    const given = paths.length === 1 && paths[0] ? loneHole(paths[0]) : undefined;
    const isCallers =
      given?.role === 'parameter' && given.parameter?.exposed !== false && !given.form && !given.source && given.up === 0;
    if ((name === undefined && !isCallers) || paths.some((path) => mayHaveFolder(at, path)) || isMeantToFail(at)) return [];
    const takers = consumersOf(analysis, site);
    const use = takers
      .flatMap(({ given: argument }) => usesOfArgument(analysis, argument))
      .toSorted((a, b) => Number(a.effect === 'test') - Number(b.effect === 'test'))
      .find(
        (one) =>
          refusesEmpty.test(one.command) &&
          one.at.frame === at.frame &&
          (name ? one.paths.some(({ pieces }) => pieces.length === 0) : one.paths.length === 1),
      );
    if (!use || (!name && takers.some(({ kind, name: by }) => kind === 'tested' || by === 'length'))) return [];
    return [
      {
        span: use.node,
        severity: 'warning',
        // At a prompt, a file to write is often given by its bare name.
        ...(name
          ? {}
          : { when: ['elsewhere'], likely: given?.parameter?.owner === analysis.script.body && use.effect === 'write' }),
        message: `${name ? `${name} has no folder in it, so` : `If $${given?.name} is a bare name, then`} ${excerpt(site, 40)} is an empty string, which ${use.command} ${use.command === 'Test-Path' ? 'never finds' : 'refuses'}.`,
        related: [{ span: site, message: 'The parent is taken here. Make the path a full one first.' }],
      },
    ];
  });
}
