import type { CmdletInfo, Effect, ParameterInfo } from '../../catalog/types';
import type { Target } from '../../paths/target';
import type {
  Assignment,
  Binary,
  Command,
  FunctionDefinition,
  Index,
  Invocation,
  Member,
  Node,
  Problem,
  Script,
  ScriptBlock,
  Section,
  Switch,
  Try,
  Variable,
} from '../../syntax/tree';
import type { WorkspaceIndex } from '../index/workspace-index';
import type { Groups } from '../../values/groups';
import type { Entry, PathInfo, Side, Single, Test, Text, Value } from '../../values/value';
import type { Destination } from './places';
import type { Disk } from '../state/disk';

/** What the user has told us that the script cannot. Paths are written as the target writes them. */
export interface Assumptions {
  readonly location?: string;
  /** The starting location as a folder of the workspace's file system; `location` wins over it. */
  readonly locationFolder?: string;
  readonly processDirectory?: string;
  readonly scriptPath?: string;
  readonly home?: string;
  /** By lower-case name: a parameter, a variable that the script does not set, or `env:name`. `path in read-it` is for one function's alone, and `path in ` for the script's. */
  readonly variables?: ReadonlyMap<string, string>;
  /** The root of each PowerShell drive, by lower-case name. */
  readonly drives?: ReadonlyMap<string, string>;
  /** Wildcard patterns for the commands that run their script blocks on another machine. */
  readonly remoteCommands?: readonly string[];
  /** Keep the value of every expression of the script in `Analysis.values`. */
  readonly recordValues?: boolean;
}

/** A value with the expression that gave it. For a splat, that is the table's entry where it can be told. */
export interface Argument {
  readonly node: Node;
  readonly value: Value;
}

/** An element of a command once splats are spread: `-name`, `-name:argument`, or an argument alone. */
export interface Word {
  readonly name: string | undefined;
  readonly argument: Argument | undefined;
  /** The element as written; the splatted variable for what came out of one. */
  readonly node: Node;
}

export interface Bound extends Argument {
  readonly parameter: ParameterInfo;
  readonly how: 'name' | 'position' | 'pipeline';
  /** The `-Name`, or the splatted variable, that named it. */
  readonly namedBy: Node | undefined;
}

export interface BindingProblem {
  readonly kind: 'unknownParameter' | 'ambiguousParameter' | 'missingValue' | 'duplicate' | 'extraArgument' | 'noParameterSet';
  readonly word: Word | undefined;
}

export interface Binding {
  /** By the parameter's key. */
  readonly bound: ReadonlyMap<string, Bound>;
  /** What a simple function gets as `$args`. */
  readonly rest: readonly Word[];
  readonly problems: readonly BindingProblem[];
  /** A splat that is not fully known may bind more. */
  readonly incomplete: boolean;
}

/** One activation of a function, script or script block. */
export interface Frame {
  readonly kind: 'script' | 'function' | 'block' | 'job' | 'threadJob' | 'parallel' | 'remote';
  readonly name: string;
  readonly body: ScriptBlock;
  /** Absent for the script itself, and where a function or block is run apart from any caller. */
  readonly call: Node | undefined;
  readonly args: readonly Argument[];
  readonly parent: Frame | undefined;
}

/** A condition that holds here, the latest first; those of early `return` and `throw` guards included. */
export interface Guard {
  readonly condition: Node;
  readonly holds: boolean;
  /** With `answer` turned to what is true here. */
  readonly test: Test | undefined;
  /** The variables, members and commands that the condition evaluated. */
  readonly reads: readonly Argument[];
  /** What it tells of earlier forks, once that has been asked. */
  sides: readonly Side[] | undefined;
  /** The branch in which it came to hold. */
  readonly branch: Branch | undefined;
  readonly outer: Guard | undefined;
  readonly depth: number;
}

/** One of the ways of a fork that surrounds the code: an arm of an `if` or `switch`, a loop's body, a `catch`. */
export interface Branch {
  /** Shared by the ways of which a run takes only one. */
  readonly fork: object;
  readonly outer: Branch | undefined;
  readonly depth: number;
}

/** What stands between an error and the end of the script, here or in a caller. */
export interface Handling {
  /** The innermost `try` with a `catch`, `trap` that resumes, or `Should -Throw`. */
  readonly catcher: Try | Section | Command | undefined;
  /** An exception leaves the block: it has a `finally`, or a `trap` that ends the script. */
  readonly unwinds: boolean;
  /** The cmdlet's own `-ErrorAction`. */
  readonly action: Value | undefined;
  readonly isRedirected: boolean;
}

/** A scope, of which only the identity and the place among the others is a fact. */
export interface VariableScope {
  readonly parent: VariableScope | undefined;
  readonly script: VariableScope;
}

