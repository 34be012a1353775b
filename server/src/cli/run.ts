import { version } from '../../../package.json';
import { unknownName } from '../service/nearest-name';
import { Arguments, type Command, CommandError, type ExitStatus, helpFor } from './command';
import { table } from './printable';
import type { Terminal } from './terminal';

/** Each is loaded only when it is run. */
const commands: ReadonlyMap<string, { readonly summary: string; readonly load: () => Promise<Command> }> = new Map([
  ['check', { summary: 'Find and fix path bugs', load: async (): Promise<Command> => (await import('./commands/check')).check }],
  ['resolve', { summary: 'Show what a path expression gives', load: async () => (await import('./commands/resolve')).resolve }],
  [
    'paths',
    { summary: 'List what scripts read, write, delete and run', load: async () => (await import('./commands/paths')).paths },
  ],
  ['rules', { summary: 'List the rules', load: async () => (await import('./commands/rules')).listRules }],
  ['explain', { summary: "Print a rule's page", load: async () => (await import('./commands/rules')).explain }],
  ['normalize', { summary: 'Remove . and .. from a path', load: async () => (await import('./commands/normalize')).normalize }],
  [
    'wrapper',
    { summary: 'Write a function that wraps a cmdlet', load: async () => (await import('./commands/wrapper')).wrapper },
  ],
  ['lsp', { summary: 'Run the language server', load: async () => (await import('./commands/lsp')).lsp }],
]);

const overview = (): string => `Pathwise shows where each path in a PowerShell script really points, and catches path bugs.

Usage: pathwise COMMAND [OPTION...]

Commands:
${table(
  [...commands].map(([name, { summary }]) => [name, summary]),
  '  ',
)}
Examples:
  pathwise check                                        every script under this folder
  pathwise check build.ps1 --target pwsh-unix --fix
  pathwise check --write-baseline pathwise-baseline.json
  pathwise resolve build.ps1:12:20
  pathwise paths install.ps1

'pathwise COMMAND --help' lists a command's options, and 'pathwise --version' prints the version.
Exit status: 0 clean, 1 findings at warning or above, 2 could not do the job.
`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitStatus> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    const lines =
      error instanceof CommandError ? error.lines : `Internal error: ${error instanceof Error ? error.stack : error}`.split('\n');
    for (const line of lines) terminal.say(`pathwise: ${line}`);
    return 2;
  }
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<ExitStatus> {
  if (name === '--version' || name === '-V' || name === '-v' || name === 'version') {
    terminal.print(`pathwise ${version}\n`);
    return 0;
  }
  if (name === 'help' && rest[0] !== undefined) return dispatch([rest[0], '--help'], terminal);
  if (name === undefined || ['help', '--help', '-h', '-?'].includes(name)) {
    terminal.print(overview());
    return name === undefined ? 2 : 0;
  }
  const command = await commands.get(name)?.load();
  if (!command) throw new CommandError(unknownCommand(name));
  const args = new Arguments(rest, command.options);
  if (!args.wantsHelp) return command.run(args, terminal);
  terminal.print(helpFor(command));
  return 0;
}

function unknownCommand(name: string): string {
  if (name.startsWith('-')) return `A command must come before '${name}'. See --help.`;
  if (/[./\\]/.test(name)) return `Unknown command '${name}'. Did you mean 'pathwise check ${name}'?`;
  return unknownName('command', name, [...commands.keys()]);
}
