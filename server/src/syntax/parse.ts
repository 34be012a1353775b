import { Char } from './characters';
import { type Recovery, cursorOn } from './cursor';
import { parseUsings, readRequirements } from './directives';
import { planRecovery } from './recovery';
import { emptyScriptBlock, fillScriptBlock } from './script-blocks';
import type { Script, Source } from './tree';

export { MAX_PROBLEMS } from './cursor';
export { MAX_LINKS, MAX_NESTING } from './limits';

interface Reading {
  readonly script: Script;
  readonly unclosedBraces: readonly number[];
  readonly hasUnclosedString: boolean;
}

/** Parses any text. What is not PowerShell becomes `problems`, and the rest is kept. */
export function parse(source: Source): Script {
  const { script } = read(source, undefined);
  if (script.problems.length === 0) return script;

  const doubting = recover(source, true);
  if (!doubting.hasUnclosedString || doubting.script.problems.length === 1) return doubting.script;
  // A string that was cut short may have been meant to span lines after all.
  const trusting = recover(source, false);
  const isBetter = !trusting.hasUnclosedString && trusting.script.problems.length < doubting.script.problems.length;
  return (isBetter ? trusting : doubting).script;
}

/** Missing braces can be counted only once the strings are settled, and placed only once they are counted. */
function recover(source: Source, doubtsStrings: boolean): Reading {
  const reading = read(source, planRecovery(source, doubtsStrings, []));
  return reading.unclosedBraces.length === 0
    ? reading
    : read(source, planRecovery(source, doubtsStrings, reading.unclosedBraces));
}

function read(source: Source, recovery: Recovery | undefined): Reading {
  const p = cursorOn(source, recovery);
  const { comments, problems, unclosedBraces } = p;
  const usings = parseUsings(p);
  const body = emptyScriptBlock(p, 0);
  fillScriptBlock(p, body, Char.End, 'endBlock');
  body.end = source.text.length;
  problems.sort((a, b) => a.start - b.start);
  const script = { source, body, comments, problems, usings, requires: readRequirements(comments), pwshSyntax: p.pwshSyntax };
  return { script, unclosedBraces, hasUnclosedString: p.hasUnclosedString };
}
