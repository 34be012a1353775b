import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { standingFor } from '../../values/candidates';
import { folderHole, nameHole, unknown } from '../../values/holes';
import { concat, text, textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { type Code, nothing } from '../../values/value';
import { runUnseenBlock } from '../calls/functions';
import { setAutomatic } from '../calls/parameters';
import { singlesOf } from '../calls/uses';
import { argumentsOf, type Call } from '../calls/words';
import type { MountedDrive } from '../facts/facts';
import { readField } from '../language/tables';
import type { Machine } from '../state/machine';
import { findVariable, newScope } from '../state/scope';

const pesterCommands = new Set(
  'describe context it should should-throw mock inmodulescope beforediscovery beforeall beforeeach afterall aftereach'.split(' '),
);

const testDrive: MountedDrive = {
  name: 'TestDrive',
  provider: 'filesystem',
  root: textFrom(folderHole('temp', 'TestDrive')),
  by: undefined,
  scope: {},
};

const testRegistry: MountedDrive = {
  ...testDrive,
  name: 'TestRegistry',
  provider: 'registry',
  root: concat([text('HKEY_CURRENT_USER\\Software\\Pester\\'), textFrom(nameHole(undefined, 'TestRegistry'))]),
};

/** Runs Pester's blocks in the scopes that Pester gives them. Tells whether the command is one of Pester's. */
export function runPesterCommand(m: Machine, key: string, call: Call): boolean {
  if (!pesterCommands.has(key)) return false;
  const blocks = argumentsOf(call)
    .map(({ value }) => value)
    .filter((value) => value.kind === 'code');
  const run = (where: 'child' | 'same'): void => blocks.forEach((block) => runQuietly(m, block, call.node, where));
  if (!m.drives.value.includes(testDrive))
    m.state.set(m.drives, [...m.drives.value, testDrive, ...(m.platform === 'windows' ? [testRegistry] : [])]);
  switch (key) {
    case 'describe':
    case 'context':
    case 'it':
      if (blocks.length === 0) return false;
      if (isSkipped(m, key, call)) {
        for (const { body } of blocks) m.visits.reach(body, 'covered');
      } else {
        withTestData(m, call, () => run('child'));
      }
      return true;
    case 'beforeall':
    case 'beforeeach':
    case 'beforediscovery':
      run('same');
      return true;
    // These run later, if at all; clean-up blocks are run with the other blocks that nothing was seen to run.
    case 'afterall':
    case 'aftereach':
      for (const { body } of blocks) {
        const pending = m.pending.get(body);
        if (pending) m.pending.set(body, { ...pending, isCleanUp: true });
      }
      return true;
    case 'mock':
    case 'inmodulescope':
      m.speculate(() => run('child'));
      return true;
    case 'should':
    case 'should-throw': {
      m.risks++;
      const [tested] = call.input?.value.kind === 'list' ? call.input.value.items : [];
      const mustThrow = call.node.kind === 'command' && !call.words.some(({ name }) => name === 'not');
      if (tested?.kind === 'code')
        m.handle(mustThrow ? { catcher: call.node } : {}, () => runQuietly(m, tested, call.node, 'child'));
      if (key === 'should-throw' || call.words.some(({ name }) => name === 'passthru')) m.emit(unknown('command', call.node));
      return true;
    }
    default:
      return false;
  }
}

function runQuietly(m: Machine, block: Code, node: Node, where: 'child' | 'same'): void {
  const { output } = m;
  m.output = undefined;
  runUnseenBlock(m, block, node, where);
  m.output = output;
}

function isSkipped(m: Machine, key: string, { words, node }: Call): boolean {
  const defaults = findVariable(m.scope, 'psdefaultparametervalues')?.value;
  if (defaults?.kind === 'table' && defaults.fields.size > 0 && truthOf(readField(defaults, `${key}:skip`, node))) return true;
  return words.some(
    ({ name, argument }) => (name === 'skip' || name === 'pending') && (!argument || truthOf(argument.value) === true),
  );
}

/** The keys of `-ForEach` and `-TestCases` tables become variables, which hide outer ones of the same name. */
function withTestData(m: Machine, call: Call, run: () => void): void {
  const index = call.words.findIndex(({ name }) => name === 'foreach' || name === 'testcases');
  const data = index < 0 ? undefined : (call.words[index]?.argument ?? call.words[index + 1]?.argument);
  if (!data) return run();
  const outer = m.scope;
  const mark = m.state.mark();
  const scope = (m.scope = newScope(m.state, outer, 'local'));
  const rows = singlesOf(data.value);
  for (const key of new Set(rows.flatMap((row) => (row.kind === 'table' ? [...row.fields.keys()] : [])))) {
    // Tests are given bad paths on purpose, so the rules do not get the values.
    const given = unknown('input', data.node, key);
    const texts = rows.flatMap((row) =>
      row.kind === 'table' ? stringsOf(row.fields.get(key)?.value ?? nothing) : textFrom(given),
    );
    setAutomatic(m, key, texts.length > 0 ? standingFor(given, texts) : given);
  }
  run();
  m.scope = outer;
  m.state.release(mark, scope.owner);
}
