// A Git branch's name may hold slashes.
import type { Analysis } from '../../evaluate/facts/facts';
import { callsAt } from '../../evaluate/facts/selection';
import { constantOf } from '../../values/as-text';
import { flatten, textFrom } from '../../values/text';
import type { Piece } from '../../values/value';
import type { RuleContext } from '../rule';
import { blame } from '../support/blame';
import type { Naming } from './namings';

/** As CI services name them. A whole ref always has slashes, and a pull request's branch often. */
const oftenSlashed =
  /^(github[._](head_)?ref|build[._]sourcebranch|system[._]pullrequest[._]sourcebranch|appveyor_pull_request_head_repo_branch)$/i;
const otherBranches =
  /^(github[._](ref_name|base_ref)|appveyor_repo_branch|ci_commit_(branch|ref_name)|(git|circle|travis|buildkite|bitbucket)_branch|branch_name)$/i;

/** The variable's name, without the brackets of a CI file's placeholder. */
function variableOf(piece: Piece): string {
  const isVariable = piece.kind === 'hole' && (piece.role === 'environment' || piece.role === 'pasted') && !piece.source;
  return isVariable ? piece.name.replace(/[^\w.]/g, '') : '';
}

export function isBranchVariable(piece: Piece): boolean {
  return [oftenSlashed, otherBranches].some((names) => names.test(variableOf(piece)));
}

function isBranchFromGit(analysis: Analysis, piece: Piece): boolean {
  const [call] = piece.kind === 'hole' && !piece.source ? callsAt(analysis, piece.origin) : [];
  const options = call && /^git(\.exe)?$/.test(call.key) ? call.words.map(({ argument }) => constantOf(argument?.value)) : [];
  return options.some((word) => word === '--abbrev-ref' || word === '--show-current' || word === 'symbolic-ref');
}

export function checkBranches({ analysis, report }: RuleContext, { node: argument, path, access, at }: Naming): void {
  const index = path.pieces.findLastIndex((piece) => isBranchVariable(piece) || isBranchFromGit(analysis, piece));
  const piece = path.pieces[index];
  // A folder is made with those above it, so a slash does harm only in the name of a file.
  if (!piece || access?.entry === 'folder' || !/^[^\\/]*\.\w+$/.test(flatten(textFrom(...path.pieces.slice(index + 1))))) return;
  const { node, related } = blame(argument, at, piece);
  report({
    span: node,
    related,
    when: ['odd-name'],
    likely: oftenSlashed.test(variableOf(piece)),
    message: "If the branch is named like feature/login, its slash ends this file's name and starts a folder that is not meant.",
  });
}
