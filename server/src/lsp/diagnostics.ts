import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { UnreadableFile } from '../paths/file-system';
import { isInside } from '../paths/workspace-path';
import type { Finding } from '../rules/rule';
import { isConfiguration } from '../service/service';
import type { Sweep } from '../service/sweeps';
import { rangeOf } from './ranges';
import { letOthersRun, type Session } from './session';

/** How long typing must pause, in milliseconds, before the text is checked. */
const debounce = 100;

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
} as const;

export function diagnosticOf(session: Session, finding: Finding): Diagnostic {
  return {
    range: rangeOf(finding.span),
    severity: finding.heldBack ? DiagnosticSeverity.Hint : severities[finding.severity],
    source: 'pathwise',
    code: finding.rule,
    codeDescription: { href: session.host.rulePageUri(finding.rule) },
    message: finding.message,
    relatedInformation: finding.related.map(({ span, message }) => ({ location: session.locationOf(span), message })),
    tags: finding.rule === 'unused-ignore' ? [DiagnosticTag.Unnecessary] : undefined,
  };
}

/** Keeps the editor's diagnostics current: those of open documents, and of the scripts that Check Workspace went through. */
export class Diagnostics {
  /** Both by the path's key. */
  private readonly checked = new Map<string, string>();
  private readonly shown = new Map<string, { readonly path: string; readonly uri: string; readonly json: string }>();
  private readonly edits = new Set<string>();
  private waiting = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly session: Session) {}

  /** The open documents that load this one follow it. */
  edited(path: string): void {
    if (isConfiguration(path)) this.refreshAll();
    this.edits.add(path);
    this.schedule([path]);
  }

  changedOnDisk(paths: readonly string[]): void {
    const { session } = this;
    if (paths.some(isConfiguration)) return this.refreshAll();
    const isTouched = (known: string): boolean =>
      this.shown.has(session.keyOf(known)) || paths.some((path) => isInside(path, known));
    this.schedule([...session.openPaths(), ...[...this.checked.values()].filter(isTouched)]);
  }

  refreshAll(): void {
    this.schedule([...this.session.openPaths(), ...this.checked.values(), ...[...this.shown.values()].map(({ path }) => path)]);
  }

  async checkWorkspace(sweep: Sweep): Promise<{ scripts: number; findings: number }> {
    const { session } = this;
    const earlier = [...this.checked.values()];
    const current = new Set<string>();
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

  private schedule(paths: readonly string[]): void {
    this.waiting = new Set([...paths, ...this.waiting]);
    clearTimeout(this.timer);
    const timer = setTimeout(() => void this.work(timer), debounce);
    this.timer = timer;
  }

  /** Stops as soon as a later change has set another timer. */
  private async work(timer: NodeJS.Timeout): Promise<void> {
    await this.session.configured;
    for (const path of this.waiting) {
      if (this.timer !== timer) return;
      this.waiting.delete(path);
      this.publish(path);
      if (this.edits.delete(path)) for (const dependent of this.dependentsOf(path)) this.waiting.add(dependent);
      await letOthersRun();
    }
  }

  private dependentsOf(path: string): string[] {
    const { service } = this.session;
    const depends = (other: string): boolean => {
      try {
        return service.workspace.dependsOn(other, path);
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
    const diagnostics = isWanted ? this.diagnose(document ? session.pathOf(document.uri) : path) : [];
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
      if (!isConfiguration(path)) return session.service.findings(path).map((finding) => diagnosticOf(session, finding));
      return session.service.configurationProblems(path).map((problem) => ({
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
      return [
        diagnosticOf(session, {
          rule: 'unparsed-code',
          severity: 'information',
          span,
          message,
          targets: [],
          when: [],
          heldBack: false,
          related: [],
          fixes: [],
        }),
      ];
    }
  }
}
