import type { CancellationToken } from 'vscode-languageserver';
import type { Target } from '../paths/target';
import { rules } from '../rules/all';
import type { Fix } from '../rules/rule';
import type { Reading, Refusal, Selection } from '../service/feature-types';
import type { MergedUse } from '../service/merged-uses';
import type { Sweep } from '../service/sweeps';
import { generateWrapper, wrapperChoices } from '../service/wrappers/wrapper';
import type { Changes } from './changes';
import type { Diagnostics } from './diagnostics';
import type {
  AtSelection,
  InDocument,
  Params,
  Requests,
  Result,
  ShownReading,
  ShownUse,
  TitledEdits,
  WithProgress,
} from './protocol';
import { rangeOf, textEditOf } from './ranges';
import { type Session, throwIfCancelled } from './session';

function titledEditsOf({ title, edits }: Fix): TitledEdits {
  return { title, edits: edits.map(textEditOf) };
}

/** The requests behind the editor's commands. */
export function serveRequests(session: Session, diagnostics: Diagnostics, changes: Changes): void {
  const { connection, service } = session;

  function on<Method extends keyof Requests>(
    method: Method,
    handler: (params: Params<Method>, token: CancellationToken) => Result<Method> | Promise<Result<Method>>,
  ): void {
    connection.onRequest(method, async (params: Params<Method> | undefined, token: CancellationToken) => {
      await session.configured;
      throwIfCancelled(token);
      return handler(params ?? {}, token);
    });
  }

  function at<T>({ uri, range }: AtSelection, compute: (path: string, selection: Selection) => T): T | Refusal {
    const place = session.placeOf(uri, range);
    return place ? compute(place.path, place.selection) : { refusal: 'Pathwise cannot read this file as a script.' };
  }

  async function withProgress<T>(
    { workDoneToken }: WithProgress,
    token: CancellationToken,
    work: (sweep: Sweep) => Promise<T>,
  ): Promise<T> {
    const progress = connection.window.attachWorkDoneProgress(workDoneToken);
    progress.begin('Pathwise', 0);
    try {
      await changes.look();
      return await work(session.sweep(token, progress));
    } finally {
      progress.done();
    }
  }

  function readingOf({ reader, targets, status, text, local, replacement }: Reading): ShownReading {
    const nearest = local && service.nearestExisting(local);
    return {
      reader,
      targets,
      status,
      text,
      local: local && {
        native: local.native,
        state: local.state,
        uri: session.uriOf(local.path),
        nearestUri: nearest && session.uriOf(nearest),
      },
      replacement: replacement && textEditOf(replacement),
    };
  }

  const useOf = ({ span, ...use }: MergedUse): ShownUse => ({ ...use, location: session.locationOf(span) });
  const editsOrRefusal = (outcome: Fix | Refusal): TitledEdits | Refusal =>
    'refusal' in outcome ? outcome : titledEditsOf(outcome);
  const targetsIn = ({ uri }: Partial<InDocument>): readonly Target[] | undefined =>
    uri && service.isReadableScript(session.pathOf(uri)) ? service.targets(session.pathOf(uri)).targets : undefined;

  on('pathwise/targets', ({ uri }) => {
    const { targets, outranksSetting, reason, grounds: found = [] } = service.targets(session.pathOf(uri));
    const grounds = found.map(({ words, span }) => ({ words, location: session.locationOf(span) }));
    return { targets, outranksSetting, reason, grounds, assumed: service.workspace.conditionsOf(session.pathOf(uri)).assume };
  });
  on('pathwise/conditions', ({ uri }) => service.conditions(session.pathOf(uri)));
  on('pathwise/declareConditions', ({ uri, conditions }) =>
    service.declare(session.pathOf(uri), 'conditions', conditions).map(textEditOf),
  );
  on('pathwise/declareTargets', ({ uri, targets }) => service.declare(session.pathOf(uri), 'targets', targets).map(textEditOf));
  on('pathwise/resolveHere', (params) =>
    at(params, (path, selection) => {
      const place = service.resolveHere(path, selection, params.answers ?? {});
      return 'refusal' in place
        ? place
        : { range: rangeOf(place.span), questions: place.questions, readings: place.readings.map(readingOf) };
    }),
  );
  on('pathwise/normalizePath', (params) => at(params, (path, selection) => editsOrRefusal(service.normalize(path, selection))));
  on('pathwise/convertPath', (params) =>
    at(params, (path, selection) => {
      const conversions = service.conversions(path, selection);
      return 'refusal' in conversions ? conversions : conversions.map(titledEditsOf);
    }),
  );
  on('pathwise/insertPath', (params) =>
    at(params, (path, selection) => editsOrRefusal(service.insertPath(path, selection, session.pathOf(params.fileUri)))),
  );
  on('pathwise/pathMap', (params, token) => {
    const path = params.uri && session.pathOf(params.uri);
    if (path) return service.isReadableScript(path) ? service.pathMap(path).map(useOf) : [];
    return withProgress(params, token, (sweep) => service.forEachScript(sweep, (path) => service.pathMap(path).map(useOf)));
  });
  on('pathwise/fileReferences', (params, token) =>
    withProgress(params, token, async (sweep) =>
      (await service.referencesTo(session.pathOf(params.uri), sweep)).map((span) => session.locationOf(span)),
    ),
  );
  on('pathwise/checkWorkspace', (params, token) => withProgress(params, token, (sweep) => diagnostics.checkWorkspace(sweep)));
  on('pathwise/lookAgain', () => changes.look());
  on('pathwise/rules', () => rules.map(({ id, docs }) => ({ id, summary: docs.summary })));
  on('pathwise/wrapperChoices', (params) => wrapperChoices(targetsIn(params)));
  on('pathwise/generateWrapper', (params) => generateWrapper(params.wrapper, targetsIn(params)));
}
