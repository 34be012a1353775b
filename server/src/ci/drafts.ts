// The PowerShell that a step comes to.
import type { Stretch } from '../syntax/tree';
import { type CiService, type StepRun, withoutPlaceholders } from './step';
import type { Scalar } from './yaml';

/** A stretch of a scalar's value. */
export interface Excerpt extends Stretch {
  readonly scalar: Scalar;
  /** What may be written here, where another shell reads it first. */
  readonly takes?: RegExp;
}

export interface Draft {
  /** A string is text that the service adds. */
  readonly parts: readonly (Excerpt | string)[];
  readonly run: StepRun;
}

/** In bash or cmd: `pwsh -NoProfile -File ./build.ps1`, with a path that those shells pass on as it is written. */
const startsScript =
  /(?<=(?:^|[;&|])[ \t]{0,80})(pwsh|powershell)(?:\.exe)?((?:[ \t]+-\w+(?:[ \t]+(?:bypass|unrestricted|remotesigned))?){0,8}[ \t]+["']?)([\w./\\-]+\.ps1)\b/gim;

const changesFolder = /(?<![\w-])(?:cd|chdir|pushd)\s/i;

export function draftsOf(run: StepRun, service: CiService): Draft[] {
  const { code, shell, workingDirectory } = run;
  const drafts =
    'file' in code
      ? [{ parts: fileParts(code), run }]
      : shell === 'other'
        ? scriptsStartedBy(code.script, run, service)
        : [{ parts: [whole(code.script)], run }];
  if (drafts.length === 0 || !workingDirectory) return drafts;
  const quote = quoteFor(workingDirectory);
  const parts = [`Set-Location -LiteralPath ${quote}`, trimmed(workingDirectory), quote];
  return [...drafts, { parts, run: { ...run, workingDirectory: undefined } }];
}

function quoteFor({ value }: Scalar): string {
  return value.includes("'") ? '"' : "'";
}

function whole(scalar: Scalar): Excerpt {
  return { scalar, start: 0, end: scalar.value.length };
}

function trimmed(scalar: Scalar): Excerpt {
  return { scalar, start: scalar.value.length - scalar.value.trimStart().length, end: scalar.value.trimEnd().length };
}

/** The tasks write `. 'FILE' ARGUMENTS` into their temporary script. */
function fileParts({ file, base, arguments: words }: Extract<StepRun['code'], { file: Scalar }>): Draft['parts'] {
  const isRelative = !/^\s*(?:\$[({]|[\\/]|[a-z]:)/i.test(file.value);
  const quote = quoteFor(file);
  return [`. ${quote}${isRelative ? `${base}/` : ''}`, trimmed(file), `${quote} `, ...(words ? [trimmed(words)] : [])];
}

function scriptsStartedBy(scalar: Scalar, run: StepRun, service: CiService): Draft[] {
  const text = withoutPlaceholders(scalar.value, service);
  const firstMove = text.search(changesFolder);
  return [...text.matchAll(startsScript)].flatMap(({ 0: found, 1: program = '', 3: file = '', index }) => {
    if (firstMove >= 0 && firstMove < index) return [];
    const end = index + found.length;
    const start = end - file.length;
    const shell = program.toLowerCase() === 'pwsh' ? 'pwsh' : 'powershell';
    // Unlike `&`, `-File` finds a script in the present folder by its bare name.
    const parts = [
      /^[._\\/]/.test(file) ? "& '" : "& './",
      { scalar, start, end, takes: /^(?:[\w./\\-]|\$\{\{.*?\}\}|\$\([\w.]+\))*$/ },
      "' @args",
    ];
    const system = shell === 'powershell' ? (run.system ?? 'Windows') : run.system;
    return { parts, run: { ...run, shell, system, errorPreference: undefined } };
  });
}
