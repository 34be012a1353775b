// What a function of the workspace gives to a script that calls it without loading it, as tests and build tasks do.
import type { Target } from '../../paths/target';
import { effectsOf } from '../../syntax/effects';
import type { ScriptBlock } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { unknown } from '../../values/holes';
import { textFrom } from '../../values/text';
import { singlesIn, type Text, type Value } from '../../values/value';
import { bind } from '../calls/binding';
import { activate, frameFor, runBody } from '../calls/functions';
import type { CommandCall } from '../facts/facts';
import { signatureOf } from '../facts/signatures';
import { Project } from '../loading/project';
import { Machine } from '../state/machine';
import { newScope } from '../state/scope';
import { fromStart } from './analyse';

/** Longer functions seldom give a path that their text shows. */
const maxSize = 800;

/** The texts that the calls may get, with an unknown for any that is no path. For the path map, and not for the rules. */
export function resultsOfCalls(project: Project, target: Target, body: ScriptBlock, calls: readonly CommandCall[]): Text[] {
  const script = effectsOf(body).size > maxSize ? undefined : project.find(body.source.path);
  const replay = (m: Machine): Text[] => {
    const home = m.pending.get(body)?.scope;
    return (home ? calls : []).flatMap(({ node, key, words, input, at }) => {
      const call = { node, words, input };
      const isSplatted = node.elements.some((one) => one.kind === 'variable' && one.splatted);
      let result: Value = unknown('command', node);
      m.speculate(() => {
        m.state.set(m.location, at.location);
        m.state.set(m.drives, at.drives);
        result = m.capture(() =>
          activate(
            m,
            frameFor(m, 'function', key, body, call),
            () => newScope(m.state, home, 'local'),
            () => runBody(m, body, bind(signatureOf(body), words, isSplatted), call),
          ),
        );
      });
      return singlesIn(result).flatMap((one) =>
        one.kind === 'null' ? [] : (stringsOf(one)[0] ?? textFrom(unknown('command', node))),
      );
    });
  };
  return (script && fromStart(project, script, target, {}, undefined, replay)) ?? [];
}
