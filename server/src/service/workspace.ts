import { formatOf } from '../ci/formats';
import { analyse, bodiesReliedOn, type Memory } from '../evaluate/driver/analyse';
import { withCallers } from '../evaluate/driver/callers';
import type { ConditionChoice, ConditionName } from '../evaluate/facts/conditions';
import type { Analysis, Assumptions } from '../evaluate/facts/facts';
import { Project } from '../evaluate/loading/project';
import { Reads } from '../evaluate/loading/reads';
import { chooseTargets, type TargetChoice } from '../evaluate/driver/targets';
import type { FileSystem, FolderEntry } from '../paths/file-system';
import { formOf } from '../paths/root';
import type { Target } from '../paths/target';
import { childOf, isInside, nameOf, parentOf } from '../paths/workspace-path';
import { completed, type Steps } from '../rules/steps';
import { readListComments } from '../syntax/list-comments';
import { remembering } from '../syntax/remembering';
import type { Node, Problem, Script } from '../syntax/tree';
import { documentPathOf, isYaml } from '../units/unit';
import { assumeComment, layerConditions } from './conditions';
import { byPlainName, type Configuration, configurationName, loadConfiguration } from './configuration';
import type { Level, Options } from './configuration-shape';
import { GitIgnores } from './git-ignores';
import { guardShares, shareOf } from './share-guard';
import { soleStartOf } from './starts';

export interface WorkspaceSettings {
  /** The editor's folders, or the working directory. */
  readonly folders?: readonly string[];
  readonly flagTargets?: readonly Target[];
  readonly flagEncoding?: string;
  readonly flagConditions?: readonly ConditionName[];
  /** Only these rules run, even those that the configuration turns off. */
  readonly selectedRules?: readonly string[];
  readonly ignoredRules?: readonly string[];
  /** The editor's settings for a file; pathwise.json wins over them. */
  readonly editor?: (path: string) => Pick<Options, 'targets' | 'rules' | 'assume' | 'ruleOut'>;
}

/** The latest analyses of an open script. */
interface Kept {
  analyses?: readonly Analysis[];
  readonly memory: Memory;
  /** Those of the project and of the index when they were made. */
  stamp?: number;
  revision?: number;
}

interface OpenBuffer {
  readonly path: string;
  readonly text: string;
  readonly analysed: Kept;
  readonly observed: Kept;
  /** Of all its checks, since each reuses what the rules selected in earlier ones. */
  reads?: Reads;
}

export const scriptName = /\.ps[md]?1$/i;
export const unvisitedFolder = /^(?:\.git|node_modules)$/i;

export function isUntitled(path: string): boolean {
  return path.startsWith('untitled:');
}

/** The scripts that the user works on, with the settings that hold for each. A `path` may be `untitled:NAME`. */
export class Workspace {
  readonly files: FileSystem;
  readonly project: Project;
  private readonly buffers = new Map<string, OpenBuffer>();
  private readonly openedShares = new Set<string>();
  /** By folder: the nearest pathwise.json at or above it. */
  private readonly configurations = new Map<string, Configuration | undefined>();
  private gitIgnores: GitIgnores;
  private workspaces = remembering((path) => this.findWorkspace(path));
  private lastChoice: { readonly script: Script; readonly version: number; readonly choice: TargetChoice } | undefined;
  private currentSettings: WorkspaceSettings = {};

  constructor(files: FileSystem, settings: WorkspaceSettings = {}) {
    const guarded = guardShares(files, this.openedShares);
    this.files = {
      ...guarded,
      read: (path) => guarded.read(path, this.encodingOf(path)),
      storageOf: (path) => guarded.storageOf(path, this.encodingOf(path)),
    };
    this.gitIgnores = new GitIgnores(this.files);
    const isIgnored = (path: string, kind?: FolderEntry['kind']): boolean =>
      this.gitIgnores.ignores(path, kind ?? 'file') || (!kind && this.gitIgnores.ignores(path, 'folder'));
    this.project = new Project(this.files, (path) => this.workspaceOf(path), isIgnored);
    this.configure(settings);
  }

  get settings(): WorkspaceSettings {
    return this.currentSettings;
  }

  configure(settings: WorkspaceSettings): void {
    this.currentSettings = settings;
    for (const folder of settings.folders ?? []) this.open(folder);
    this.workspaces = remembering((path) => this.findWorkspace(path));
    this.project.version++;
  }

