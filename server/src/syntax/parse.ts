import { Char } from './characters';
import { Cursor } from './cursor';
import { parseUsings, readRequirements } from './directives';
import { planRecovery } from './recovery';
import { emptyScriptBlock, fillScriptBlock } from './script-blocks';
import type { Script, Source } from './tree';

export { MAX_PROBLEMS } from './cursor';
export { MAX_LINKS, MAX_NESTING } from './limits';

/** Parses any text. What is not PowerShell becomes `problems`, and the rest is kept. */
export function parse(source: Source): Script {
  const strict = new Cursor(source, undefined);
  const script = parseScript(strict);
  if (script.problems.length === 0) return script;

  const recovery = planRecovery(strict, true);
  const recovered = parseScript(new Cursor(source, recovery));
  if (recovery.cutStrings === 0 || recovered.problems.length === 1) return recovered;
  // A string that was cut short may have been meant to span lines after all.
  const trusting = parseScript(new Cursor(source, planRecovery(strict, false)));
  return trusting.problems.length < recovered.problems.length && isLocal(trusting) ? trusting : recovered;
}

/** An unclosed quote that flips every string after it may cause few problems, but the last one runs to the end of the text. */
function isLocal({ problems, source }: Script): boolean {
  return problems.every((problem) => problem.end < source.text.length);
}

function parseScript(p: Cursor): Script {
  const { source, comments, problems } = p;
  const usings = parseUsings(p);
  const body = emptyScriptBlock(p, 0);
  fillScriptBlock(p, body, Char.End, 'endBlock');
  body.end = source.text.length;
  problems.sort((a, b) => a.start - b.start);
  return { source, body, comments, problems, usings, requires: readRequirements(comments), pwshSyntax: p.pwshSyntax };
}
