// A finding lies in the analysed script. Most of what happens in the files that it calls into holds nothing that leads back there.
import type { Source, Span } from '../../syntax/tree';
import { groupBy } from '../../values/groups';
import { originalOf } from '../../values/holes';
import type { Piece, Value } from '../../values/value';
import type { Analysis, Argument, CommandCall, Facts, Frame, Moment, PathUse } from './facts';
import { perPart, perRun } from './memo';
import { entryOf } from './sequence';

/** As `perPart`, of the facts that bear on the script: a finding in it could rest on them. */
export function perBearingPart<T, Extra = void>(
  compute: (facts: Facts, analysis: Analysis, extra: Extra) => readonly T[],
): (analysis: Analysis, extra: Extra) => readonly T[] {
  return perPart((facts, analysis, extra: Extra) => compute(bearingOf(facts, analysis), analysis, extra));
}

const ofRun = perRun((analysis) => bearingOn(analysis.script.source, analysis));
const ofParts = new WeakMap<Facts, Facts>();

function bearingOf(facts: Facts, analysis: Analysis): Facts {
  if (facts === analysis) return ofRun(analysis);
  const bearing = ofParts.get(facts) ?? bearingOn(analysis.script.source, facts);
  ofParts.set(facts, bearing);
  return bearing;
}

/** The script's own facts, and those that hold a value which it wrote or passed on, or happen in a folder that it chose. */
function bearingOn(source: Source, facts: Facts): Facts {
  const isOwn = (span: Span | undefined): boolean => span?.source === source;
  const holds = testOfValues(source, facts.commands);
  const gives = (given: Argument | undefined, at: Moment): boolean =>
    given !== undefined && (isOwn(given.node) || holds(given.value, at));
  const giveAny = (given: readonly Argument[], at: Moment): boolean => given.some((one) => gives(one, at));
  const isPlaced = (at: Moment): boolean => isOwn(at.location.origin) || isOwn(at.processDirectorySetBy);
  // The text that is redirected is a fact of its own.
  const usesOwn = (use: PathUse): boolean =>
    isOwn(use.site) || use.site.kind === 'redirection' || isPlaced(use.at) || gives(use, use.at);
  return {
    uses: facts.uses.filter(usesOwn),
    accesses: facts.accesses.filter((one) => usesOwn(one) || (one.bound.size > 1 && giveAny([...one.bound.values()], one.at))),
    commands: facts.commands.filter(
      ({ node, definition, words, input, at }) =>
        isOwn(node) || isOwn(definition) || isPlaced(at) || gives(input, at) || words.some((word) => gives(word.argument, at)),
    ),
    members: facts.members.filter(({ node, receiver, args, at }) => isOwn(node) || holds(receiver, at) || giveAny(args, at)),
    joins: facts.joins.filter(({ node, parts, at }) => isOwn(node) || giveAny(parts, at)),
    operations: facts.operations.filter(({ node, left, right, at }) => isOwn(node) || holds(left, at) || holds(right, at)),
    definitions: facts.definitions.filter(({ target, from, value, at }) => isOwn(target) || isOwn(from) || holds(value, at)),
    // These are too few, or too seldom gone through, for a test of each to pay.
    switchCases: facts.switchCases,
    writes: facts.writes,
    listItems: facts.listItems,
    propertyWrites: facts.propertyWrites,
    emptyReads: facts.emptyReads,
    exits: facts.exits,
    limits: facts.limits,
  };
}

type ValueTest = (value: Value) => boolean;

/**
 * A finding on a value from another file is shown at the argument that has handed it on. Only the calls from one entry point count,
 * so that a part of a run gives the same by itself.
 */
function testOfValues(source: Source, commands: readonly CommandCall[]): (value: Value, at: Moment) => boolean {
  const handing = commands.filter(({ node, callee }) => node.source === source && callee !== 'cmdlet' && callee !== 'program');
  const callsFrom = groupBy(handing, ({ at }) => entryOf(at.frame));
  const tests = new Map<Frame, ValueTest>();
  const testFrom = (entry: Frame): ValueTest => {
    const passed = new Set<unknown>();
    const gather = searchFor((mark) => !passed.add(mark));
    for (const { words, input } of callsFrom.get(entry) ?? [])
      for (const given of [input, ...words.map(({ argument }) => argument)]) if (given) gather(given.value);
    const test = searchFor((mark) => (typeof mark === 'object' && mark.source === source) || passed.has(mark));
    tests.set(entry, test);
    return test;
  };
  return (value, { frame }) => (tests.get(entryOf(frame)) ?? testFrom(entryOf(frame)))(value);
}

/** Deeper than this, a value is taken to hold anything. */
const maxDepth = 12;

/** Gives the test of whether a value holds a mark that fits. A mark is the place where a part was written, or else what stands for it. */
function searchFor(fits: (mark: { readonly source?: unknown } | string) => boolean): ValueTest {
  const answers = new Map<Value, boolean>();
  let depth = 0;
  const inPiece = (piece: Piece): boolean =>
    (piece.origin !== undefined && fits(piece.origin)) ||
    (piece.via !== undefined && (fits(piece.via.at) || inShared(piece.via.of))) ||
    (piece.kind === 'literal'
      ? !piece.origin && fits(piece.text)
      : (!piece.origin && fits(piece.role === 'opaque' ? originalOf(piece) : piece.role + piece.name)) ||
        inShared(piece.source) ||
        inShared(piece.test?.subject));
  // Values can nest and share.
  const inShared = (value: Value | undefined): boolean => {
    if (!value) return false;
    let answer = answers.get(value);
    if (answer !== undefined || depth > maxDepth) return answer ?? true;
    depth++;
    answers.set(value, (answer = inParts(value)));
    depth--;
    return answer;
  };
  const inParts = (value: Value): boolean => {
    switch (value.kind) {
      case 'text':
        return value.pieces.some(inPiece);
      case 'hole':
        return inPiece(value);
      case 'choice':
        return value.options.some(inValue);
      case 'list':
        return value.items.some(inValue);
      case 'length':
        return inParts(value.of);
      case 'item':
      case 'pathInfo':
        return (value.origin !== undefined && fits(value.origin)) || inParts(value.path);
      case 'table':
        return [...value.fields.values()].some(({ node, value }) => (node && fits(node)) || (value && inValue(value)));
      case 'instance':
        return (value.origin !== undefined && fits(value.origin)) || inShared(value.content?.value);
      case 'code':
        return fits(value.body);
      case 'null':
      case 'boolean':
      case 'number':
      case 'type':
        return false;
    }
  };
  const inValue = (value: Value): boolean => (value.kind === 'list' || value.kind === 'table' ? inShared(value) : inParts(value));
  return inValue;
}
