import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { UnreadableFile } from '../paths/file-system';
import { isInside, nameOf, parentOf } from '../paths/workspace-path';
import type { Finding } from '../rules/rule';
import { uncheckedNote } from '../rules/unparsed-code';
import { isConfiguration } from '../service/service';
import type { Sweep } from '../service/sweeps';
import { scriptName } from '../service/workspace';
import { isYaml } from '../units/unit';
import { Pacer } from './pacer';
import { rangeOf } from './ranges';
import { letOthersRun, type Session } from './session';
import { Typing } from './typing';

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
} as const;

export function diagnosticOf(session: Session, finding: Finding): Diagnostic {
  const supported = session.capabilities.textDocument?.publishDiagnostics ?? {};
  const related = finding.related.map(({ span, message }) => ({ location: session.locationOf(span), message }));
  const isUnnecessary = finding.rule === 'unused-ignore' && supported.tagSupport?.valueSet.includes(DiagnosticTag.Unnecessary);
  return {
    range: rangeOf(finding.span),
    severity: finding.heldBack ? DiagnosticSeverity.Hint : severities[finding.severity],
    source: 'pathwise',
    code: finding.rule,
    codeDescription: supported.codeDescriptionSupport ? { href: session.host.rulePageUri(finding.rule) } : undefined,
    message: finding.message,
    relatedInformation: supported.relatedInformation ? related : undefined,
    tags: isUnnecessary ? [DiagnosticTag.Unnecessary] : undefined,
  };
}

/** Keeps the editor's diagnostics current: those of open documents, and of the scripts that Check Workspace went through. */
export class Diagnostics {
  /** Both by the path's key. */
  private readonly checked = new Map<string, string>();
  private readonly shown = new Map<string, { readonly path: string; readonly uri: string; readonly json: string }>();
  private readonly edits = new Set<string>();
  private waiting = new Set<string>();
  /** The places in which scripts may have come or gone since Check Workspace. */
  private unsearched: string[] = [];
  private hasCheckedWorkspace = false;
  private areHintsStale = false;
  private timer: NodeJS.Timeout | undefined;

  readonly typing: Typing;
  readonly pacer: Pacer;

  constructor(private readonly session: Session) {
    this.pacer = new Pacer(session);
    this.typing = new Typing(session, (path) => {
      this.areHintsStale = true;
      this.edited(path);
    });
  }

  /** The open documents that load this one follow it. */
  edited(path: string): void {
    if (isConfiguration(path)) this.refreshAll();
    if (this.session.service.workspace.project.wasEdited(path)) this.edits.add(path);
    this.touched(path);
  }

  touched(path: string): void {
    this.schedule([path]);
  }

  /** For files that no script can load. */
  cameOrWent(paths: readonly string[]): void {
    const { session } = this;
    const asks = (open: string): boolean => paths.some((path) => session.service.workspace.asksAbout(open, path));
    const closed = [...this.checked.values()].filter((path) => this.shown.has(session.keyOf(path)) && !session.documentAt(path));
    this.areHintsStale = true;
    this.schedule([...session.openPaths().filter(asks), ...closed]);
  }

  changedOnDisk(paths: readonly string[]): void {
    const { session } = this;
    this.areHintsStale = true;
    if (this.hasCheckedWorkspace)
      this.unsearched = [...this.unsearched, ...paths.flatMap((path) => this.placeToSearch(path) ?? [])];
    if (paths.some(isConfiguration)) return this.refreshAll();
    const isTouched = (known: string): boolean =>
      this.shown.has(session.keyOf(known)) || paths.some((path) => isInside(path, known));
    this.schedule([...session.openPaths(), ...[...this.checked.values()].filter(isTouched)]);
  }

  refreshAll(): void {
    this.areHintsStale = true;
    this.schedule([...this.session.openPaths(), ...this.checked.values(), ...[...this.shown.values()].map(({ path }) => path)]);
  }

  async checkWorkspace(sweep: Sweep): Promise<{ scripts: number; findings: number }> {
    const { session } = this;
    const earlier = [...this.checked.values()];
    const current = new Set<string>();
    this.hasCheckedWorkspace = true;
    const counts = await session.service.forEachScript(sweep, (path) => {
      current.add(session.keyOf(path));
      if (session.folderOf(path)) this.checked.set(session.keyOf(path), path);
      return [this.publish(path)];
    });
    for (const path of earlier.filter((known) => !current.has(session.keyOf(known)))) {
      this.checked.delete(session.keyOf(path));
      this.publish(path);
    }
    return { scripts: counts.length, findings: counts.reduce((sum, count) => sum + count, 0) };
  }

  private placeToSearch(path: string): string | undefined {
    const { session } = this;
    if (isConfiguration(path) || nameOf(path) === '.gitignore') return parentOf(path);
    const isNewScript = (scriptName.test(path) || isYaml(path)) && !this.checked.has(session.keyOf(path));
    return isNewScript || session.disk.files.kindOf(path) === 'folder' ? path : undefined;
  }

