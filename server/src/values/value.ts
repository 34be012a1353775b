import type { ClassDefinition, Node, ScriptBlock, Span, StringLiteral, TemplateText } from '../syntax/tree';

export type Entry = 'file' | 'folder';

/** How a stretch of text came out of a file object or a `PathInfo`. */
export interface Provenance {
  /** `string` is the conversion that happens unasked, in a template or an argument. */
  readonly as: 'string' | 'name' | 'fullName' | 'psPath';
  readonly of: Item | PathInfo;
  /** The expression that held the object (for `string`), or the member access. */
  readonly at: Node;
}

export interface Literal {
  readonly kind: 'literal';
  readonly text: string;
  /** Where it was written, if it was; `text` starts at `offset` in that node's value. */
  readonly origin: StringLiteral | TemplateText | undefined;
  readonly offset: number;
  readonly via: Provenance | undefined;
}

export type Role =
  | 'script'
  | 'location'
  | 'process'
  | 'home'
  | 'temp'
  | 'environment'
  | 'parameter'
  | 'system'
  | 'date'
  | 'name'
  | 'subfolders'
  /** Text that a CI service pastes over the placeholder `name`. */
  | 'pasted'
  | 'opaque';

/** Why an opaque hole is not known. */
export type Reason =
  | 'command'
  | 'member'
  | 'operation'
  | 'unset'
  | 'changed'
  | 'branches'
  | 'loop'
  | 'input'
  | 'limit'
  | 'broken'
  | 'undecoded'
  | 'failed';

export interface ParameterFacts {
  /** The script, or the body of the function, that declares it. */
  readonly owner: ScriptBlock;
  /** Whether callers that the analysis cannot see may give it: a script's, or an exported or uncalled function's. */
  readonly exposed: boolean;
  readonly mandatory: boolean;
  readonly validated: boolean;
  readonly hasDefault: boolean;
  /** Its type's key, if it has one. */
  readonly type: string | undefined;
}

/** A question that the script asks about a value; `answer` is what holds when the asking expression is true. */
export interface Test {
  readonly question: 'exists' | 'rooted' | 'filled' | 'linux';
  readonly subject: Value;
  readonly answer: boolean;
}

/** The variable or member that an opaque hole is shown as, all of it or its start or rest, and what set that. */
export interface Naming {
  readonly by: Node;
  readonly isRest: boolean;
  readonly isStart?: boolean;
  readonly setBy: Span | undefined;
  /** The parents that the name includes. */
  readonly up?: number;
  /** The variable is a parameter, so its name would be taken for the caller's value. */
  readonly isTaken?: boolean;
}

/** What is not known. As a value it may be of any type; as a piece it is text. */
export interface Hole {
  readonly kind: 'hole';
  /** The earlier hole that stands for the same thing. `originalOf` follows these, to tell one opaque value from another. */
  sameAs: Hole | undefined;
  readonly role: Role;
  /** The parameter's or variable's name, a date's format, or (role `script`) the folder's place in the file system. */
  readonly name: string;
  readonly reason: Reason | undefined;
  readonly origin: Span | undefined;
  readonly naming: Naming | undefined;
  /** `full` is fully qualified; `name` has no separator; `relative` is not rooted. */
  readonly form: 'full' | 'relative' | 'name' | undefined;
  readonly entry: Entry | undefined;
  readonly finalSeparator: boolean | undefined;
  /** `true` only on evidence, such as an optional parameter with no default. */
  readonly mayBeEmpty: boolean | undefined;
  /** It is part of one item that stands for all of a list's, put together with spaces. */
  readonly isSample: boolean;
  /** How many times its parent was taken. */
  readonly up: number;
  /** The value that this one was computed from. */
  readonly source: Text | undefined;
  /** What `source` was made absolute against. */
  readonly resolvedAgainst: 'location' | 'process' | undefined;
  /** For the role `script`: a CI service has chosen where the folder is. */
  readonly isCheckout: boolean;
  readonly parameter: ParameterFacts | undefined;
  readonly test: Test | undefined;
  readonly via: Provenance | undefined;
}

export type Piece = Literal | Hole;

export interface Text {
  readonly kind: 'text';
  /** No literal here is empty. */
  readonly pieces: readonly Piece[];
  /** A `[char]`, which picks other overloads than a string does. */
  readonly isChar: boolean;
}

export interface Null {
  readonly kind: 'null';
}

export interface Bool {
  readonly kind: 'boolean';
  readonly value: boolean;
}

export interface Num {
  readonly kind: 'number';
  readonly value: number;
}

/** `$text.Length + plus`, where the text is only partly known. */
export interface Length {
  readonly kind: 'length';
  readonly of: Text;
  readonly plus: number;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly Value[];
  /** The count is not known: each item stands for any number of its like, none included. */
  readonly open: boolean;
  /** An open list that came out of a pipeline, so that one result is not an array at all. */
  readonly unwrapped: boolean;
}

/** A place that the evaluator can write to and take back when it leaves a branch. */
export interface Cell<T> {
  value: T;
  readonly merge: (left: T, right: T) => T;
  /** True on the branches where the object or scope that has this cell was made; only those have a say in a merge. */
  readonly owner: Cell<boolean> | undefined;
  /** The last pass over the changed cells that met this one. */
  pass: number;
}

