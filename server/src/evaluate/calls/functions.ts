import type { Block, Command, FunctionDefinition, Node, ScriptBlock } from '../../syntax/tree';
import { openList } from '../../values/choice';
import { unknown } from '../../values/holes';
import type { Code } from '../../values/value';
import { failAndRaise } from '../language/errors';
import { checkStrictly } from '../language/strict-mode';
import { bind, type SetBinding } from './binding';
import { note } from './commands';
import type { Frame } from '../facts/facts';
import { follow, isWorthFollowing, skipCall } from './following';
import { itemsOf, iterate } from '../language/loops';
import type { Machine } from '../state/machine';
import { passArguments, passPiped, passUnknownArguments, setAutomatic } from './parameters';
import { type BoundCode, define, type Definition, newScope, type Scope } from '../state/scope';
import { signatureOf } from '../facts/signatures';
import { aliasesIn } from '../../syntax/attribute-values';
import { executeBlock } from '../language/statements';
import { scopeNamed } from '../language/variables';
import { withoutRemoteBlocks } from './remote-helpers';
import { argumentsOf, type Call, withDefaults } from './words';
import { untouchedDisk } from '../state/disk';

/** Code that is dot-sourced shares the caller's scope, but has these to itself. */
const callVariables = ['args', 'psboundparameters', 'input'];

export function defineFunction(m: Machine, node: FunctionDefinition): void {
  const prefixed = node.name.key.includes(':') ? /^(global|script|local|private):(.+)$/.exec(node.name.key) : null;
  const key = prefixed?.[2] ?? node.name.key;
  const scope = scopeNamed(m, prefixed?.[1]) ?? m.scope;
  define(m.state, scope, 'function', key, { kind: 'function', node, home: m.scope });
  for (const alias of aliasesIn(node.body.attributes)) define(m.state, scope, 'alias', alias, { kind: 'alias', name: key });
  m.pending.set(node.body, { definition: node, scope: m.scope, guards: m.guards.value });
}

export function noteBlock(m: Machine, body: ScriptBlock): BoundCode {
  if (!m.visits.consult(body).reached) m.pending.set(body, { definition: undefined, scope: m.scope, guards: m.guards.value });
  return { kind: 'code', body, home: m.scope };
}

/** Runs `run` as a new activation, in `scope`; `return` (and in a script `exit`) lands at its end. */
export function activate(m: Machine, frame: Frame, scope: Scope | ((m: Machine) => Scope), run: () => void): void {
  const { state, scope: outerScope, frame: outerFrame, unwind, current, pruned } = m;
  const mark = state.mark();
  const own = (m.scope = typeof scope === 'function' ? scope(m) : scope);
  if (typeof scope === 'function') own.body = frame.body;
  const guards = m.guards.value;
  const automatics = own === outerScope ? callVariables.map((key) => own.variables.get(key)?.value) : undefined;
  const landing = state.landing();
  m.frame = frame;
  m.unwind = { kind: frame.kind === 'script' ? 'exit' : 'return', landing, outer: unwind };
  if (!m.visits.read(frame.body).reached) m.visits.reach(frame.body, 'partly');
  run();
  if (state.alive && (frame.kind === 'function' || frame.kind === 'script'))
    m.facts.exits.push({ node: frame.body, leaves: true, at: m.now() });
  state.land(landing);
  automatics?.forEach((value, index) => {
    const field = own.variables.get(callVariables[index] ?? '');
    if (field) state.set(field, value);
  });
  if (m.pruned === pruned && m.visits.peek(frame.body).reached === 'partly') m.visits.reach(frame.body, 'covered');
  // What a function tested stays true after it, but is kept only where that says something about a path or the host.
  if (state.alive && m.guards.value !== guards && !m.guards.value?.test) state.set(m.guards, guards);
  if (typeof scope === 'function') {
    if (m.drives.value.some((drive) => drive.scope === own))
      state.set(
        m.drives,
        m.drives.value.filter((drive) => drive.scope !== own),
      );
    state.release(mark, own.owner);
  }
  m.scope = outerScope;
  m.frame = outerFrame;
  m.unwind = unwind;
  m.current = current;
}

/** The scope for a call: under the caller's, unless the code belongs to another module. */
function scopeFor(home: Scope): (m: Machine) => Scope {
  return (m) => newScope(m.state, home.top === m.scope.top || m.scope.outside ? m.scope : home, 'local');
}

export function frameFor(m: Machine, kind: Frame['kind'], name: string, body: ScriptBlock, call: Call): Frame {
  const args = argumentsOf(call);
  if (call.input) args.push(call.input);
  return { kind, name, body, call: call.node, args, parent: m.frame };
}

export function callFunction(
  m: Machine,
  definition: Definition & { kind: 'function' },
  key: string,
  node: Command,
  given: Call,
): void {
  const { body, name } = definition.node;
  const bindTo = ({ words, incomplete }: Call): SetBinding => bind(signatureOf(body), words, incomplete ?? false);
  const whole = withDefaults(m, key, signatureOf(body), given);
  const written = bindTo(whole);
  note(m, node, whole, key, 'function', { definition: definition.node, binding: written });
  const call = withoutRemoteBlocks(m, key, whole, { body, home: definition.home, binding: written });
  const binding = call === whole ? written : bindTo(call);
  // Strict mode refuses `f(1, 2)`.
  const [first] = node.elements;
  if (first?.kind === 'parentheses' && first.start === node.name.end) checkStrictly(m, node, 2, undefined);
  if (binding.problems.length > 0 && !body.dynamicParamBlock && !binding.incomplete) {
    m.visits.reach(body, 'skipped');
    return m.emit(failAndRaise(m, node, `${name.text} cannot take these arguments.`));
  }
  const run = (): void =>
    activate(m, frameFor(m, 'function', name.text, body, call), node.operator === '.' ? m.scope : scopeFor(definition.home), () =>
      runBody(m, body, binding, call),
    );
  const followed = isWorthFollowing(m, body, call) && follow(m, body, () => runInModule(m, definition.home.top, run));
  if (!followed) skipCall(m, body, definition.home, call);
}

