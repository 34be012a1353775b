import { consumersOf } from '../../evaluate/facts/dataflow';
import type { Analysis } from '../../evaluate/facts/facts';
import { callsAt } from '../../evaluate/facts/selection';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { flatten, leadingHole } from '../../values/text';
import type { Fix, Rule } from '../rule';
import { show } from '../support/wording';
import { doubleQuotesFix, environmentFix, insertionFix, percentVariable } from './fixes';
import { checkGluedOptions } from './glued-options';
import { type PathLiteral, pathLiteralsOf } from './path-literals';
import { checkStoredVariables } from './stored-variables';
import { checkVariableEndings } from './variable-endings';
import { unqualified } from '../../syntax/keys';

export const unexpandedVariable: Rule = {
  id: 'unexpanded-variable',
  severity: 'warning',
  docs: {
    summary: 'A path holds the spelling of a variable or a property, and not its value.',
    cause: `
Single quotes expand nothing, so \`'$dir\\x'\` names a folder called \`$dir\`. PowerShell does not know \`%TEMP%\`. Inside double
quotes a variable ends with its name: \`"$file.FullName"\` is the file followed by the text \`.FullName\`, and
\`"$env:ProgramFiles(x86)"\` is \`C:\\Program Files(x86)\`, without the space. A command or a static call in a string
needs \`$( )\` around it, and \`{0}\` needs \`-f\`.
A program gets \`-o$dir\` as it is written. A build pipeline's \`$(Macro)\` is not expanded in a script file.
IIS, the event logs and the firewall give their paths with \`%SystemDrive%\` or \`%SystemRoot%\` still in them.

The rule is silent on names that do hold a dollar sign, such as \`C$\` and \`$Recycle.Bin\`, and on text that is meant for
\`cmd\`, the registry or \`ExpandEnvironmentVariables\`. The fixes write the expansion that was meant, in the string itself.`,
    wrong: `Add-Content -Path '%TEMP%\\setup.log' -Value started`,
    right: `Add-Content -Path "$env:TEMP\\setup.log" -Value started`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['other-machine'],
  },
  check(context) {
    const { analysis, report } = context;
    for (const found of pathLiteralsOf(analysis).values()) {
      const slip = variableIn(analysis, found) ?? codeIn(analysis, found);
      if (!slip) continue;
      report({
        span: found.origin.source === analysis.script.source ? found.origin : found.node,
        message: `${slip.cause}, so the path is ${show(analysis, found.path)}, letter for letter.`,
        related: [{ span: found.node, message: 'It is used as a path here.' }],
        fixes: [slip.repair],
      });
    }
    checkVariableEndings(context);
    checkGluedOptions(context);
    checkStoredVariables(context);
  },
};

interface Slip {
  readonly cause: string;
  readonly repair?: Fix | undefined;
}

const dollarVariable =
  /(?<!MSSQL|SQLAgent)\$(?:\{((?:env:)?[\w()]+)\}|\(?((?:env:|script:|global:|using:)?[a-z_]\w*))(?![\w$])/gi;
const automaticPaths = /^(env:.*|psscriptroot|pscommandpath|pshome|home|pwd|profile|_|psitem)$/i;
const systemNames = /^\$(recycle|windows|winreagent|sysreset|getcurrent|extend|mft|oem|nt|patchcache|rootfolder|web|logs)/i;

function variableIn(analysis: Analysis, { piece, origin, path, use }: PathLiteral): Slip | undefined {
  const isSingle = origin.kind === 'string' && (origin.quoting === 'single' || origin.quoting === 'hereSingle');
  // In `"C:\logs\`$name"` the backtick was meant for the backslash.
  const isEscaped = !isSingle && use?.effect !== undefined && piece.text.includes('\\$');
  const dollar =
    isSingle || isEscaped ? [...piece.text.matchAll(dollarVariable)].find((one) => isVariable(analysis, one)) : undefined;
  if (dollar) {
    const cause = `${isSingle ? 'Single quotes do not expand' : 'The backtick escapes'} ${dollar[0].replace('$(', '$')}`;
    return { cause, repair: isSingle ? doubleQuotesFix(origin) : undefined };
  }
  const [macro] = (isSingle && use?.consumer !== 'program' && /(?<=^|[\\/])\$\([\w.]+\)(?=[\\/]|$)/.exec(piece.text)) || [];
  if (macro) return { cause: `Nothing expands ${macro} here` };
  const [percent] = /^(hk\w+:|.*registry::)/i.test(flatten(path)) ? [] : (piece.text.match(percentVariable) ?? []);
  return percent
    ? { cause: `PowerShell does not expand ${percent}`, repair: environmentFix(analysis.script, origin) }
    : undefined;
}

/** Whether a `$name` is one of the script's variables, or at least stands where only one would. */
function isVariable({ script }: Analysis, match: RegExpExecArray): boolean {
  const name = match[1] ?? match[2] ?? '';
  if (automaticPaths.test(name)) return name !== '_' || /(^|[\\/(])$/.test(match.input.slice(0, match.index));
  if (occurrencesIn(script).has(unqualified(name).toLowerCase())) return true;
  return match.index === 0 && !systemNames.test(match[0]) && /^[\\/]/.test(match.input.slice(match[0].length));
}

/** Code that nothing runs, because it lacks the `$`, the `$( )` or the `-f` that would. */
function codeIn(analysis: Analysis, { piece, origin, path, use }: PathLiteral): Slip | undefined {
  const { text } = piece;
  // A bare word, and a `-f` among a command's arguments, are the business of split-argument.
  const isSplit =
    (origin.kind === 'string' && origin.quoting === 'bare') ||
    callsAt(analysis, use?.site)[0]?.words.some(({ name }) => name === 'f');
  if (!use?.effect || use.consumer === 'program' || isSplit) return undefined;
  const command = /(?<!\$)\((Get|Split|Join)-[A-Z]\w+[^()]*\)/i.exec(text);
  if (command) return { cause: `Without a $ before it, ${command[0]} is not run`, repair: insertionFix(piece, command, '$', '') };
  const call = /(?<!\$\()\[[\w.]+\]::\w+\([^()]*\)/.exec(text);
  if (call) return { cause: `Without $( ) around it, ${call[0]} is not run`, repair: insertionFix(piece, call, '$(', ')') };
  // An environment variable has nothing below it.
  const variable = path.pieces[0] === piece ? /^env:\w+(?=\\.)/i.exec(text) : null;
  if (variable)
    return { cause: `Without a $ before it, ${variable[0]} is not expanded`, repair: insertionFix(piece, variable, '$', '') };
  // A pattern that is kept in a variable may be filled in on other branches.
  if (
    /\{0(:[^{}]*)?\}/.test(text) &&
    !consumersOf(analysis, origin).some(
      ({ name, kind }) => name === '-f' || name === 'format' || kind === 'text' || kind === 'stored',
    )
  )
    return { cause: 'Nothing fills in {0}' };
  const start = leadingHole(path);
  const isGlued =
    start?.role === 'environment' && start.name.toLowerCase() === 'programfiles' && /^\uFFFC\(x86\)/i.test(flatten(path));
  return isGlued && origin.kind === 'string' ? { cause: '(x86) follows without the space that the real folder has' } : undefined;
}
