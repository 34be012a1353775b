import type { Assumptions } from '../../evaluate/facts/facts';
import { type Resolution, resolveCode } from '../../evaluate/driver/resolve';
import { resolveAt } from '../../service/resolve';
import { inUnitAt } from '../../service/units';
import { offsetAt, positionAt } from '../../syntax/positions';
import { groupBy } from '../../values/groups';
import { assumptionsOf, startOptions, unfitFolders } from '../assumptions';
import {
  assumeOption,
  CommandError,
  conditionsIn,
  defineCommand,
  encodingIn,
  encodingOption,
  targetOption,
  targetsIn,
  textOrJsonOption,
  wantsJson,
} from '../command';
import { readOrStop, requireSoundConfiguration } from '../inputs';
import { printable, printableJson } from '../printable';
import { openSession, pathFrom, type Session } from '../session';

const options = {
  code: { value: 'TEXT', help: 'Evaluate the last statement of this text' },
  target: targetOption,
  assume: assumeOption,
  ...startOptions,
  encoding: encodingOption,
  format: textOrJsonOption,
};

export const resolve = defineCommand({
  usage: 'resolve (FILE:LINE:COLUMN | --code TEXT) [OPTION...]',
  description: 'Shows what a path expression gives on each target, without running it. The folders named need not exist.',
  options,
  examples: [
    'resolve build.ps1:12:20 --set Configuration=Release',
    'resolve --code "Join-Path a ..\\b" --location C:\\work --target pwsh-windows',
  ],
  run(args, terminal) {
    const asJson = wantsJson(args);
    const code = args.text('code');
    if (args.positionals.length !== (code === undefined ? 1 : 0)) {
      throw new CommandError('resolve takes one FILE:LINE:COLUMN, or --code TEXT.');
    }
    const assumptions = assumptionsOf(args, terminal.folder);
    const session = openSession({
      folder: terminal.folder,
      flagTargets: targetsIn(args),
      flagConditions: conditionsIn(args),
      flagEncoding: encodingIn(args),
    });
    const resolutions =
      code === undefined ? atPlace(session, args.positionals[0] ?? '', assumptions) : ofCode(session, code, assumptions);
    terminal.print(asJson ? printableJson(resolutions.map(entryOf)) : textOf(resolutions));
    for (const note of unfitFolders(assumptions, resolutions)) terminal.say(`pathwise: ${note}`);
    return 0;
  },
});

function ofCode(session: Session, code: string, given: Assumptions): Resolution[] {
  const { workspace } = session;
  const path = 'untitled:code';
  workspace.setBuffer(path, code);
  requireSoundConfiguration(session, [path]);
  return workspace.targetsOf(path).targets.map((target) => resolveCode(code, target, workspace.assumptionsFor(path, given)));
}

function atPlace(session: Session, place: string, given: Assumptions): readonly Resolution[] {
  const [, file, line, column] = /^(.+):([1-9]\d*):([1-9]\d*)$/s.exec(place) ?? [];
  if (file === undefined) {
    throw new CommandError(`'${place}' is not FILE:LINE:COLUMN (both count from 1). For an expression, use --code.`);
  }
  const path = pathFrom(session.setup.folder, file);
  const { source } = readOrStop(file, () => session.workspace.script(path));
  requireSoundConfiguration(session, [path]);
  const offset = offsetAt(source, { line: Number(line), column: Number(column) });
  const reached = positionAt(source, offset);
  if (reached.line !== Number(line)) throw new CommandError(`${file} has no line ${line}.`);
  if (reached.column !== Number(column)) throw new CommandError(`Line ${line} of ${file} ends at column ${reached.column}.`);
  const resolutions = inUnitAt(session.workspace, path, offset, (unit, { start }) =>
    resolveAt(session.workspace, unit, start, given),
  );
  if (!resolutions) throw new CommandError(`There is no expression at ${place}.`);
  return resolutions;
}

function entryOf({ target, status, values, absolute, reason }: Resolution): Resolution {
  return { target, status, values, absolute, reason };
}

/** The answer first. Targets that differ only in their slashes share one, and are named only where there are several answers. */
function textOf(resolutions: readonly Resolution[]): string {
  const groups = [...groupBy(resolutions, (one) => linesOf(one).join('\n').replaceAll('/', '\\')).values()];
  const blocks = groups.map((group) => {
    const [answer, ...rest] = linesOf(group[0] as Resolution);
    const hosts = groups.length > 1 ? `  (${group.map(({ target }) => target).join(', ')})` : '';
    return [`${answer}${hosts}`, ...rest.map((line) => `  ${line}`)].map((line) => `${printable(line)}\n`).join('');
  });
  return blocks.join('');
}

function linesOf({ status, values, absolute, reason }: Resolution): string[] {
  if (reason !== undefined) return [`${status === 'error' ? 'Fails' : 'Unknown'}: ${reason}`];
  const isNew = (path: string): boolean =>
    !values.some((value) => value.replaceAll('/', '\\') === path.replace('<full path of ', '<').replaceAll('/', '\\'));
  return [
    ...(values.length === 0 ? ['$null'] : values.map((value) => (value === '' ? '(empty)' : value))),
    ...absolute.filter(isNew).map((path) => `full path: ${path}`),
  ];
}