  /** Sets the unsaved text of a script or a pathwise.json, or with `undefined` goes back to the disk. */
  setBuffer(path: string, text: string | undefined, how: 'edit' | 'trial' = 'edit'): void {
    this.open(path);
    const key = this.project.keyOf(path);
    const nothing = (): Kept => ({ memory: { version: 0, runs: new Map() } });
    const { analysed = nothing(), observed = nothing(), reads } = this.buffers.get(key) ?? {};
    if (text === undefined) this.buffers.delete(key);
    else this.buffers.set(key, { path, text, analysed, observed, reads });
    this.project.setBuffer(path, text, how);
    if (nameOf(key) === configurationName) this.fileChanged(path);
  }

  isOpen(path: string): boolean {
    return this.buffers.has(this.project.keyOf(path));
  }

  closeAll(): void {
    for (const { path } of [...this.buffers.values()]) this.setBuffer(path, undefined);
  }

  /** Does `work` as if a file held `text`. */
  withText<T>(path: string, text: string, work: () => T): T {
    const before = this.buffers.get(this.project.keyOf(path))?.text;
    this.setBuffer(path, text, 'trial');
    try {
      return work();
    } finally {
      this.setBuffer(path, before, 'trial');
    }
  }

  /** Call it when a file or folder was created, changed or removed on disk, once `files` shows the change. */
  fileChanged(path: string): void {
    // A pathwise.json says how the scripts below it are decoded.
    this.project.forget(nameOf(this.project.keyOf(path)) === configurationName ? (parentOf(path) ?? path) : path);
    if (!scriptName.test(path)) this.forgetSettingsFiles();
  }

  /** Throws `UnreadableFile`. For a path that the user chose; one that a script names goes to `project.find`. */
  script(path: string): Script {
    this.open(path);
    return this.project.script(path);
  }

  workspaceOf(path: string): string | undefined {
    return this.workspaces(path);
  }

  /** An untitled file goes by the first folder's. */
  configurationOf(path: string): Configuration | undefined {
    return this.configurationIn(isUntitled(path) ? this.settings.folders?.[0] : parentOf(path));
  }

  targetsOf(path: string): TargetChoice {
    const script = this.script(path);
    const { version } = this.project;
    if (this.lastChoice?.script === script && this.lastChoice.version === version) return this.lastChoice.choice;
    const { targets } = this.optionsFor(path);
    const nonEmpty = (list: readonly Target[] | undefined): readonly Target[] | undefined => (list?.length ? list : undefined);
    const configured = targets ?? nonEmpty(this.settings.editor?.(path).targets);
    const choice = chooseTargets(this.project, script, { flag: nonEmpty(this.settings.flagTargets), configured });
    this.lastChoice = { script, version, choice };
    return choice;
  }

  /** The encoding that a file is taken to have if it is not Unicode. */
  encodingOf(path: string): string | undefined {
    if (nameOf(this.project.keyOf(path)) === configurationName) return undefined;
    return this.settings.flagEncoding ?? this.optionsFor(path).encoding;
  }

  /** With the mistakes in the script's `# pathwise-assume` comments. */
  conditionsOf(path: string): ConditionChoice & { readonly problems: readonly Problem[] } {
    const { named: own, problems } = readListComments(this.script(path), assumeComment);
    const named = own.length > 0 ? own : readListComments(this.script(documentPathOf(path)), assumeComment).named;
    const { editor, flagConditions } = this.settings;
    const sources = [this.optionsFor(path), { assume: named.length > 0 ? named : undefined }, { assume: flagConditions }];
    const { assume = [], ruleOut = [] } = sources.reduce(layerConditions, layerConditions({}, editor?.(path) ?? {}));
    return { assume, ruleOut, problems };
  }

  /** Gives the level that is set for a rule in this file; undefined where the rule keeps its own. */
  levelsFor(path: string): (rule: string) => Level | undefined {
    const { selectedRules, ignoredRules, editor } = this.settings;
    const levels = { ...editor?.(path).rules, ...this.optionsFor(path).rules };
    return (rule) => {
      if (ignoredRules?.includes(rule) || selectedRules?.includes(rule) === false) return 'off';
      return selectedRules && levels[rule] === 'off' ? undefined : levels[rule];
    };
  }