/** Runs a function for a call that another run has noted, in the scope that defines it. */
export function runNotedCall(m: Machine, name: string, body: ScriptBlock, home: Scope, call: Call): void {
  activate(
    m,
    frameFor(m, 'function', name, body, call),
    () => newScope(m.state, home, 'local'),
    () => runBody(m, body, bind(signatureOf(body), call.words, call.incomplete ?? false), call),
  );
}

/** What the machine's own load did differently on the two Windows targets is told later: see driver/editions.ts. */
function runInModule(m: Machine, { dependsOnEdition, runsAlike, parent }: Scope, run: () => void): void {
  if (!dependsOnEdition || parent === m.global || m.dependsOnEdition) return run();
  if (!runsAlike) run();
  if (!runsAlike?.(run)) m.dependsOnEdition = true;
}

/** Binds a call's arguments and runs the `begin`, `process` and `end` blocks. */
export function runBody(m: Machine, body: ScriptBlock, binding: SetBinding, call: Call): void {
  passArguments(m, body, binding);
  checkDeclarations(m, body);
  const { input } = call;
  if (input) setAutomatic(m, 'input', input.value);
  runPart(m, body, body.beginBlock);
  if (input && (body.processBlock || signatureOf(body).advanced)) {
    iterate(m, itemsOf(input.value), (item) => {
      passPiped(m, body, binding, item, input.node);
      m.current = item;
      runPart(m, body, body.processBlock);
    });
  } else {
    runPart(m, body, body.processBlock);
  }
  runPart(m, body, body.endBlock);
  runPart(m, body, body.cleanBlock);
}

/** Runs a body as any caller might. */
export function runBodyAlone(m: Machine, body: ScriptBlock, exposed: boolean, useAssumptions: boolean): void {
  if (!m.frame.parent && body !== m.entry.body) m.state.set(m.disk, untouchedDisk);
  passUnknownArguments(m, body, exposed, useAssumptions);
  checkDeclarations(m, body);
  m.current = undefined;
  for (const block of [body.beginBlock, body.processBlock, body.endBlock, body.cleanBlock]) runPart(m, body, block);
}

/** Code that PowerShell runs while it binds or completes parameters: `dynamicparam`, and the blocks in attributes. */
function checkDeclarations(m: Machine, body: ScriptBlock): void {
  if (body.dynamicParamBlock) m.maybe(() => m.capture(() => runPart(m, body, body.dynamicParamBlock)));
  for (const { attributes } of body.parameters) {
    for (const { positional } of attributes)
      for (const block of positional) if (block.kind === 'scriptBlock') noteBlock(m, block);
  }
}

/** `return` ends only the named block that it is in. */
function runPart(m: Machine, body: ScriptBlock, block: Block | undefined): void {
  if (!block || !m.state.alive) return;
  if (block === body.endBlock && !body.cleanBlock) return executeBlock(m, block);
  const outer = m.unwind;
  const landing = m.state.landing();
  m.unwind = { kind: 'return', landing, outer };
  executeBlock(m, block);
  m.unwind = outer;
  m.state.land(landing);
}

/** Runs a script block in a scope of its own, as `&` does, or in the present one, as `.` and `ForEach-Object` do. */
export function runBlock(m: Machine, code: Code, call: Call, where: 'child' | 'same'): void {
  const { body, home } = code as BoundCode;
  for (let frame: Frame | undefined = m.frame; frame; frame = frame.parent)
    if (frame.body === body) return skipCall(m, body, home, call);
  const isPlain =
    where === 'same' &&
    body.parameters.length === 0 &&
    call.words.length === 0 &&
    !call.input &&
    !body.processBlock &&
    !body.beginBlock;
  const scope = where === 'child' ? scopeFor(home) : home.top === m.scope.top || m.scope.outside ? m.scope : home;
  activate(m, frameFor(m, 'block', '', body, call), scope, () => {
    if (isPlain) executeBlock(m, body.endBlock);
    else runBody(m, body, bind(signatureOf(body), call.words, call.incomplete ?? false), call);
  });
}

/** Runs a block as code that we cannot see might: with any arguments, and with no way out but its end. */
export function runUnseenBlock(m: Machine, code: Code, node: Node, where: 'child' | 'same' = 'child'): void {
  const { body, home } = code as BoundCode;
  const { unwind } = m;
  const call = { node, words: [], input: undefined, incomplete: true };
  const mark = m.state.mark();
  for (let frame: Frame | undefined = m.frame; frame; frame = frame.parent) if (frame.body === body) return;
  m.unwind = undefined;
  m.doubt++;
  activate(m, frameFor(m, 'block', '', body, call), where === 'same' ? m.scope : scopeFor(home), () => {
    m.current = undefined;
    const input = body.processBlock && { node, value: openList([unknown('input', body)]) };
    if (body.parameters.length === 0 && !input && !body.beginBlock) executeBlock(m, body.endBlock);
    else runBody(m, body, bind(signatureOf(body), [], true), { ...call, input });
  });
  m.doubt--;
  m.unwind = unwind;
  if (!m.state.alive) m.state.undoTo(mark);
}