export interface PushedLocation {
  readonly location: PathInfo;
  readonly by: Node;
  readonly below: PushedLocation | undefined;
}

/** A PowerShell drive that the script has mounted, or that the user has named. */
export interface MountedDrive {
  readonly name: string;
  readonly provider: string;
  readonly root: Text;
  readonly by: Node | undefined;
  /** The scope that it ends with. */
  readonly scope: object;
}

/** The state in which something happened. */
export interface Moment {
  /** Grows in the order of evaluation. */
  readonly order: number;
  readonly frame: Frame;
  readonly guards: Guard | undefined;
  readonly location: PathInfo;
  readonly pushed: PushedLocation | undefined;
  readonly drives: readonly MountedDrive[];
  /** Ask `onDisk` about it. */
  readonly disk: Disk;
  readonly processDirectory: Text;
  /** The statement that set the process directory, if one did. */
  readonly processDirectorySetBy: Node | undefined;
  readonly branch: Branch | undefined;
  readonly scope: VariableScope;
  readonly handling: Handling;
  /** `$ErrorActionPreference`, where the script has set it. */
  readonly errorPreference: Value | undefined;
}

export interface PathUse {
  /** The argument. */
  readonly node: Node;
  /** The command, method call, cast or redirection. */
  readonly site: Node;
  /** `Remove-Item`, `[IO.File]::Delete`, `>`, `git`. */
  readonly command: string;
  readonly parameter: ParameterInfo | undefined;
  /** `dotnet` covers COM, and starts from the process directory. `program` is an external program's argument. */
  readonly consumer: 'powershell' | 'dotnet' | 'program';
  /** Absent where the path is only computed on or passed along. */
  readonly effect: Effect | undefined;
  readonly entry: Entry | undefined;
  /** A relative path fails here. */
  readonly needsFullPath?: boolean;
  readonly wildcards: boolean;
  readonly piped: boolean;
  /** The argument before it became text. */
  readonly value: Value;
  /** Every alternative and every element of it. */
  readonly paths: readonly Text[];
  readonly at: Moment;
  /** The answer of `destinationsOf`, with the use that it is for: a rule may change a copy. */
  leadsTo?: { readonly use: PathUse; readonly destinations: readonly Destination[] };
}

/**
 * What a use does to the disk: `make` an item, `fill` a destination with what only the run knows, `change` or `need` one that is
 * there, `remove` it, `ask` whether it is there, or `hand` it to code that is not followed.
 */
export type Action = 'make' | 'fill' | 'change' | 'need' | 'remove' | 'ask' | 'hand';

/** A use that reaches the disk. Its `entry` heeds `-ItemType` and `-PathType`. */
export interface Access extends PathUse {
  readonly action: Action;
  /** A cmdlet's parameters, with those that the pipeline bound. */
  readonly bound: Binding['bound'];
  readonly program?: ProgramAccess;
}

/** How far an access reaches. Ask `harmOf` in harm.ts. */
export interface Harm {
  readonly isRecursive?: boolean;
  /** Something other than these patterns picks the items. */
  readonly isFiltered?: boolean;
  readonly include?: readonly Text[];
  readonly exclude?: readonly Text[];
  /** It deletes only what a source lacks. */
  readonly isMirror?: boolean;
  /** What a write does to what is there; `remove` takes a registry value away. */
  readonly mode?: 'overwrite' | 'append' | 'remove';
  readonly isDryRun?: boolean;
  /** The other machine that it happens on. */
  readonly computer?: Text;
  readonly valueNames?: readonly Text[];
}

/** What a program's row in the catalogue adds to an access. */
export interface ProgramAccess {
  /** The word that names the program's job, as in `git clean`. */
  readonly verb?: string;
  /** Shared by the accesses of one command. */
  readonly run?: object;
  readonly harm: Harm;
  /** What it deletes here, it has put elsewhere. */
  readonly isMove?: boolean;
  /** It creates the folders that are missing above its file. */
  readonly makesParents?: boolean;
  /** The argument is code or further options, or names a file of them. */
  readonly isUnread: boolean;
  /** All the code that another PowerShell gets, where that can be told. */
  readonly code?: Text;
}

export interface CommandCall {
  readonly node: Command;
  /** The lower-case name behind any alias or module prefix; empty where it is computed and not known. */
  readonly key: string;
  /** `unknown` is a name such as `Verb-Noun` that may be anything; `program` looks like an external program. */
  readonly callee: 'cmdlet' | 'function' | 'script' | 'block' | 'program' | 'unknown';
  readonly cmdlet: CmdletInfo | undefined;
  readonly definition: FunctionDefinition | undefined;
  /** What stands for the name of a command that is not known. */
  readonly computed: Single | undefined;
  readonly words: readonly Word[];
  /** For cmdlets, functions and scripts. Pipeline input is not bound here: see `input` and the uses. */
  readonly binding: Binding | undefined;
  readonly input: Argument | undefined;
  readonly at: Moment;
}

