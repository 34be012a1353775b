import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Target } from '../paths/target';
import { describeWith, programPath } from './programs';

export interface PwshResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
}

/** A real PowerShell that a suite can run on. */
export interface PwshHost {
  readonly target: Target;
  readonly describe: typeof describeWithPwsh;
  readonly run: typeof runPwsh;
  /** What it calls a path of this machine. */
  readonly pathOf: (path: string) => string;
}

export const localPwsh: PwshHost = { target: 'pwsh-unix', describe: describeWithPwsh, run: runPwsh, pathOf: (path) => path };

const timeLimit = 300_000;

export function describeWithPwsh(title: string, body: (this: Mocha.Suite) => void): void {
  describeWith(['pwsh'], title, function () {
    this.timeout(timeLimit);
    body.call(this);
  });
}

/** Runs the text as a script file in a temporary folder, which is also its location. Output is read as UTF-8. */
export function runPwsh(scriptText: string, options: { args?: readonly string[] } = {}): PwshResult {
  const pwsh = programPath('pwsh');
  const folder = mkdtempSync(join(tmpdir(), 'pathwise-pwsh-'));
  try {
    const script = join(folder, 'script.ps1');
    writeFileSync(script, `\ufeff${scriptText}`);
    const { stdout, stderr, status, error } = spawnSync(
      pwsh,
      ['-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File', script, ...(options.args ?? [])],
      {
        cwd: folder,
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
