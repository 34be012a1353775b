// The options that say how a script is started.
import type { Assumptions } from '../evaluate/facts/facts';
import { hostPlatform } from '../host/disk';
import { formOf } from '../paths/root';
import { platformOf, type Target } from '../paths/target';
import { toNative } from '../paths/workspace-path';
import { byPlainName } from '../service/configuration';
import { type Arguments, CommandError } from './command';
import { pathFrom } from './session';

export const startOptions = {
  location: { value: 'DIR', help: "Where the session starts (PowerShell's $PWD)" },
  'process-dir': { value: 'DIR', help: 'The process directory, from which .NET resolves relative paths' },
  'script-path': { value: 'FILE', help: 'Where the script is taken to live' },
  set: { value: 'NAME=VALUE', repeats: true, help: 'What a parameter, a variable or env:NAME holds' },
};

/** A folder of one platform means nothing on the other, where it stays a symbol. */
export function unfitFolders(
  { location, processDirectory, scriptPath }: Assumptions,
  results: readonly { target: Target }[],
): string[] {
  const given = { location, 'process-dir': processDirectory, 'script-path': scriptPath };
  return Object.entries(given).flatMap(([option, path]) => {
    const platform = path?.match(/^\/(?!\/)/) ? 'unix' : path?.match(/^([a-z]:|\\\\)/i) ? 'windows' : undefined;
    if (!platform || results.some(({ target }) => platformOf(target) === platform)) return [];
    const [kind, target] = platform === 'unix' ? ['Unix', 'pwsh-unix'] : ['Windows', 'pwsh-windows'];
    return `--${option} ${path} is a ${kind} path, so it was not used. It would be with --target ${target}.`;
  });
}

export function assumptionsOf(args: Arguments<keyof typeof startOptions>, folder: string): Assumptions {
  const fullPath = (name: 'location' | 'process-dir' | 'script-path'): string | undefined => {
    const typed = args.text(name);
    if (typed === '') throw new CommandError(`--${name} cannot be empty.`);
    return typed !== undefined && formOf(typed, 'windows') === 'relative'
      ? toNative(pathFrom(folder, typed), hostPlatform)
      : typed;
  };
  const variables = args.all('set').map((setting): [string, string] => {
    const split = setting.indexOf('=');
    if (split < 1) throw new CommandError(`--set takes NAME=VALUE, not '${setting}'.`);
    return [setting.slice(0, split), setting.slice(split + 1)];
  });
  return {
    location: fullPath('location'),
    processDirectory: fullPath('process-dir'),
    scriptPath: fullPath('script-path'),
    variables: byPlainName(variables),
  };
}
