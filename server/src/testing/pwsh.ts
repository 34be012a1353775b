import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export interface PwshResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
}

const timeLimit = 300_000;
const absent = 'pwsh was not found: put it on PATH or name it in PATHWISE_PWSH';

export function findPwsh(): string | undefined {
  if (process.env.PATHWISE_PWSH) return process.env.PATHWISE_PWSH;
  const name = process.platform === 'win32' ? 'pwsh.exe' : 'pwsh';
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A suite that needs pwsh. Without it the suite is skipped with a note, or fails if PATHWISE_NO_SKIP is set. */
export function describeWithPwsh(title: string, body: (this: Mocha.Suite) => void): void {
  describe(title, function () {
    if (findPwsh()) {
      this.timeout(timeLimit);
      body.call(this);
    } else if (process.env.PATHWISE_NO_SKIP) {
      it('needs pwsh', () => {
        throw new Error(`${absent} (PATHWISE_NO_SKIP is set).`);
      });
    } else {
      it.skip(`skipped, because ${absent}`);
    }
  });
}

/** Runs the text as a script file in a temporary folder, which is also the default `cwd`. Output is read as UTF-8. */
export function runPwsh(scriptText: string, options: { cwd?: string; args?: readonly string[] } = {}): PwshResult {
  const pwsh = findPwsh();
  if (!pwsh) throw new Error(`${absent}.`);
  const folder = mkdtempSync(join(tmpdir(), 'pathwise-pwsh-'));
  try {
    const script = join(folder, 'script.ps1');
    writeFileSync(script, `\ufeff${scriptText}`);
    const { stdout, stderr, status, error } = spawnSync(
      pwsh,
      ['-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', script, ...(options.args ?? [])],
      {
        cwd: options.cwd ?? folder,
        encoding: 'utf8',
        env: { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off', NO_COLOR: '1' },
        maxBuffer: 2 ** 29,
        timeout: timeLimit,
      },
    );
    if (error) throw new Error(`Could not run ${pwsh}: ${error.message}`, { cause: error });
    return { stdout, stderr, status };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
