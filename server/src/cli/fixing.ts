import { readBytes, realPathOf } from '../host/disk';
import { decode } from '../host/encoding';
import { reencode, rewrite, UnwritableFile } from '../host/write';
import { isSigned } from '../service/fixes';
import type { Inputs } from './inputs';
import { counted, printable } from './printable';
import { openSession, shownPath } from './session';
import type { PlannedFix } from './tasks';
import type { Terminal } from './terminal';
import { performAll } from './threads';

/** Applies the fixes, and gives the inputs as they are afterwards. Fixed standard input goes to standard output. */
export async function writeFixes(inputs: Inputs, terminal: Terminal): Promise<{ inputs: Inputs; summary: string }> {
  const {
    session: { setup, workspace, failures },
    standardInput,
  } = inputs;
  const buffers = new Map(setup.buffers);
  let output = standardInput?.bytes;
  const written: PlannedFix[] = [];
  for (const fix of await planAll(inputs, terminal)) {
    const encoding = workspace.encodingOf(fix.path);
    try {
      if (fix.path === standardInput?.path) {
        output = reencode(standardInput.bytes, fix.before, fix.after, encoding);
        buffers.set(fix.path, fix.after);
      } else {
        rewrite(fix.path, fix.before, fix.after, encoding);
      }
      written.push(fix);
    } catch (error) {
      if (!(error instanceof UnwritableFile)) throw error;
      failures.push(`Left ${shownPath(setup.folder, fix.path)} alone: ${error.message}.`);
    }
  }
  if (output) terminal.print(output);
  return {
    inputs: { ...inputs, session: { ...openSession({ ...setup, buffers }), failures } },
    summary: `Applied ${describe(written)}.`,
  };
}

/** Prints the fixes as a patch, and tells whether there are any. */
export async function printFixes(inputs: Inputs, terminal: Terminal): Promise<boolean> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const { workspace } = inputs.session;
  const fixes = await planAll(inputs, terminal);
  for (const { path, before, after } of fixes) {
    const file = shownPath(inputs.session.setup.folder, path);
    // To `git apply`, a BOM is part of the first line.
    const bytes = path === inputs.standardInput?.path ? inputs.standardInput.bytes : readBytes(path);
    const bom = decode(bytes, workspace.encodingOf(path)).storage.kind === 'bom' ? '\ufeff' : '';
    const patch = createTwoFilesPatch(`a/${file}`, `b/${file}`, bom + before, bom + after, undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
    terminal.print(
      patch
        .split(/(\r?\n)/)
        .map((part, index) => (index % 2 === 0 ? printable(part) : part))
        .join(''),
    );
  }
  const hint =
    fixes.length === 0 && !inputs.session.setup.unsafeFixes
      ? ' --unsafe-fixes adds those that may change what a script does.'
      : '';
  terminal.say(`Would apply ${describe(fixes)}.${hint}`);
  return fixes.length > 0;
}

/** Every file is planned before one is written, so that no fix depends on the order of the files. */
async function planAll(inputs: Inputs, terminal: Terminal): Promise<PlannedFix[]> {
  const fixes = oncePerFile((await performAll('fix', inputs, terminal)).flat());
  for (const { path } of fixes.filter(({ before }) => isSigned(before))) {
    terminal.say(
      `pathwise: Left ${shownPath(inputs.session.setup.folder, path)} alone: it is signed, and a fix would break the signature.`,
    );
  }
  return fixes.filter(({ before }) => !isSigned(before));
}

/** A script may be found both by its own name and through a link. The plan under its own name counts. */
function oncePerFile(fixes: readonly PlannedFix[]): PlannedFix[] {
  const byFile = new Map<string, PlannedFix>();
  for (const fix of fixes) {
    const file = realPathOf(fix.path);
    if (file === fix.path || !byFile.has(file)) byFile.set(file, fix);
  }
  return [...byFile.values()];
}

function describe(fixes: readonly PlannedFix[]): string {
  if (fixes.length === 0) return 'no fixes';
  const total = fixes.reduce((sum, { count }) => sum + count, 0);
  return `${counted(total, 'fix', 'fixes')} to ${counted(fixes.length, 'script')}`;
}
