import { isFullyQualified } from '../../paths/dotnet-path';
import { type Platform, platformOf, type Target } from '../../paths/target';
import type {
  ClassMethod,
  FunctionDefinition,
  Node,
  Script,
  ScriptBlock,
  Source,
  Span,
  Statement,
  Variable,
} from '../../syntax/tree';
import { folderHole, unknown } from '../../values/holes';
import { known, text, textFrom } from '../../values/text';
import type { Cell, Field, Hole, PathInfo, Text, Value } from '../../values/value';
import { payForItems } from './costs';
import { newFacts } from '../facts/fact-lists';
import type {
  Argument,
  Assumptions,
  Branch,
  Facts,
  Frame,
  Guard,
  Handling,
  Moment,
  MountedDrive,
  Observation,
  PushedLocation,
} from '../facts/facts';
import { locationAt, mergeLocations, mergeProcessDirectories, mergeStacks, type ProcessDirectory } from './location';
import { collect, newOutput, type Output, written, type Written } from './output';
import type { Project } from '../loading/project';
import { isHandled, unhandled } from '../facts/failure';
import { sharedStart } from '../facts/sequence';
import type { Launch } from '../../units/launch';
import { launchesOf } from '../../units/unit';
import { findVariable, newScope, renewed, type Scope } from './scope';
import { type Landing, newCell, State } from './state';
import { Visits } from './visits';
import { mergeDisks, untouchedDisk } from './disk';

/** What a jump passes on its way out, innermost first. */
export type Unwind = { readonly outer: Unwind | undefined } & (
  | { readonly kind: 'return' | 'exit'; readonly landing: Landing }
  /** `errors` gets what is thrown to it. `risks` and `doubt` are the machine's as the `try` began. */
  | {
      readonly kind: 'catch';
      readonly landing: Landing;
      readonly errors: Value[];
      readonly risks: number;
      readonly doubt: number;
    }
  | { readonly kind: 'loop'; readonly label: string | undefined; readonly onBreak: Landing; readonly onContinue: Landing }
  | { readonly kind: 'finally'; readonly run: () => void }
);

export type Catch = Unwind & { kind: 'catch' };

/** Where the machine is in the code. Unlike the cells, this follows the nesting of statements and calls. */
export type Context = Pick<Machine, 'scope' | 'frame' | 'output' | 'unwind' | 'current' | 'handling'>;

export interface Failure {
  readonly node: Span;
  readonly message: string;
  /** No unknown branch or handler surrounds it. */
  readonly certain: boolean;
  readonly doubt: number;
  /** What the run went on with. */
  readonly value?: Hole;
}

export interface LoadedModule {
  readonly machine: Machine;
  readonly scope: Scope;
  /** The paths of all its files. */
  readonly paths: ReadonlySet<string>;
}

/** A function, method or block that was met, and is run in isolation once the script's statements are done. */
export interface Pending {
  readonly definition: FunctionDefinition | ClassMethod | undefined;
  readonly scope: Scope;
  readonly guards: Guard | undefined;
  /** A block that runs between tests, and so never sees what the script's last statements leave. */
  readonly isCleanUp?: boolean;
}

const ordinaryPath = /^(?!.*(\s|\w\.)([\\/]|$))([a-z]:[\\/])?[\w.][\w. \\/-]{0,120}$/i;

export const bothWays = [true, false];

/** One abstract run of a script on one target. */
export class Machine {
  readonly state = new State(this);
  readonly platform: Platform;
  /** How the code is started, if that is known. */
  readonly launch: Launch | undefined;
  /** The scopes of the session, of the script and of each module that this run has loaded itself. */
  readonly lastingScopes = new Map<string, Scope>();
  readonly global: Scope;
  scope: Scope;
  frame: Frame;
  /** Absent where output is thrown away. */
  output: Output | undefined = undefined;
  /** A method gives only what it returns; this is where that goes. */
  methodOutput: { readonly body: ScriptBlock; readonly output: Output | undefined } | undefined = undefined;
  unwind: Unwind | undefined = undefined;
  /** `$_`. */
  current: Value | undefined = undefined;
  handling: Handling = unhandled;
  branch: Branch | undefined = undefined;
  /** While a condition runs: what it has evaluated. */
  conditionReads: Argument[] | undefined = undefined;

  readonly guards = newCell<Guard | undefined>(undefined, sharedStart);
  readonly location: Cell<PathInfo>;
  readonly pushed = newCell(undefined, mergeStacks);
  readonly namedStacks = new Map<string, Cell<PushedLocation | undefined>>();
  /** The drives that the session has been on, in lower case: each remembers where it was left. */
  readonly visitedDrives = new Set<string>();
  readonly processDirectory: Cell<ProcessDirectory>;
  readonly drives = newCell<readonly MountedDrive[]>([], (left, right) => [...new Set([...left, ...right])]);
  readonly disk = newCell(untouchedDisk, mergeDisks);
  environment = new Map<string, Field>();
  /** The few variables that were given an option. */
  readonly variableOptions = new Map<Field, 'private' | 'readonly' | 'allscope'>();
  /** For the top scope of each job or remote block: the location of the session that started it. */
  readonly launchLocations = new WeakMap<Scope, PathInfo>();

