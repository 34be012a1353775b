export type Effect = 'read' | 'write' | 'delete' | 'run' | 'test' | 'enter';

/** What a command does with a parameter that takes a path. */
export interface PathRole {
  /** Absent where the path is only computed on, as in `Join-Path`. */
  readonly effect: Effect | undefined;
  /** Whether `*`, `?` and `[ ]` are patterns here. */
  readonly wildcards: boolean;
  /** What the path must name, where only one of the two will do. */
  readonly entry: 'file' | 'folder' | undefined;
  /** It is handed on as it is, to something that takes only a full path. */
  readonly needsFullPath?: true;
  /** Patterns in 5.1, although `wildcards` is false, as in `Invoke-WebRequest -OutFile`. */
  readonly desktopWildcards?: true;
}

export interface ParameterSetUse {
  /** `*` for every set. */
  readonly set: string;
  readonly position: number | undefined;
  readonly mandatory: boolean;
  readonly byValue: boolean;
  readonly byPropertyName: boolean;
  readonly remaining: boolean;
}

export interface ParameterInfo {
  readonly name: string;
  /** The name and aliases in lower case. */
  readonly key: string;
  readonly aliases: readonly string[];
  /** Those of `aliases` that 5.1 lacks, such as `-Path` of `Out-File`. */
  readonly modernAliases: readonly string[];
  /** `switch`, `string`, `string[]`, `int`, `object`, `scriptblock`, `scriptblock[]`, or else a full .NET name; all in lower case. */
  readonly type: string;
  /** Some version has another type than `type`, which is that of the latest. */
  readonly typeVaries?: boolean;
  readonly sets: readonly ParameterSetUse[];
  /** Added by a provider, as `-File` of `Get-ChildItem` is. */
  readonly dynamic: boolean;
  /** The PowerShell version that brought it, if 5.1 lacks it. `6.0` is also given where the version is not recorded. */
  readonly since: string | undefined;
  /** Only 5.1 has it. */
  readonly desktopOnly: boolean;
  readonly path: PathRole | undefined;
}

export interface CmdletInfo {
  readonly name: string;
  readonly key: string;
  readonly module: string;
  readonly defaultSet: string | undefined;
  /** Those of every target, without the common parameters. */
  readonly parameters: readonly ParameterInfo[];
  readonly supportsShouldProcess: boolean;
  readonly since: string | undefined;
  readonly desktopOnly: boolean;
  readonly windowsOnly: boolean;
  /** It may have parameters beyond those listed. */
  readonly incomplete: boolean;
  /** Whether it writes to the pipeline. */
  readonly output: 'always' | 'never' | 'withPassThru';
}

export interface DotnetPathArgument extends Pick<PathRole, 'effect' | 'entry' | 'needsFullPath'> {
  readonly index: number;
  /** An overload takes a stream, bytes or another object here. */
  readonly mayBeStream?: true;
}

/** A .NET or COM method or constructor that takes paths, or that gives an object which has such methods. */
export interface DotnetMember {
  /** As messages show it: `[IO.File]::ReadAllText`, `XmlDocument.Save`. */
  readonly title: string;
  /** The arguments that are paths when they are strings. They start from the process directory. */
  readonly paths: readonly DotnetPathArgument[];
  /** The key of the type that it gives. */
  readonly returns: string | undefined;
}
