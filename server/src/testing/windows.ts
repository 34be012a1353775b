// Runs the Windows builds of Node and PowerShell under Wine, which shows this machine's root as Z:.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { executable } from './command-line';
import { LspClient } from './lsp-client';
import { describeWith, programPath } from './programs';
import type { PwshHost, PwshResult } from './pwsh';

const timeLimit = 300_000;

const wineEnvironment = {
  ...process.env,
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mshtml=',
  // Wine has no ICU, and lacks what .NET's last two features call.
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY: '0',
  DOTNET_EnableWriteXorExecute: '0',
  DOTNET_EnableDiagnostics: '0',
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
};

export function describeOnWindows(title: string, body: (this: Mocha.Suite) => void): void {
  describeWith(['wine', 'script', 'windows-node', 'windows-pwsh'], `${title}, under Wine`, function () {
    this.timeout(timeLimit);
    body.call(this);
  });
}

/** What a Windows program calls a path of this machine. */
export function windowsPath(path: string): string {
  return `Z:${path.replaceAll('/', '\\')}`;
}

function shellCommand(words: readonly string[]): string {
  return words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
}

/** A Windows program cannot use a Unix pipe, so it writes to the files `out` and `err` of a temporary folder. */
function runThroughFiles(cwd: string | undefined, commandIn: (folder: string) => string): PwshResult {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pathwise-wine-')));
  try {
    const options = { cwd: cwd ?? folder, env: wineEnvironment, stdio: 'ignore', timeout: timeLimit } as const;
    const { status, error } = spawnSync('sh', ['-c', commandIn(folder)], options);
    if (error) throw error;
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
    return { status, stdout: read('out'), stderr: read('err') };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function runWindowsNode(cwd: string, args: readonly string[]): PwshResult {
  const node = shellCommand([programPath('wine'), programPath('windows-node'), ...args]);
  return runThroughFiles(cwd, (folder) => `${node} > ${shellCommand([`${folder}/out`])} 2> ${shellCommand([`${folder}/err`])}`);
}

/** Runs the built command line as `win32`, with its output redirected. */
export function pathwiseOnWindows(cwd: string, ...args: string[]): PwshResult {
  return runWindowsNode(cwd, [windowsPath(executable), ...args]);
}

/** As `runPwsh`, on pwsh.exe. A start costs seconds, so ask many things in one. Give paths through `windowsPath`. */
export function runWindowsPwsh(scriptText: string, options: { args?: readonly string[] } = {}): PwshResult {
  return runThroughFiles(undefined, (folder) => {
    writeFileSync(join(folder, 'script.ps1'), `\ufeff${scriptText}`);
    writeFileSync(join(folder, 'start.ps1'), starter);
    const pwsh = [programPath('windows-pwsh'), '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File'];
    const command = shellCommand([programPath('wine'), ...pwsh, windowsPath(join(folder, 'start.ps1')), ...(options.args ?? [])]);
    // Without a terminal, pwsh.exe exits with 0 and runs nothing.
    return shellCommand([programPath('script'), '-qec', command, '/dev/null']);
  });
}

export const windowsPwsh: PwshHost = {
  target: 'pwsh-windows',
  describe: describeOnWindows,
  run: runWindowsPwsh,
  pathOf: windowsPath,
};

const starter = `
$global:LASTEXITCODE = 0
try { & $PSScriptRoot\\script.ps1 @args > $PSScriptRoot\\out 2> $PSScriptRoot\\err }
catch { $_ >> $PSScriptRoot\\err; exit 1 }
exit $LASTEXITCODE`;

/** Starts the server with Windows' own pipes, and joins them to a port. */
const relay = `
const [executable, port] = process.argv.slice(1);
const server = require('child_process').spawn(process.execPath, [executable, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'ignore'] });
const socket = require('net').connect(port, '127.0.0.1');
socket.pipe(server.stdin);
server.stdout.pipe(socket);
server.on('exit', (status) => process.exit(status));`;

/** `pathwise lsp` as `win32`. `stop` shuts it down as an editor would, and gives its exit status. */
export async function connectOnWindows(): Promise<{ client: LspClient; stop: () => Promise<number> }> {
  const listener = createServer().listen(0, '127.0.0.1').unref();
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  const args = [programPath('windows-node'), '-e', relay, windowsPath(executable), String(port)];
  const exited = once(spawn(programPath('wine'), args, { env: wineEnvironment, stdio: 'ignore' }), 'exit');
  const [socket] = await once(listener, 'connection');
  listener.close();
  const client = new LspClient(socket, socket);
  const stop = async (): Promise<number> => {
    await client.request('shutdown');
    client.notify('exit');
    return (await exited)[0];
  };
  return { client, stop };
}
