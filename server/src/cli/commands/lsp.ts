import { CommandError, defineCommand } from '../command';

export const lsp = defineCommand({
  usage: 'lsp --stdio',
  description: 'Runs the language server, for any editor that speaks the Language Server Protocol.',
  options: {
    stdio: { help: 'Talk over standard input and output' },
    clientProcessId: { value: 'PID', help: 'End when this process has ended' },
  },
  examples: ['lsp --stdio'],
  async run(args) {
    if (!args.has('stdio') || args.positionals.length > 0) {
      throw new CommandError("The language server is started as 'pathwise lsp --stdio'.");
    }
    // The protocol's library reads both options from the process's arguments.
    const { startServer } = await import('../../lsp/server');
    startServer();
    return 0 as const;
  },
});
