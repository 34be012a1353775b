// Signs in a file's text, comments included, of what it may load. They only spare the parsing of files that cannot load a script.

export interface Mentions {
  /** The `endingOf` each script name that it writes out. */
  readonly scripts: ReadonlySet<string>;
  /** It may load any script whose name ends in one of these, as `*.Tests.ps1` does. */
  readonly suffixes: ReadonlySet<string>;
  /** It may put a script's name together, from its own words or its own name. */
  readonly computes: boolean;
  /** It may import a module by its name or folder. */
  readonly imports: boolean;
  /** Its `#Requires` lines that name modules, in lower case. Nearly every test has one, for Pester. */
  readonly requires: string;
}

const toolSuffixes = [
  [/invoke-pester/i, '.tests.ps1'],
  [/invoke-build/i, '.build.ps1'],
  [/invoke-psake/i, 'psakefile.ps1'],
  [/invoke-psake/i, 'default.ps1'],
] as const;

const computedCall = /(^|[\s{;(])[.&][ \t]+[$("'](?![^\r\n]{0,300}\.ps)/;
const computedDot = /(^|[\s{;(])\.[ \t]+[$("'](?![^\r\n]{0,300}\.ps)/;
const listing = /get-childitem|\b(gci|dir|ls)\s/i;
const ownStart = /(powershell|pwsh)[^\r\n]{0,300}\$(\w+:)?(pscommandpath|myinvocation)/i;
const namedImport = /import-module|ipmo|using\s+module|(root|nested)module|moduletoprocess/i;

export function mentionsIn(text: string): Mentions {
  const scripts = new Set<string>();
  const patterns = new Set<string>();
  const isDotComputed = computedDot.test(text);
  let computes = isDotComputed || ownStart.test(text);
  for (const { 0: extension, index } of text.matchAll(/\.ps[dm]?1\b/gi)) {
    const start = startOfName(text, index);
    const ending = text.slice(start, index + extension.length).toLowerCase();
    // In a batch file, `%~dp0` runs into the name.
    (text[start - 1] === '*' ? patterns : scripts).add(text[start - 1] === '~' ? ending.replace(/^[a-z]*\d/, '') : ending);
    computes ||= start === index || /[$})%~]/.test(text.charAt(start - 1));
  }
  const imports = namedImport.test(text);
  const requires = (text.match(/#requires\s+-m.*/gi) ?? []).join('\n').toLowerCase();
  const suffixes = new Set<string>(toolSuffixes.flatMap(([tool, suffix]) => (tool.test(text) ? suffix : [])));
  if (patterns.size > 0 && (suffixes.size > 0 || imports || requires || computedCall.test(text)))
    patterns.forEach((one) => suffixes.add(one));
  else if (isDotComputed && listing.test(text)) suffixes.add('.ps1');
  return { scripts, suffixes, computes, imports, requires };
}

/** The plain characters that a script's path ends in, in lower case. */
export function endingOf(path: string): string {
  return path.slice(startOfName(path, path.length)).toLowerCase();
}

function startOfName(text: string, end: number): number {
  let start = end;
  while (start > 0 && end - start < 255 && /[\w.-]/.test(text.charAt(start - 1))) start--;
  return start;
}

export function mayLoad({ scripts, suffixes, computes, imports, requires }: Mentions): boolean {
  return computes || imports || requires !== '' || scripts.size > 0 || suffixes.size > 0;
}
