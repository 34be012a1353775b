// What the editor features take and give. A `path` is a workspace path (see FileSystem) or `untitled:NAME`.
// Strings are plain text that may hold anything a script does; whoever shows them escapes them.
import type { Effect } from '../catalog/types';
import type { Resolution } from '../evaluate/driver/resolve';
import type { BlindSpot } from '../evaluate/facts/blind-spots';
import type { Harm } from '../evaluate/facts/facts';
import type { FolderEntry } from '../paths/file-system';
import type { Platform, Target } from '../paths/target';
import type { Edit, Fix } from '../rules/rule';
import type { Span } from '../syntax/tree';
import type { Anchor } from '../values/describe';
import type { Reach } from './reach/reach';
import type { Workspace } from './workspace';

/** The computer that the server runs on. Its paths are written as that computer writes them. */
export interface Machine {
  readonly platform: Platform;
  readonly home: string;
  readonly temp: string;
  /** Only the environment variables that name well-known folders (`appdata`, `programfiles`), by lower-case name. */
  readonly folders: ReadonlyMap<string, string>;
}

/** A selection in UTF-16 offsets; a cursor where both are equal. */
export interface Selection {
  readonly start: number;
  readonly end: number;
}

/** Why a command cannot do its job here, in a sentence for the user. */
export interface Refusal {
  readonly refusal: string;
}

/** A place on this machine. */
export interface LocalPath {
  /** As this machine writes it. */
  readonly native: string;
  readonly path: string;
  /** A share or device that a script names is never probed, and a pattern is not expanded. */
  readonly state: FolderEntry['kind'] | 'absent' | 'unchecked';
}

/** Words and code by turns, so that a script's text is never taken for markup. Either may link to a place in a script. */
export type Phrase = readonly (string | { readonly code?: string; readonly words?: string; readonly link?: Span })[];

export interface PathHover {
  readonly span: Span;
  /** The answer first. */
  readonly lines: readonly Phrase[];
}

/** Undefined on what is not a path. */
export type HoverAt = (workspace: Workspace, path: string, offset: number, machine: Machine) => PathHover | undefined;

/** Something that Resolve Here needs and the script does not say. */
export interface Question {
  /** `location`, `process`, `script` (an untitled file's folder), `$name`, `$name in function` or `$env:name`, in lower case. */
  readonly key: string;
  /** Such as "Which folder is the script started from?" */
  readonly prompt: string;
  /** Offered as the answer: the workspace's folder, a parameter's default. */
  readonly suggestion: string | undefined;
}

/** By the question's key. */
export type Answers = Readonly<Record<string, string>>;

export interface Reading {
  /** Absent where PowerShell and .NET read the path alike. */
  readonly reader: 'PowerShell' | '.NET' | undefined;
  readonly targets: readonly Target[];
  readonly status: Resolution['status'];
  /** The full path, with symbols where it is partial; the reason where it is unknown or an error. */
  readonly text: string;
  /** Where it is known and can lie on this machine, whether or not it exists yet. */
  readonly local: LocalPath | undefined;
  /** Puts the quoted full path in the expression's place, where it is known. */
  readonly replacement: Edit | undefined;
}

export interface ResolvedPlace {
  readonly span: Span;
  /** Every question that the readings depend on, answered or not. An answer may bring up a further one. */
  readonly questions: readonly Question[];
  /** As far as they can be told with the answers so far; the one that holds for this use on this machine first. */
  readonly readings: readonly Reading[];
}

export type ResolveHere = (
  workspace: Workspace,
  path: string,
  selection: Selection,
  answers: Answers,
  machine: Machine,
) => ResolvedPlace | Refusal;

/** `unknown` is what a command that is not understood, or code that is not read, may do. */
export type MappedEffect = Effect | 'unknown';

