import { isBatchFile } from '../evaluate/index/batch-files';
import { nameOf } from '../paths/workspace-path';
import { isConfiguration } from '../service/service';
import { isUntitled, scriptName } from '../service/workspace';
import { isYaml } from '../units/unit';
import { groupBy } from '../values/groups';
import type { Diagnostics } from './diagnostics';
import type { Changed, CursorMoved } from './protocol';
import { letOthersRun, type Session, timeSlice } from './session';

export const anyFile = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };

/** Follows what happens to documents and to the disk, and has what is shown brought up to date. */
export class Changes {
  /** Of each open document, by its URI. */
  private readonly texts = new Map<string, string>();
  private isLooking = false;
  private mustLookAgain = false;

  constructor(
    private readonly session: Session,
    private readonly diagnostics: Diagnostics,
  ) {
    const { connection, documents } = session;
    const { typing } = diagnostics;
    const reported = (files: readonly { uri: string }[]): void => this.onDisk(files.map(({ uri }) => session.pathOf(uri)));

    connection.onDidChangeWatchedFiles(({ changes }) => reported(changes));
    connection.workspace.onDidCreateFiles(({ files }) => reported(files));
    connection.workspace.onDidDeleteFiles(({ files }) => reported(files));
    connection.onNotification('pathwise/lookAgain', () => this.lookSoon());
    connection.onNotification('pathwise/cursorMoved', ({ place }: CursorMoved) =>
      typing.cursorMoved(place && session.placeOf(place.uri, place.range)),
    );
    documents.onDidOpen(() => this.lookSoon());
    documents.onDidSave(() => {
      typing.finish();
      this.lookSoon();
    });
    documents.onDidChangeContent(({ document }) => {
      const [path, before] = [session.pathOf(document.uri), this.texts.get(document.uri)];
      this.texts.set(document.uri, document.getText());
      if (before !== undefined) {
        typing.changed(path, before, document.getText());
        this.announce([path]);
      }
      diagnostics.edited(path);
    });
    documents.onDidClose(({ document }) => {
      this.texts.delete(document.uri);
      typing.closed(session.pathOf(document.uri));
      diagnostics.edited(session.pathOf(document.uri));
    });
  }

  onDisk(paths: readonly string[]): void {
    const changed = [...new Set(paths)].filter((path) => !isUntitled(path) && !path.includes('/.git/'));
    if (changed.length === 0) return;
    const { session, diagnostics } = this;
    const { workspace } = session.service;
    session.disk.files.forget();
    const byKind = groupBy(changed, (path) => this.kindOfChange(path));
    const { saved = [], listed = [], any = [] } = Object.fromEntries(byKind);
    for (const path of listed) workspace.project.cameOrWent(path);
    for (const path of any) workspace.fileChanged(path);
    for (const path of saved) {
      // Only the way in which it is stored may be new.
      workspace.setBuffer(path, session.documentAt(path)?.getText());
      diagnostics.touched(path);
    }
    if (listed.length > 0) diagnostics.cameOrWent(listed);
    if (any.length > 0) diagnostics.changedOnDisk(any);
    this.announce(changed);
  }

  /** Of a file that holds no code and no settings, all that counts is whether it is `listed`. */
  private kindOfChange(path: string): 'none' | 'saved' | 'listed' | 'any' {
    const { session } = this;
    const { project } = session.service.workspace;
    const isRewritten = project.indexFor(path).stillLists(path);
    if (isConfiguration(path) || /^\.git(ignore)?$/.test(nameOf(path))) return 'any';
    if (isRewritten && session.documentAt(path) && project.wasEdited(path)) return 'saved';
    if (scriptName.test(path) || isYaml(path) || isBatchFile(path)) return 'any';
    if (session.disk.files.kindOf(path) === 'folder' || session.disk.wasLookedInto(path)) return 'any';
    return isRewritten ? 'none' : 'listed';
  }

  /** Finds what has changed on disk with no word from the editor, and lets other requests through meanwhile. */
  async look(): Promise<void> {
    const found: string[] = [];
    let resumed = performance.now();
    for (const paths of this.session.disk.changes()) {
      for (const path of paths) found.push(path);
      if (performance.now() - resumed < timeSlice) continue;
      this.onDisk(found.splice(0));
      await letOthersRun();
      resumed = performance.now();
    }
    this.onDisk(found);
  }

  /** A rename opens many documents at once; one look after the present one serves them all. */
  private lookSoon(): void {
    this.mustLookAgain = this.isLooking;
    if (this.isLooking) return;
    this.isLooking = true;
    void this.look()
      .catch((error: unknown) => this.session.logFault('Looking at the disk', error))
      .then(() => {
        this.isLooking = false;
        if (this.mustLookAgain) this.lookSoon();
      });
  }

  private announce(paths: readonly string[]): void {
    const { session } = this;
    if (!session.options.followsChanges) return;
    void session.connection.sendNotification('pathwise/changed', {
      uris: paths.map((path) => session.uriOf(path)),
    } satisfies Changed);
  }
}