  facts = newFacts();
  values = new Map<Node, Observation[]>();
  /** The source whose values are recorded. */
  observed: Source | undefined = undefined;
  /** Output that is written before this statement is dropped, so that its own is left. */
  lastStatement: Statement | undefined = undefined;
  /** Each time that PowerShell would fail. */
  readonly failures: Failure[] = [];
  /** How many branches that may not be taken surround the present code. */
  doubt = 0;
  /** Counts what might throw, so that a `catch` after none of it is known not to run. */
  risks = 0;
  /** Counts branches left out because their condition was known. */
  pruned = 0;
  sawUnreadCode = false;
  /** A condition is being tried on one alternative of a variable. */
  isNarrowing = false;

  steps = 0;
  stepLimit = 0;
  /** Calls are followed only while `steps` is below this. */
  callLimit = 0;
  /** Steps that calls from the script's own code may still take, all together. */
  callAllowance = 0;
  /** Inside a loop: the step past which no loop goes round again. */
  loopLimit = Infinity;
  /** The innermost pass that stands for any number of rounds. */
  round: { isOver: boolean } | undefined;
  depth = 0;

  scripts = new Map<Source, Script>();
  /** Set while a module loads: each of its files gets facts of its own. */
  factsByFile: Map<string, Facts> | undefined = undefined;
  pending = new Map<ScriptBlock, Pending>();
  visits = new Visits();
  /** While it is set, gets the names that are looked up outside the function: see entry-state.ts. */
  lookups: Set<string> | undefined = undefined;
  /** The lower-case names given to `Remove-Module`: the next import starts afresh. */
  unloadedModules = new Set<string>();

  /** The loaded modules that this run has borrowed. */
  borrowed = new Set<LoadedModule>();
  /** Gives a load of a module that many runs share. */
  findLoadedModule: ((root: Script) => LoadedModule) | undefined = undefined;
  /** Gives a variable that the script has not set, but that the scripts which dot-source it have. */
  inherit: ((m: Machine, variable: Variable) => Value | undefined) | undefined = undefined;
  /** Counts the searches for another file. */
  loads = 0;
  /** Where a limit was reached. What is reported there does not follow an edit, as a node does. */
  readonly stops: Span[] = [];

  /** Whether the run so far would differ on the other Windows target. */
  dependsOnEdition = false;
  /** What variables and properties gave since the outermost loop began. */
  readonly readInLoop: { readonly cell: object; readonly value: Value }[] = [];
  /** How often a read has left alternatives out, because of the way that led to it. */
  thinned = 0;
  order = 0;

  /**
   * Read `host` only to pass it on: `isDesktop` and `onTarget` note that the answer mattered. The lasting scopes of a run that
   * this one replaces are emptied and used again, so that what was worked out inside them still leads to the right place.
   */
  constructor(
    readonly project: Project,
    public entry: Script,
    public host: Target,
    readonly assumptions: Assumptions,
    private readonly replacedScopes?: ReadonlyMap<string, Scope>,
  ) {
    this.scope = this.global = this.lastingScope('global', undefined, 'top');
    this.platform = platformOf(host);
    this.frame = { kind: 'script', name: entry.source.path, body: entry.body, call: undefined, args: [], parent: undefined };
    const launches = launchesOf(entry.source);
    this.launch = launches.find(({ target }) => target === host) ?? launches[0];
    this.dependsOnEdition = launches.length > 1;
    const { location, locationFolder, processDirectory } = assumptions;
    const start =
      this.assumedPath(location) ??
      (locationFolder ? undefined : this.launch?.location) ??
      textFrom(locationFolder ? folderHole('script', locationFolder) : folderHole('location'));
    this.location = newCell(locationAt(start, undefined), mergeLocations);
    const path = this.assumedPath(processDirectory) ?? (this.launch?.location && start) ?? textFrom(folderHole('process'));
    this.processDirectory = newCell({ path, setBy: undefined }, mergeProcessDirectories);
    this.drives.value = [...(assumptions.drives ?? [])].flatMap(([name, written]) => {
      const root = this.assumedPath(written);
      return root ? [{ name, provider: 'filesystem', root, by: undefined, scope: this.global }] : [];
    });
  }

  lastingScope(key: string, parent: Scope | undefined, kind: 'script' | 'top'): Scope {
    const fresh = newScope(this.state, parent, kind);
    // What an isolated run loads ends with it.
    if (this.lastingScopes.has(key) || this.visits.journal) return fresh;
    const old = this.replacedScopes?.get(key);
    const scope = old ? renewed(old, fresh) : fresh;
    this.lastingScopes.set(key, scope);
    return scope;
  }

  /** An assumed path holds only on the targets where it is a full path. */
  assumedPath(path: string | undefined): Text | undefined {
    return path !== undefined && isFullyQualified(path, this.platform) ? text(path) : undefined;
  }

  /** The PowerShell 7 target of this platform, for what both Windows targets do alike. */
  get family(): Target {
    return this.platform === 'unix' ? 'pwsh-unix' : 'pwsh-windows';
  }

