/** A text and its name: an absolute path with forward slashes, or `untitled:NAME`. */
export interface Source {
  readonly path: string;
  readonly text: string;
  /** Set where the text is a step of a CI file. */
  readonly embedding?: Embedding;
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** How a text lies inside another document. */
export interface Embedding {
  readonly document: Source;
  /** Where each character stands in the document. One that is not written there takes up no room. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** In order: what is replaced by other text before PowerShell reads it, such as `${{ github.workspace }}`. */
  readonly placeholders: readonly Stretch[];
  /** The folder of the repository that the document is about. */
  readonly repository: string | undefined;
}

/** A stretch of a source in UTF-16 offsets; the end is exclusive. Every node is one. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** `key` is `text` in lower case, since PowerShell's names ignore case. */
export interface Name extends Span {
  readonly text: string;
  readonly key: string;
}

export interface Problem extends Span {
  readonly message: string;
}

export interface Script {
  readonly source: Source;
  readonly body: ScriptBlock;
  readonly comments: readonly Span[];
  readonly problems: readonly Problem[];
  readonly usings: readonly Using[];
  /** From `#Requires`; editions are in lower case. */
  readonly requires: { readonly version?: string; readonly editions: readonly string[]; readonly modules: readonly string[] };
  /** The first piece of syntax that Windows PowerShell 5.1 cannot parse. */
  readonly pwshSyntax: Span | undefined;
}

export interface Using extends Span {
  readonly what: 'namespace' | 'module' | 'assembly';
  readonly name: Expression;
}

/** `[System.IO.FileInfo[]]` has the key `system.io.fileinfo[]`: as written, without blanks. The span has the brackets. */
export type TypeName = Name;

export interface Attribute extends Span {
  readonly name: Name;
  readonly positional: readonly Expression[];
  /** `value` is absent in `[Parameter(Mandatory)]`. */
  readonly named: readonly { readonly key: string; readonly value: Expression | undefined }[];
}

export interface Parameter extends Span {
  readonly kind: 'parameter';
  readonly variable: Variable;
  readonly type: TypeName | undefined;
  readonly attributes: readonly Attribute[];
  readonly initial: Expression | undefined;
}

/** Statements in braces, or the unbraced body of a script block. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

/**
 * A script, a `{ }` literal, or the body of a function or method, whose parameters are here however they were written.
 * After `function f($a) { }` and in a method, the span starts at the parenthesis, so that it contains the parameters.
 */
export interface ScriptBlock extends Span {
  readonly kind: 'scriptBlock';
  /** The attributes before `param`. */
  readonly attributes: readonly Attribute[];
  /** From `param` to its closing parenthesis. */
  readonly paramBlock: Span | undefined;
  readonly parameters: readonly Parameter[];
  readonly dynamicParamBlock: Block | undefined;
  readonly beginBlock: Block | undefined;
  /** Also the unnamed statements of a `filter`. */
  readonly processBlock: Block | undefined;
  /** Also the unnamed statements of anything else. */
  readonly endBlock: Block | undefined;
  readonly cleanBlock: Block | undefined;
}

export type Quoting = 'bare' | 'single' | 'double' | 'hereSingle' | 'hereDouble';

/** A string with nothing to expand. `value` has its escapes undone; the span has the quotes. */
export interface StringLiteral extends Span {
  readonly kind: 'string';
  readonly value: string;
  readonly quoting: Quoting;
}

/** Literal text inside a template. The span has no quotes, except for inner ones of a bare word. */
export interface TemplateText extends Span {
  readonly kind: 'templateText';
  readonly value: string;
}

/** An expandable string, here-string or bare word such as `$root\logs`. */
export interface Template extends Span {
  readonly kind: 'template';
  readonly quoting: Quoting;
  readonly parts: readonly (TemplateText | Variable | Subexpression)[];
}

export interface NumberLiteral extends Span {
  readonly kind: 'number';
  readonly value: number;
}

export interface Variable extends Span {
  readonly kind: 'variable';
  /** In lower case, without the colon: `env`, `script`, `using`, a drive. */
  readonly scope: string | undefined;
  readonly name: string;
  readonly key: string;
  readonly splatted: boolean;
}

export interface Subexpression extends Span {
  /** `$( )` or `@( )`. */
  readonly kind: 'subexpression' | 'arrayExpression';
  readonly statements: readonly Statement[];
}

export interface Parentheses extends Span {
  readonly kind: 'parentheses';
  readonly inner: Statement;
}

/** `a, b` and `, a`. */
export interface ArrayLiteral extends Span {
  readonly kind: 'array';
  readonly elements: readonly Expression[];
}

export interface Hashtable extends Span {
  readonly kind: 'hashtable';
  readonly entries: readonly { readonly key: Expression; readonly value: Statement }[];
}

export interface TypeLiteral extends Span {
  readonly kind: 'type';
  readonly type: TypeName;
}

export interface Cast extends Span {
  readonly kind: 'cast';
  readonly type: TypeName;
  readonly operand: Expression;
}

export interface Attributed extends Span {
  readonly kind: 'attributed';
  readonly attribute: Attribute;
  readonly operand: Expression;
}

export interface Member extends Span {
  readonly kind: 'member';
  readonly receiver: Expression;
  /** A plain name is a bare string. */
  readonly member: Expression;
  /** The member's name in lower case, unless it is computed. */
  readonly key: string | undefined;
  readonly isStatic: boolean;
  readonly nullConditional: boolean;
}

export interface Invocation extends Span {
  readonly kind: 'invocation';
  readonly receiver: Expression;
  readonly member: Expression;
  readonly key: string | undefined;
  readonly isStatic: boolean;
  readonly nullConditional: boolean;
  readonly args: readonly Expression[];
}

export interface Index extends Span {
  readonly kind: 'index';
  readonly receiver: Expression;
  readonly index: Expression;
  readonly nullConditional: boolean;
}

/** Operators are in lower case with a plain dash: `-not`, `!`, `-join`, `++`. */
export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: string;
  readonly operand: Expression;
  readonly postfix: boolean;
}

