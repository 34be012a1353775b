import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const executable = join(__dirname, '../../../dist/pathwise.js');

/** A warning of `rooted-child` at column 42, whose fix is unsafe. */
export const rootedChild = "$log = [IO.Path]::Combine($PSScriptRoot, '\\logs')";

/** A warning of `stringified-item`, and the line after its safe fix. */
export const stringifiedItem = 'Get-ChildItem $PSScriptRoot | ForEach-Object { Get-Content -LiteralPath $_ }';
export const stringifiedItemFixed = 'Get-ChildItem $PSScriptRoot | ForEach-Object { Get-Content -LiteralPath $_.FullName }';

/** Call it in a `describe`. Gives a maker of temporary folders, which are removed after each test. */
export function temporaryFolders() {
  const made: string[] = [];
  afterEach(() => {
    for (const root of made.splice(0)) rmSync(root, { recursive: true, force: true });
  });
  return (files: Record<string, string | Buffer> = {}) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'pathwise-')));
    made.push(root);
    const write = (name: string, content: string | Buffer) => {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    };
    for (const [name, content] of Object.entries(files)) write(name, content);
    return {
      root,
      write,
      native: (name: string) => join(root, name),
      bytes: (name: string) => readFileSync(join(root, name)),
      text: (name: string) => readFileSync(join(root, name), 'utf8'),
      pathwise: (...args: string[]) => runIn(root, args),
    };
  };
}

/** Runs the built command line. */
export function runIn(cwd: string, args: string[], { input = '' as string | Buffer, env = {}, node = [] as string[] } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [...node, executable, ...args], {
    cwd,
    input,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr), json: () => JSON.parse(String(stdout)) };
}
