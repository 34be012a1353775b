import type { Condition } from '../evaluate/facts/conditions';
import type { Analysis } from '../evaluate/facts/facts';
import type { Project } from '../evaluate/loading/project';
import type { TargetChoice } from '../evaluate/driver/targets';
import type { Target } from '../paths/target';
import type { Span } from '../syntax/tree';

export type Severity = 'error' | 'warning' | 'information';

/** Words for a message or a title. A function that returns them may quote the script. */
export type Wording = string;

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** Its edits lie in the finding's file and do not overlap. */
export interface Fix {
  readonly title: string;
  /** It keeps every run that worked as it was. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

export interface Related {
  readonly span: Span;
  readonly message: string;
}

export interface Report {
  readonly span: Span;
  readonly message: string;
  /** The rule's own, unless given. */
  readonly severity?: Severity;
  /** The conditions that must all hold for it to be true. It is then a warning at most, and held back unless they are assumed. */
  readonly when?: readonly Condition[];
  /** Not held back: the conditions are everyday for this value, the script or workspace gives evidence of them, or data is lost. */
  readonly likely?: boolean;
  readonly related?: readonly Related[];
  /** The preferred one first; gaps are dropped. */
  readonly fixes?: readonly (Fix | undefined)[];
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly span: Span;
  readonly message: string;
  readonly targets: readonly Target[];
  readonly when: readonly Condition[];
  /** It needs a condition that is neither assumed nor likely. */
  readonly heldBack: boolean;
  readonly related: readonly Related[];
  readonly fixes: readonly Fix[];
}

export interface RuleContext {
  readonly analysis: Analysis;
  /** All of the file's targets; `analysis.target` is the one being judged. */
  readonly choice: TargetChoice;
  /** The conditions that the user assumes. Only a rule that would hold back a finding in most scripts needs to ask. */
  readonly assume: readonly Condition[];
  readonly project: Project;
  /** Reports outside the analysed script are dropped, and those on one span are merged. */
  readonly report: (report: Report) => void;
}

/** The rule's page is generated from these, and both examples are tested. */
export interface RuleDocs {
  /** One sentence. */
  readonly summary: string;
  /** Markdown: why it goes wrong, when the rule stays silent, what the fixes do. */
  readonly cause: string;
  readonly wrong: string;
  readonly right: string;
  /** The targets concerned; the examples are tested on the first. */
  readonly targets: readonly Target[];
  /** Those that some of its findings need. */
  readonly conditions?: readonly Condition[];
  /** The examples' own path, if they are CI files. */
  readonly fileName?: string;
  /** Files that lie beside the examples. */
  readonly files?: readonly string[];
}

export interface Rule {
  readonly id: string;
  readonly severity: Severity;
  readonly docs: RuleDocs;
  /** Rules that name the cause better: where one of their findings overlaps this rule's, this one is dropped. */
  readonly yieldsTo?: readonly string[] | 'any';
  /** Its findings lie on lines that do not parse, where those of other rules are dropped. */
  readonly explainsParseError?: true;
  readonly check: (context: RuleContext) => void;
}