export interface Field extends Cell<Value | undefined> {
  readonly name: string;
  /** The expression that last gave it a value. */
  node: Node | undefined;
  /** The key of the type that every assignment converts to. */
  type: string | undefined;
  /** Whether it has an attribute that may refuse a value. */
  isValidated: boolean;
  /** Whether the script sets it once, to a constant. */
  isSetting: boolean;
}

/** A hashtable, a custom object or an instance of a script's class. Keys are in lower case. */
export interface Table {
  readonly kind: 'table';
  readonly flavour: 'hashtable' | 'ordered' | 'object';
  readonly fields: Map<string, Field>;
  /** Set once it may hold keys that `fields` lacks. */
  readonly rest: Cell<Value | undefined>;
  readonly definition: ClassDefinition | undefined;
  /** As .NET's own constructors make it; its keys are then kept as they are written. */
  readonly isCaseSensitive: boolean;
  /** The key of the type that a dictionary converts its values to. */
  readonly valueType: string | undefined;
}

/** A `FileInfo` or `DirectoryInfo`. */
export interface Item {
  readonly kind: 'item';
  readonly path: Text;
  readonly entry: Entry | undefined;
  /** The string that it was constructed from, which it turns back into on every target. */
  readonly written: Text | undefined;
  /** What Windows PowerShell 5.1 turns it into, where that is confirmed. */
  readonly desktopString: 'name' | 'full' | undefined;
  /** The full path of the folder that `Get-ChildItem` listed. */
  readonly listedIn: Text | undefined;
  readonly recursive: boolean;
  /** Whether a cmdlet gave it, so that it has `PSPath` and its kin. */
  readonly fromProvider: boolean;
  readonly origin: Node;
}

export interface PathInfo {
  readonly kind: 'pathInfo';
  readonly path: Text;
  readonly providerPath: Text;
  /** In lower case. */
  readonly provider: string | undefined;
  /** The command that gave it, or that moved the location there. */
  readonly origin: Node | undefined;
}

export interface Code {
  readonly kind: 'code';
  readonly body: ScriptBlock;
}

/** Any other object. Only its type's key and the listed properties are known. */
export interface Instance {
  readonly kind: 'instance';
  readonly type: string;
  readonly origin: Span | undefined;
  readonly properties: ReadonlyMap<string, Value> | undefined;
  /** What a list, a string builder or a `[ref]` holds now. */
  readonly content: Cell<Value | undefined> | undefined;
}

export interface TypeValue {
  readonly kind: 'type';
  readonly type: string;
}

/** A part of a condition, and how it came out. */
export interface Answered {
  readonly node: Node;
  readonly holds: boolean;
}

/** One time that a condition was not known, with what follows from either outcome. */
export interface Fork {
  readonly whenTrue: readonly Answered[];
  readonly whenFalse: readonly Answered[];
}

/** The answer that a run has given at a fork. */
export interface Side {
  /** The fork itself, or the unknown that a condition of this `shape` asks about. */
  readonly subject: Fork | Value;
  readonly shape: string;
  /** The pass of a loop that it was noted in. Other rounds may have gone another way, so it says nothing once that is over. */
  readonly round: { readonly isOver: boolean } | undefined;
  readonly holds: boolean;
  /** The script, function or block that the run began with. */
  readonly run: object;
}

/** One of several values, by the branch taken or by the caller. */
export interface Choice {
  readonly kind: 'choice';
  readonly options: readonly Single[];
  /** For each option, the sides that a run must have taken to give it. */
  readonly sides: readonly (readonly Side[])[] | undefined;
}

export type Single = Text | Hole | Null | Bool | Num | Length | List | Table | Item | PathInfo | Code | Instance | TypeValue;
export type Value = Single | Choice;

export const nothing: Null = { kind: 'null' };
/** What a command that writes nothing gives: `$null`, except that it is no item in a pipeline. */
export const noOutput: Null = { kind: 'null' };
/** Among a field's alternatives: on some branch it was never set. */
export const absent: Null = { kind: 'null' };
export const yes: Bool = { kind: 'boolean', value: true };
export const no: Bool = { kind: 'boolean', value: false };

export function bool(value: boolean): Bool {
  return value ? yes : no;
}

export function num(value: number): Num {
  return { kind: 'number', value };
}

export function instance(type: string, origin: Span | undefined, properties?: Readonly<Record<string, Value>>): Instance {
  return { kind: 'instance', type, origin, properties: properties && new Map(Object.entries(properties)), content: undefined };
}

export function optionsOf(value: Value): readonly Single[] {
  return value.kind === 'choice' ? value.options : [value];
}

/** Every alternative of a value, or of its items where it is a list. */
export function singlesIn(value: Value): Single[] {
  if (value.kind !== 'choice' && value.kind !== 'list') return [value];
  const singles: Single[] = [];
  for (const option of optionsOf(value)) {
    if (option.kind !== 'list') singles.push(option);
    else for (const item of option.items) singles.push(...optionsOf(item));
  }
  return singles;
}
