// Signs in a file's text, comments included, of what it may load. They only spare the parsing of files that cannot load a script.

export interface Mentions {
  /** The `endingOf` each script name that it writes out. */
  readonly scripts: ReadonlySet<string>;
  /** It may load scripts that it does not name. */
  readonly computes: boolean;
  /** It may import a module by its name or folder. */
  readonly imports: boolean;
}

const computedLoad =
  /invoke-(pester|build|psake)|(^|[\s{;(])\.[ \t]+[$("'](?![^\r\n]{0,300}\.ps)|(?:powershell|pwsh)[^\r\n]{0,300}\$(\w+:)?(pscommandpath|myinvocation)/i;
const namedImport = /import-module|ipmo|using\s+module|#requires\s+-m|(root|nested)module|moduletoprocess/i;

export function mentionsIn(text: string): Mentions {
  const scripts = new Set<string>();
  let computes = computedLoad.test(text);
  for (const { 0: extension, index } of text.matchAll(/\.ps[dm]?1\b/gi)) {
    const start = startOfName(text, index);
    scripts.add(text.slice(start, index + extension.length).toLowerCase());
    computes ||= start === index || /[$*?})%~]/.test(text.charAt(start - 1));
  }
  return { scripts, computes, imports: namedImport.test(text) };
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

export function mayLoad({ scripts, computes, imports }: Mentions): boolean {
  return computes || imports || scripts.size > 0;
}