/** How much harm a use can do. Only what holds is present; docs/path-map.md explains each. */
export interface PathDetails {
  readonly recursive?: true;
  readonly mirror?: true;
  readonly filtered?: true;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly mode?: Harm['mode'];
  readonly valueNames?: readonly string[];
  readonly whatIf?: true;
  readonly computer?: string;
  readonly asSystem?: true;
  readonly unread?: BlindSpot['kind'];
  readonly calls?: number;
  readonly onlyIf?: readonly string[];
}

/** One use of a path on one target. */
export interface MappedPath {
  readonly span: Span;
  readonly command: string;
  readonly effect: MappedEffect;
  readonly target: Target;
  readonly status: Resolution['status'];
  readonly path: string;
  readonly anchor: Anchor;
  readonly details: PathDetails;
}

/** A path in a script that resolves to a file which exists. */
export interface Link {
  /** Small enough to underline: `'x.ps1'` in `. (Join-Path $lib 'x.ps1')`. Links do not overlap. */
  readonly span: Span;
  readonly file: string;
}

/** Also gives the references to a file: the service looks through each script's links. */
export type LinksIn = (workspace: Workspace, path: string) => readonly Link[];

/** The file that the path expression or path variable at the cursor resolves to. */
export type DefinitionAt = (workspace: Workspace, path: string, offset: number) => Link | undefined;

export interface PathCompletion extends FolderEntry {
  /** On the cursor's line and touching the cursor, in the user's own separator and quoting. */
  readonly edit: Edit;
  /** What the editor matches the text from the edit's start to the cursor against. */
  readonly filterText: string;
  /** Edits elsewhere, such as the quotes that a bare word needs once it holds a space. */
  readonly otherEdits: readonly Edit[];
}

/** Empty outside a path. It is asked after each `\`, `/` and quote, and on request. */
export type CompletionsAt = (workspace: Workspace, path: string, offset: number, machine: Machine) => readonly PathCompletion[];

/** A file or folder that is about to move: the disk still has it at `from`. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

/** A reference that may break and could not be rewritten. */
export interface Missed {
  readonly span: Span;
  readonly reason: string;
}

export interface MoveEdits {
  /** Each lies in the file that its span names, which may be another script where the text was written there. */
  readonly edits: readonly Edit[];
  readonly missed: readonly Missed[];
}

export interface ScriptMoveEdits extends MoveEdits {
  /** The texts that are known to lead somewhere, be it to what moves or not. */
  readonly placed: readonly Span[];
}

/**
 * For the paths that one script uses, be it moved or not. The service asks about each script and drops repeated edits.
 * `future` is the `workspaceAfter` the moves, which the scripts share. Without a `reach`, the whole script is evaluated.
 */
export type EditsForMoves = (
  workspace: Workspace,
  path: string,
  moves: readonly Move[],
  future?: Workspace,
  reach?: Reach,
) => ScriptMoveEdits;

export interface PathHint {
  /** The hint stands at its end. */
  readonly span: Span;
  /** The value, cut short if need be. */
  readonly label: string;
}

export type HintsIn = (workspace: Workspace, path: string, range: Selection) => readonly PathHint[];

/** Concatenation to `Join-Path`, nested and flat `Join-Path`, anchoring at `$PSScriptRoot`. */
export type RefactoringsAt = (workspace: Workspace, path: string, selection: Selection) => readonly Fix[];

/** On the selection, or the path at the cursor. It refuses where nothing would change. */
export type NormalizeAt = (workspace: Workspace, path: string, selection: Selection) => Fix | Refusal;

/**
 * Those that apply and change something, titled `Absolute`, `Relative to the script`, `Relative to the workspace`,
 * `Forward slashes` and `Backslashes`.
 */
export type ConversionsAt = (
  workspace: Workspace,
  path: string,
  selection: Selection,
  machine: Machine,
) => readonly Fix[] | Refusal;

/** Writes an expression for `file` over the selection, anchored at the script and fit for the place (argument, expression, string). */
export type InsertPath = (workspace: Workspace, path: string, selection: Selection, file: string) => Fix | Refusal;