  /** What pathwise.json says, with `extra` winning over it. */
  assumptionsFor(path: string, extra: Assumptions = {}): Assumptions {
    const configuration = this.configurationOf(path);
    // A step is started as its own file says.
    if (!configuration || documentPathOf(path) !== path) return extra;
    const { location: configured, variables = {}, drives = {}, remoteCommands } = this.optionsFor(path);
    const isRelative = configured !== undefined && formOf(configured, 'windows') === 'relative';
    return {
      ...(isRelative && { locationFolder: childOf(configuration.folder, configured) }),
      ...(remoteCommands && { remoteCommands }),
      ...extra,
      location: extra.location ?? (isRelative ? undefined : configured),
      variables: new Map([...byPlainName(Object.entries(variables)), ...(extra.variables ?? [])]),
      drives: new Map([...byPlainName(Object.entries(drives)), ...(extra.drives ?? [])]),
    };
  }

  /** One a target. An open buffer's analyses are kept until something changes. Throws `UnreadableFile`. */
  analyse(path: string, extra: Assumptions = {}): readonly Analysis[] {
    const buffer = this.buffers.get(this.project.keyOf(path));
    const isPlain = Object.entries(extra).every(([name, value]) => name === 'recordValues' || value === undefined);
    if (!buffer || !isPlain) return this.analyseAfresh(path, extra);
    // A run that records values examines more code. Findings come from the other, so that they are the command line's.
    const kept = extra.recordValues ? buffer.observed : buffer.analysed;
    if (!kept.analyses || kept.stamp !== this.project.stamp)
      Object.assign(kept, {
        stamp: this.project.stamp,
        revision: this.project.indexFor(path).revision,
        analyses: this.analyseAfresh(path, extra, kept.memory),
      });
    return kept.analyses ?? [];
  }

  /** Adds to analyses with recorded values what a node gives when other files call its function. */
  withCallers(analyses: readonly Analysis[], node: Node, given: Assumptions = {}): readonly Analysis[] {
    // What the user has answered stands in for the callers.
    if (given.variables?.size || given.scriptPath !== undefined) return analyses;
    const { path } = node.source;
    const kept = this.buffers.get(this.project.keyOf(path))?.observed;
    const assumptions = this.withSoleStart(path, { ...given, recordValues: true });
    return withCallers(this.project, analyses, node, assumptions, kept?.analyses === analyses ? kept.memory : undefined);
  }

  /** Takes the steps, and for an open script notes what they ask about other files. */
  *notingReads<T>(path: string, steps: Steps<T>): Steps<T> {
    const buffer = this.buffers.get(this.project.keyOf(path));
    // Nobody waits between the steps of a closed script.
    if (!buffer) return completed(steps);
    for (const reads = (buffer.reads ??= new Reads()); ; yield) {
      this.project.reads = reads;
      try {
        const { done, value } = steps.next();
        if (done) return value;
      } finally {
        this.project.reads = undefined;
      }
    }
  }

  /** Whether an open script's findings may change when a file that is no code or setting comes or goes. */
  asksAbout(path: string, file: string): boolean {
    return isYaml(path) || (this.buffers.get(this.project.keyOf(path))?.reads?.concern(file) ?? true);
  }

  /** Whether a change to the text of `other` may change what is known about `path`, going by its latest analysis. */
  dependsOn(path: string, other: string): boolean {
    const { project } = this;
    const key = project.keyOf(other);
    if (nameOf(key) === configurationName) return isUntitled(path) || isInside(parentOf(key) ?? key, project.keyOf(path));
    if (!project.find(path)) return false;
    // A step is analysed afresh, so a CI file is simply checked again.
    if (isYaml(path)) return true;
    const { analysed, reads } = this.buffers.get(project.keyOf(path)) ?? {};
    const analyses = analysed?.analyses ?? this.analyse(path);
    const index = project.indexFor(path);
    if ((analysed?.revision ?? index.revision) !== index.revision || reads?.scripts.has(other.toLowerCase())) return true;
    const isOther = (file: string): boolean => project.keyOf(file) === key;
    const keptShape = analysed && reads && project.keptItsShapeSince(other, analysed.memory.version);
    if (keptShape && !analysed.memory.loaders?.hasRun && bodiesReliedOn(analysed.memory, isOther).length === 0) return false;
    // A manifest can decide the targets without being evaluated.
    if (/\.psd1$/i.test(key) && isInside(parentOf(key) ?? key, project.keyOf(path))) return true;
    return analyses.some(({ dependencies }) => [...dependencies].some(isOther)) || index.sharingWith(path).has(other);
  }