  /** Takes in the scripts that were created, moved or no longer left out, and lets go of those that now are. */
  private search(): void {
    const { session } = this;
    const places = new Set(this.unsearched.splice(0).map((place) => session.keyOf(place)));
    if (places.size === 0) return;
    const isSearched = (key: string | undefined): boolean => key !== undefined && (places.has(key) || isSearched(parentOf(key)));
    const scripts = session.folders.flatMap(({ path }) => session.service.workspace.scriptsIn(path));
    const present = new Map(scripts.map((path) => [session.keyOf(path), path]));
    for (const [key, path] of [...present, ...this.checked]) {
      if (present.has(key) === this.checked.has(key) || !isSearched(key)) continue;
      if (!this.checked.delete(key)) this.checked.set(key, path);
      this.waiting.add(path);
    }
  }

  private schedule(paths: readonly string[]): void {
    this.waiting = new Set([...paths, ...this.waiting]);
    clearTimeout(this.timer);
    const timer = setTimeout(() => void this.work(timer), this.pacer.delay);
    this.timer = timer;
  }

  /** Stops as soon as a later change has set another timer. */
  private async work(timer: NodeJS.Timeout): Promise<void> {
    await this.session.configured;
    this.search();
    if (this.waiting.size === 0 && this.areHintsStale) this.refreshHints();
    for (const path of this.waiting) {
      if (!(await this.pacer.check(this.spelt(path), () => this.timer === timer)) || this.timer !== timer) return;
      this.waiting.delete(path);
      this.publish(path);
      // Other scripts would draw a new finding at each letter too.
      const isDue = this.edits.delete(path) && !this.typing.isUnderWayIn(path);
      const dependents = isDue ? this.dependentsOf(path) : [];
      for (const dependent of dependents) this.waiting.add(dependent);
      if (this.areHintsStale || dependents.length > 0) this.refreshHints();
      await letOthersRun();
    }
  }

  private refreshHints(): void {
    this.areHintsStale = false;
    this.session.refreshHints();
  }

  private dependentsOf(path: string): string[] {
    const { session } = this;
    const uri = JSON.stringify(session.uriOf(path));
    const depends = (other: string): boolean => {
      try {
        // A related place moves with any edit above it.
        return this.shown.get(session.keyOf(other))?.json.includes(uri) || session.service.workspace.dependsOn(other, path);
      } catch {
        // Checking it will report the fault.
        return true;
      }
    };
    return this.session.openPaths().filter((other) => other !== path && !isConfiguration(other) && depends(other));
  }

  /** The text is read, checked and published in one step, so that the result is never that of an older text. */
  private publish(path: string): number {
    const { session } = this;
    const key = session.keyOf(path);
    const document = session.documentAt(path);
    const isChecked = this.checked.has(key) && session.host.files.kindOf(path) === 'file';
    const isWanted = document !== undefined || isChecked || (isConfiguration(path) && this.isInUse(path));
    const diagnostics = isWanted ? this.diagnose(this.spelt(path)) : [];
    const before = this.shown.get(key);
    const now = { path, uri: session.uriOf(path), json: JSON.stringify(diagnostics) };
    if (before && before.uri !== now.uri) void session.connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
    if (document || (before?.json ?? '[]') !== now.json || (before && before.uri !== now.uri)) {
      void session.connection.sendDiagnostics({ uri: now.uri, version: document?.version, diagnostics });
    }
    if (diagnostics.length > 0) this.shown.set(key, now);
    else this.shown.delete(key);
    const configuration = document || isChecked ? this.configurationOf(path) : undefined;
    if (configuration !== undefined && !isConfiguration(path)) this.publish(configuration);
    return diagnostics.filter(({ severity }) => severity !== DiagnosticSeverity.Hint).length;
  }

  /** An open document keeps the spelling that the editor gave it. */
  private spelt(path: string): string {
    const document = this.session.documentAt(path);
    return document ? this.session.pathOf(document.uri) : path;
  }

  private configurationOf(script: string): string | undefined {
    return this.session.service.workspace.configurationOf(script)?.path;
  }

  /** A mistake in pathwise.json shows even while that is closed, since it changes what is said about the scripts. */
  private isInUse(configuration: string): boolean {
    return this.configurationOf(configuration) === configuration;
  }

  private diagnose(path: string): Diagnostic[] {
    const { session } = this;
    try {
      const isOpen = session.documentAt(path) !== undefined;
      if (session.service.workspace.isOtherYaml(path)) return [];
      if (!isConfiguration(path)) {
        const findings = session.service.findings(path);
        return (isOpen ? this.typing.sift(path, findings) : findings).map((finding) => diagnosticOf(session, finding));
      }
      const hasSyntaxMarked = isOpen && session.options.checksJsonSyntax;
      return session.service
        .configurationProblems(path)
        .filter(({ isSyntax }) => !(isSyntax && hasSyntaxMarked))
        .map((problem) => ({
          range: rangeOf(problem),
          severity: DiagnosticSeverity.Error,
          source: 'pathwise',
          message: problem.message,
        }));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) session.logFault(path, error);
      const cause = error instanceof UnreadableFile ? error.message : 'Pathwise itself failed; its log has the details';
      const span = { source: { path, text: '' }, start: 0, end: 0 };
      const message = `This file was not checked: ${cause}.`;
      return [diagnosticOf(session, uncheckedNote(span, message))];
    }
  }
}
