import { normalizePath } from '../../paths/normalize';
import { platformOf, targets } from '../../paths/target';
import { CommandError, defineCommand, textOrJsonOption, wantsJson } from '../command';
import { printable, printableJson } from '../printable';

export const normalize = defineCommand({
  usage: 'normalize PATH... [OPTION...]',
  description:
    'Removes . and .. without touching the disk. A relative path stays relative; a drive, share and final separator stay.',
  options: {
    target: { value: 'TARGET', help: 'The host whose rules hold (default: pwsh-windows)' },
    location: { value: 'DIR', help: "The session's location, so that ..\\work\\src can become src" },
    format: textOrJsonOption,
  },
  examples: ['normalize "src\\old\\..\\new"', 'normalize ../work/src --location /work --target pwsh-unix'],
  run(args, terminal) {
    if (args.positionals.length === 0) throw new CommandError('normalize needs a path.');
    const platform = platformOf(args.choice('target', 'target', targets) ?? 'pwsh-windows');
    const entries = args.positionals.map((path) => ({ path, normalized: normalizePath(path, platform, args.text('location')) }));
    terminal.print(
      wantsJson(args) ? printableJson(entries) : entries.map(({ normalized }) => `${printable(normalized)}\n`).join(''),
    );
    return 0;
  },
});