/** Operators are in lower case with a plain dash, and the `i` of `-ieq` is dropped: `+`, `..`, `??`, `-eq`, `-creplace`. */
export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Ternary extends Span {
  readonly kind: 'ternary';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** Text that did not parse, or the empty place where something is missing. */
export interface Broken extends Span {
  readonly kind: 'broken';
}

export type Expression =
  | StringLiteral
  | Template
  | NumberLiteral
  | Variable
  | Subexpression
  | Parentheses
  | ArrayLiteral
  | Hashtable
  | ScriptBlock
  | TypeLiteral
  | Cast
  | Attributed
  | Member
  | Invocation
  | Index
  | Unary
  | Binary
  | Ternary
  | Broken;

/** `-Name` or `-Name:argument`; `name` has neither dash nor colon. */
export interface CommandParameter extends Span {
  readonly kind: 'commandParameter';
  readonly name: string;
  readonly key: string;
  readonly argument: Expression | undefined;
}

export interface Redirection extends Span {
  readonly kind: 'redirection';
  /** As written: `>`, `2>>`, `2>&1`. */
  readonly operator: string;
  /** Absent when streams are merged. */
  readonly file: Expression | undefined;
}

export interface Command extends Span {
  readonly kind: 'command';
  readonly operator: '&' | '.' | undefined;
  readonly name: Expression;
  /** The name in lower case, unless it is computed. */
  readonly key: string | undefined;
  /** `--%` and the text after it are two bare strings. */
  readonly elements: readonly (Expression | CommandParameter)[];
  readonly redirections: readonly Redirection[];
}

/** An expression with redirections: `'text' > $file`. */
export interface Redirected extends Span {
  readonly kind: 'redirected';
  readonly expression: Expression;
  readonly redirections: readonly Redirection[];
}

/** Two or more stages, or one that ends in `&`. A lone command or expression is its own statement. */
export interface Pipeline extends Span {
  readonly kind: 'pipeline';
  readonly stages: readonly (Command | Redirected | Expression)[];
  readonly background: boolean;
}

export interface Chain extends Span {
  readonly kind: 'chain';
  readonly operator: '&&' | '||';
  readonly left: Statement;
  readonly right: Statement;
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  readonly operator: '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '??=';
  readonly left: Expression;
  readonly right: Statement;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly clauses: readonly { readonly condition: Statement; readonly body: Block }[];
  readonly otherwise: Block | undefined;
}

export interface Switch extends Span {
  readonly kind: 'switch';
  readonly label: string | undefined;
  /** Full names in lower case: `regex`, `wildcard`, `exact`, `casesensitive`, `file`, `parallel`. */
  readonly flags: readonly string[];
  readonly subject: Statement;
  readonly clauses: readonly { readonly pattern: Expression; readonly body: Block }[];
  readonly otherwise: Block | undefined;
}

export interface ForEach extends Span {
  readonly kind: 'foreach';
  readonly label: string | undefined;
  readonly variable: Variable;
  readonly collection: Statement;
  readonly body: Block;
}

export interface Loop extends Span {
  readonly kind: 'loop';
  readonly form: 'for' | 'while' | 'doWhile' | 'doUntil';
  readonly label: string | undefined;
  readonly initializer: Statement | undefined;
  readonly condition: Statement | undefined;
  readonly iterator: Statement | undefined;
  readonly body: Block;
}

export interface Try extends Span {
  readonly kind: 'try';
  readonly body: Block;
  readonly catches: readonly { readonly types: readonly TypeName[]; readonly body: Block }[];
  readonly finallyBlock: Block | undefined;
}

export interface Jump extends Span {
  readonly kind: 'jump';
  readonly keyword: 'return' | 'throw' | 'exit' | 'break' | 'continue';
  /** The label, for `break` and `continue`. */
  readonly value: Statement | undefined;
}

export interface FunctionDefinition extends Span {
  readonly kind: 'function';
  readonly keyword: 'function' | 'filter' | 'workflow' | 'configuration';
  /** As written, with any scope prefix. */
  readonly name: Name;
  readonly body: ScriptBlock;
}

export interface ClassProperty extends Span {
  readonly kind: 'property';
  readonly variable: Variable;
  readonly type: TypeName | undefined;
  readonly isStatic: boolean;
  readonly initial: Expression | undefined;
}

export interface ClassMethod extends Span {
  readonly kind: 'method';
  readonly name: Name;
  readonly returnType: TypeName | undefined;
  readonly isStatic: boolean;
  /** The arguments of a constructor's `: base(...)`. */
  readonly baseArgs: readonly Expression[] | undefined;
  readonly body: ScriptBlock;
}

export interface ClassDefinition extends Span {
  readonly kind: 'class';
  readonly name: Name;
  readonly bases: readonly TypeName[];
  readonly members: readonly (ClassProperty | ClassMethod)[];
}

export interface EnumDefinition extends Span {
  readonly kind: 'enum';
  readonly name: Name;
  readonly members: readonly { readonly name: Name; readonly value: Expression | undefined }[];
}

/** A keyword with a block. `variable` is the name after `data`. */
export interface Section extends Span {
  readonly kind: 'section';
  readonly keyword: 'trap' | 'data' | 'parallel' | 'sequence';
  readonly variable: Name | undefined;
  readonly body: Block;
}

export type Statement =
  | Expression
  | Command
  | Redirected
  | Pipeline
  | Chain
  | Assignment
  | If
  | Switch
  | ForEach
  | Loop
  | Try
  | Jump
  | FunctionDefinition
  | ClassDefinition
  | EnumDefinition
  | Section;

export type Node = Statement | Block | Parameter | TemplateText | CommandParameter | Redirection | ClassProperty | ClassMethod;
