import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function variableFor(program: string): string {
  return `PATHWISE_${program.toUpperCase().replaceAll('-', '_')}`;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(program: string): string | undefined {
  const name = process.platform === 'win32' ? `${program}.exe` : program;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return process.env[variableFor(program)] || folders.map((folder) => join(folder, name)).find(isFile);
}

function absence(program: string): string {
  return `${program} was not found: put it on PATH or name it in ${variableFor(program)}`;
}

/** The program that a variable such as PATHWISE_CODE_SERVER names, or else the one on PATH. */
export function programPath(program: string): string {
  const path = findProgram(program);
  if (!path) throw new Error(`${absence(program)}.`);
  return path;
}

/** A suite that needs other programs. Without them it is skipped with a note, or fails if PATHWISE_NO_SKIP is set. */
export function describeWith(programs: readonly string[], title: string, body: (this: Mocha.Suite) => void): void {
  describe(title, function () {
    const missing = programs.find((program) => !findProgram(program));
    if (!missing) body.call(this);
    else if (process.env.PATHWISE_NO_SKIP) it(`needs ${missing}`, () => void programPath(missing));
    else it.skip(`skipped, because ${absence(missing)}`);
  });
}