  /** Whether this is Windows PowerShell 5.1. Ask only where the answer matters, since the two Windows targets then part. */
  get isDesktop(): boolean {
    this.dependsOnEdition = true;
    return this.host === 'powershell-5.1';
  }

  /**
   * Computes plain data for this target, and notes whether the other Windows target would get the same. They always
   * agree on `paths` that hold only ordinary names.
   */
  onTarget<T>(compute: (target: Target) => T, paths?: readonly string[]): T {
    const result = compute(this.host);
    if (this.platform === 'windows' && !this.dependsOnEdition && !paths?.every((path) => ordinaryPath.test(path))) {
      const other = compute(this.host === 'pwsh-windows' ? 'powershell-5.1' : 'pwsh-windows');
      this.dependsOnEdition = other !== result && JSON.stringify(other) !== JSON.stringify(result);
    }
    return result;
  }

  get caught(): boolean {
    return isHandled(this.handling);
  }

  /** Runs code with errors handled in another way. */
  handle<T>(change: Partial<Handling>, run: () => T): T {
    const { handling } = this;
    this.handling = { ...handling, ...change };
    const result = run();
    this.handling = handling;
    return result;
  }

  now(): Moment {
    const { path, setBy } = this.processDirectory.value;
    // Some rule may go through the conditions that hold here.
    payForItems(this, this.guards.value?.depth ?? 0, 'skim');
    return {
      order: this.order++,
      frame: this.frame,
      guards: this.guards.value,
      location: this.location.value,
      pushed: this.pushed.value,
      drives: this.drives.value,
      disk: this.disk.value,
      processDirectory: path,
      processDirectorySetBy: setBy,
      branch: this.branch,
      scope: this.scope,
      handling: this.handling,
      errorPreference: findVariable(this.scope, 'erroractionpreference')?.value,
    };
  }

  /** The stack of `Push-Location -StackName`. */
  namedStack(key: string): Cell<PushedLocation | undefined> {
    let stack = this.namedStacks.get(key);
    if (!stack) this.namedStacks.set(key, (stack = newCell(undefined, mergeStacks)));
    return stack;
  }

  emit(value: Value): void {
    if (this.output) this.state.set(this.output, written(this.output.value, value));
  }

  /** Runs code with its output caught. */
  captureWritten(run: () => void): Written | undefined {
    const outer = this.output;
    const mark = this.state.mark();
    const owner = this.state.newOwner();
    const output = (this.output = newOutput(owner));
    run();
    this.output = outer;
    this.state.release(mark, owner);
    return output.value;
  }

  capture(run: () => void): Value {
    return collect(this.captureWritten(run));
  }

  /** Takes ways of which the script takes one, we do not know which. */
  fork<T>(ways: readonly T[], take: (way: T) => void): void {
    if (!this.state.alive) return;
    const fork = {};
    this.doubt++;
    this.state.fork(ways, (way) => this.inBranch(fork, () => take(way)));
    this.doubt--;
  }

  inBranch(fork: object, run: () => void): void {
    const outer = this.branch;
    this.branch = { fork, outer, depth: (outer?.depth ?? 0) + 1 };
    run();
    this.branch = outer;
  }

  maybe(run: () => void): void {
    this.fork(bothWays, (isTaken) => isTaken && run());
  }

  context(): Context {
    const { scope, frame, output, unwind, current, handling } = this;
    return { scope, frame, output, unwind, current, handling };
  }

  enter(context: Context): void {
    Object.assign(this, context);
  }

  /** Runs code for its facts alone, and takes back what it changed. */
  speculate(run: () => void): void {
    const { risks, state } = this;
    const { alive } = state;
    const context = this.context();
    const mark = state.mark();
    this.output = this.unwind = undefined;
    this.doubt++;
    state.alive = true;
    run();
    this.doubt--;
    state.undoTo(mark);
    state.alive = alive;
    this.risks = risks;
    this.enter(context);
  }

  /** Notes that PowerShell would fail here, and gives the value to go on with. */
  fail(node: Span, message: string): Hole {
    this.risks++;
    const { doubt } = this;
    const value = unknown('failed', node);
    this.failures.push({ node, message, certain: doubt === 0 && !this.caught && !this.isSilenced(node), doubt, value });
    return value;
  }

  private isSilenced(at: Span): boolean {
    const node = at as Node;
    if (node.kind === 'command' && node.redirections.some(({ operator }) => /^[2*]/.test(operator))) return true;
    const preference = findVariable(this.scope, 'erroractionpreference')?.value;
    return preference !== undefined && !(preference.kind === 'text' && /^(stop|continue)$/i.test(known(preference) ?? ''));
  }

  reachLimit(at: Span, message: string): void {
    const { source, start } = at;
    this.stops.push(at);
    const lineEnd = source.text.slice(start, start + 200).search(/[\r\n]|$/);
    if (!this.facts.limits.some((limit) => limit.message === message)) {
      this.facts.limits.push({ source, start, end: Math.min(at.end, start + lineEnd), message });
    }
  }
}
