// Code that a script builds as a string is run apart from the script, and only for the path map.
import { flatten, holesOf, known, textFrom } from '../../values/text';
import type { PathInfo, Text } from '../../values/value';
import type { Analysis, Moment } from '../facts/facts';
import { newDerived } from '../facts/memo';
import { parseCodeText, placeholderOf } from '../language/code-texts';
import { emptyProject } from '../loading/project';
import { Machine } from '../state/machine';
import { runPending, settle } from './isolated-runs';
import { runScript } from './start';

/** Its unknown parts are those of the script, whose other variables it does not see. Undefined where it cannot be read. */
export function analyseCodeText(outer: Analysis, code: Text, at: Moment, location: PathInfo): Analysis | undefined {
  const script = /\$(psscriptroot|pscommandpath|myinvocation)/i.test(flatten(code)) ? undefined : parseCodeText(code);
  if (!script) return undefined;
  const holes = holesOf(code);
  const m = new Machine(emptyProject(), script, outer.target, { home: known(outer.home) });
  m.inherit = (_, { key }) => {
    const part = holes[placeholderOf(key) ?? -1];
    return part && textFrom(part);
  };
  m.location.value = location;
  m.drives.value = at.drives;
  m.processDirectory.value = { path: at.processDirectory, setBy: undefined };
  settle(m, runScript(m));
  runPending(m, script, []);
  return m.facts.limits.length > 0 ? undefined : { ...outer, ...m.facts, script, parts: undefined, derived: newDerived() };
}