/** A property read or a method call. For a static one the receiver is a type. */
export interface MemberUse {
  readonly node: Member | Invocation;
  readonly key: string;
  readonly receiver: Value;
  readonly args: readonly Argument[];
  readonly at: Moment;
}

/** Texts put end to end. The values of `parts` are texts, or choices of them. */
export interface Join {
  readonly node: Node;
  /** `GetFullPath` lists its base first. `text` is a template, `+`, `-f` or `-join`. */
  readonly by: 'Join-Path' | 'Combine' | 'Join' | 'GetFullPath' | 'text';
  readonly parts: readonly Argument[];
  readonly result: Value;
  readonly at: Moment;
}

/** A comparison, `-replace`, `-split` or index. */
export interface Operation {
  readonly node: Binary | Index;
  readonly left: Value;
  readonly right: Value;
  readonly at: Moment;
}

/** A clause of a `switch` whose condition is a string, tried on an item. */
export interface SwitchCase {
  readonly node: Switch;
  readonly item: Value;
  readonly pattern: Argument;
  readonly at: Moment;
}

export interface VariableWrite {
  readonly node: Assignment;
  readonly variable: Variable;
  readonly value: Value;
  readonly at: Moment;
}

/** A variable gets a value: by assignment, as a parameter or loop variable, or from a command such as `Set-Variable`. */
export interface VariableDefinition {
  /** In lower case; `env:name` for the environment. */
  readonly key: string;
  readonly name: string;
  /** The variable as written, or the command that names it. */
  readonly target: Node;
  /** What gave the value: the right side, an argument, a default, a loop's collection. */
  readonly from: Node;
  readonly value: Value;
  /** Absent for the environment. */
  readonly scope: VariableScope | undefined;
  readonly at: Moment;
}

/** A value that is empty where it is read, although the author will expect one: in a default only on 5.1, `unset` on some way. */
export interface EmptyRead {
  readonly node: Variable | Member;
  readonly cause:
    'scriptRootElsewhere' | 'scriptRootInDefault' | 'invocationInFunction' | 'ise' | 'platformVariable' | 'notUsing' | 'unset';
  readonly at: Moment;
}

/** A jump, or (the node is the body) the end of a function or script. */
export interface Exit {
  readonly node: Node;
  /** False where it lands inside its function: in a loop, a `catch`, or after a script block. */
  readonly leaves: boolean;
  readonly at: Moment;
}

/** An assignment to a property of an object that the script did not make as a table. */
export interface PropertyWrite {
  readonly node: Node;
  readonly key: string;
  readonly receiver: Value;
  readonly argument: Argument;
  readonly at: Moment;
}

/** An expression that gave an item of a list; plain words and numbers are left out. */
export interface ListItem extends Argument {
  readonly at: Moment;
}

/** What happened, in the order of evaluation. One node may appear many times: per caller, per round of a loop. */
export interface Facts {
  readonly uses: PathUse[];
  readonly accesses: Access[];
  readonly commands: CommandCall[];
  readonly members: MemberUse[];
  readonly joins: Join[];
  readonly operations: Operation[];
  readonly switchCases: SwitchCase[];
  readonly writes: VariableWrite[];
  readonly propertyWrites: PropertyWrite[];
  readonly listItems: ListItem[];
  readonly definitions: VariableDefinition[];
  readonly emptyReads: EmptyRead[];
  readonly exits: Exit[];
  readonly limits: Problem[];
}

/** The facts of a script's own statements, or of running one function in isolation. */
export interface Part {
  readonly facts: Facts;
  /** What readers have worked out from them. */
  readonly derived: unknown[];
}

export interface Observation {
  readonly value: Value;
  /** Why PowerShell would fail here, if it would. */
  readonly error: string | undefined;
  readonly at: Moment;
}

/** One script on one target. Its facts also cover other files' code, where this script calls it. */
export interface Analysis extends Facts {
  readonly script: Script;
  readonly target: Target;
  readonly home: Text;
  /** Filled under `recordValues`: each time that an expression, command or pipeline of the script was evaluated. */
  readonly values: Groups<Node, Observation>;
  /** Whether code that could not be read (an unresolved dot-source, `Invoke-Expression`) may have set anything. */
  readonly sawUnreadCode: boolean;
  /** The root file of the module that loads this script. */
  readonly module: string | undefined;
  readonly index: WorkspaceIndex;
  /** The files whose text went into the result. */
  readonly dependencies: ReadonlySet<string>;
  /** For an open script: the same facts, in stretches of which most will be part of its next analysis too. */
  readonly parts: readonly Part[] | undefined;
  /** What readers have worked out from these facts, by `perRun`. Targets that share the facts share this. */
  readonly derived: unknown[];
}
