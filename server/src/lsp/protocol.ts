// The requests that Pathwise adds to the Language Server Protocol. The extension imports only these types.
import type { Location, Range, TextEdit } from 'vscode-languageserver';
import type { Condition } from '../evaluate/facts/conditions';
import type { Target } from '../paths/target';
import type { Answers, LocalPath, Question, Reading, Refusal } from '../service/feature-types';
import type { MergedUse } from '../service/merged-uses';
import type { WrapperChoices, WrapperRequest } from '../service/wrappers/wrapper';

export interface InDocument {
  readonly uri: string;
}

export interface AtSelection extends InDocument {
  readonly range: Range;
}

export interface TitledEdits {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface DocumentTargets {
  readonly targets: readonly Target[];
  /** A comment or pathwise.json decides them, whatever the editor's setting says. */
  readonly outranksSetting: boolean;
  readonly reason: string;
  /** The launches and tags that show a target. */
  readonly grounds: readonly { readonly words: string; readonly location: Location }[];
  readonly assumed: readonly Condition[];
}

export interface DocumentConditions {
  readonly assumed: readonly Condition[];
  /** Each as many times as findings are held back for it. */
  readonly heldBack: readonly Condition[];
  readonly outranksSetting: boolean;
}

export interface ShownReading extends Pick<Reading, 'reader' | 'targets' | 'status' | 'text'> {
  readonly local:
    (Pick<LocalPath, 'native' | 'state'> & { readonly uri: string; readonly nearestUri: string | undefined }) | undefined;
  readonly replacement: TextEdit | undefined;
}

export interface ShownPlace {
  readonly range: Range;
  readonly questions: readonly Question[];
  readonly readings: readonly ShownReading[];
}

export interface ShownUse extends Omit<MergedUse, 'span'> {
  readonly location: Location;
}

/** Work over the whole workspace reports its progress under this token. */
export interface WithProgress {
  readonly workDoneToken?: string;
}

export interface Requests {
  'pathwise/targets': (params: InDocument) => DocumentTargets;
  'pathwise/conditions': (params: InDocument) => DocumentConditions;
  'pathwise/declareConditions': (params: InDocument & { readonly conditions: readonly Condition[] }) => readonly TextEdit[];
  'pathwise/declareTargets': (params: InDocument & { readonly targets: readonly Target[] }) => readonly TextEdit[];
  'pathwise/resolveHere': (params: AtSelection & { readonly answers?: Answers }) => ShownPlace | Refusal;
  'pathwise/normalizePath': (params: AtSelection) => TitledEdits | Refusal;
  'pathwise/convertPath': (params: AtSelection) => readonly TitledEdits[] | Refusal;
  'pathwise/insertPath': (params: AtSelection & { readonly fileUri: string }) => TitledEdits | Refusal;
  /** Of the workspace, where no document is named. */
  'pathwise/pathMap': (params: Partial<InDocument> & WithProgress) => readonly ShownUse[];
  'pathwise/fileReferences': (params: InDocument & WithProgress) => readonly Location[];
  'pathwise/checkWorkspace': (params: WithProgress) => { readonly scripts: number; readonly findings: number };
  /** Finds the changes on disk that nothing has reported. As a notification, it does so in the background. */
  'pathwise/lookAgain': (params: object) => void;
  'pathwise/rules': (params: object) => readonly { readonly id: string; readonly summary: string }[];
  'pathwise/wrapperChoices': (params: Partial<InDocument>) => WrapperChoices;
  'pathwise/generateWrapper': (params: Partial<InDocument> & { readonly wrapper: WrapperRequest }) => string | Refusal;
}

export type Params<Method extends keyof Requests> = Parameters<Requests[Method]>[0];
export type Result<Method extends keyof Requests> = ReturnType<Requests[Method]>;

/** The references that a move will break and that could not be rewritten. */
export interface MissedReferences {
  readonly references: readonly { readonly location: Location; readonly reason: string }[];
  /** Otherwise the move is still to come, and the locations are those before it. */
  readonly hasMoved: boolean;
}

/** `pathwise/changed`: the documents that were edited, and the files and folders that came, went or changed on disk. */
export interface Changed {
  readonly uris: readonly string[];
}

/** `pathwise/cursorMoved`, from the editor, when the cursor has gone to another line. */
export interface CursorMoved {
  readonly place?: AtSelection;
}

export interface InitializationOptions {
  /** The client lists `pathwise/missedReferences` itself; others get a message. */
  readonly showsMissedReferences?: boolean;
  /** The client wants `pathwise/changed`. */
  readonly followsChanges?: boolean;
  /** The client marks the syntax errors of an open JSON file itself. */
  readonly checksJsonSyntax?: boolean;
}