  /** The scripts and CI files at any depth that neither .gitignore nor pathwise.json leaves out. */
  scriptsIn(top: string): string[] {
    this.open(top);
    const scripts: string[] = [];
    // Whoever names an ignored or excluded folder wants it searched.
    const ignoresFrom = this.gitIgnores.ignores(top, 'folder') ? top : undefined;
    const overruled = this.configurationOf(top)?.excludes(top) ? this.configurationOf(top) : undefined;
    const visit = (folder: string): void => {
      const nearest = this.configurationIn(folder);
      const configuration = nearest === overruled ? undefined : nearest;
      for (const { name, kind, isLink } of this.files.list(folder)) {
        if (kind === 'file' ? !scriptName.test(name) && !isYaml(name) : isLink || unvisitedFolder.test(name)) continue;
        const path = folder.endsWith('/') ? folder + name : `${folder}/${name}`;
        if (this.gitIgnores.ignores(path, kind, ignoresFrom) || configuration?.excludes(path)) continue;
        if (kind === 'folder') visit(path);
        else if ((configuration?.includes(path) ?? true) && !this.isOtherYaml(path)) scripts.push(path);
      }
    };
    visit(top);
    return scripts;
  }

  /** Whether a file is YAML that no CI service reads. */
  isOtherYaml(path: string): boolean {
    return isYaml(path) && formatOf({ path, text: this.project.textOf(path) ?? '' }) === undefined;
  }

  /** Whether pathwise.json leaves a script out. */
  isExcluded(path: string): boolean {
    const configuration = isUntitled(path) ? undefined : this.configurationOf(path);
    if (!configuration) return false;
    // An outer pathwise.json has a say only on the inner one's folder as a whole.
    return !configuration.includes(path) || configuration.excludes(path) || this.isFolderExcluded(configuration.folder);
  }

  /** Marks a path as the user's own choice, so that the share it lies on may be read. */
  open(path: string): void {
    const share = shareOf(path);
    if (share === undefined || this.openedShares.has(share)) return;
    this.openedShares.add(share);
    this.forgetSettingsFiles();
  }

  private analyseAfresh(path: string, extra: Assumptions, memory?: Memory): Analysis[] {
    const assumptions = this.withSoleStart(path, extra);
    return analyse(this.project, this.script(path), this.targetsOf(path).targets, assumptions, memory);
  }

  private withSoleStart(path: string, extra: Assumptions): Assumptions {
    const given = this.assumptionsFor(path, extra);
    const [locationFolder = given.locationFolder] = soleStartOf(this, path, given) ?? [];
    return { ...given, locationFolder };
  }

  private findWorkspace(path: string): string | undefined {
    if (isUntitled(path)) return undefined;
    const configured = this.configurationOf(path)?.folder;
    for (let folder = parentOf(path); folder !== undefined; folder = parentOf(folder)) {
      if (folder.length === configured?.length || this.files.kindOf(childOf(folder, '.git'))) return folder;
    }
    const key = this.project.keyOf(path);
    const around = (this.settings.folders ?? []).filter((folder) => isInside(this.project.keyOf(folder), key));
    return around.sort((a, b) => b.length - a.length)[0];
  }

  private isFolderExcluded(folder: string): boolean {
    const outer = this.configurationOf(folder);
    return outer !== undefined && (outer.excludes(folder) || this.isFolderExcluded(outer.folder));
  }

  private optionsFor(path: string): Options {
    return this.configurationOf(path)?.optionsFor(documentPathOf(path)) ?? {};
  }

  private configurationIn(folder: string | undefined): Configuration | undefined {
    if (folder === undefined) return undefined;
    if (!this.configurations.has(folder)) {
      const path = childOf(folder, configurationName);
      const buffer = this.buffers.get(this.project.keyOf(path));
      const read = (): string => buffer?.text ?? this.files.read(path);
      const exists = buffer !== undefined || this.files.kindOf(path) === 'file';
      this.configurations.set(folder, exists ? loadConfiguration(path, read) : this.configurationIn(parentOf(folder)));
    }
    return this.configurations.get(folder);
  }

  private forgetSettingsFiles(): void {
    this.configurations.clear();
    this.workspaces = remembering((path) => this.findWorkspace(path));
    this.gitIgnores = new GitIgnores(this.files);
  }
}
