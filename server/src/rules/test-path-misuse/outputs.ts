// A file that the script writes is required to be there beforehand.
import { consumerOf } from '../../evaluate/facts/dataflow';
import { accessesAfter, accessesTo, onDisk } from '../../evaluate/facts/disk';
import type { Access, Analysis } from '../../evaluate/facts/facts';
import { usesStartingWith } from '../../evaluate/facts/path-evidence';
import { destinationsOf } from '../../evaluate/facts/places';
import { loneHole } from '../../values/text';
import type { Report } from '../rule';
import { showPath } from '../support/accesses';

const downloads = /^(Invoke-(WebRequest|RestMethod)|Start-BitsTransfer|WebClient\.DownloadFile|(curl|wget)(\.exe)?)$/i;

export function downloadIfThere(analysis: Analysis, test: Access): Report | undefined {
  const { node } = consumerOf(analysis, test.site);
  const [download, more] =
    node.kind === 'if' && node.clauses.length === 1 && !node.otherwise ? accessesAfter(analysis, test) : [];
  const [place, other] = download?.effect === 'write' && downloads.test(download.command) ? destinationsOf(analysis, test) : [];
  if (!download || more || !place || other || accessesTo(analysis, place, 'make').some(({ site }) => site !== download.site))
    return undefined;
  if (!onDisk(analysis, download.at, place).traces.every(({ how, by }) => how === 'found' && by === test)) return undefined;
  return {
    span: test.site,
    when: ['first-run'],
    likely: true,
    message: `${showPath(analysis, test, place.path)} is downloaded only if it is there already, so a machine that lacks it never gets it.`,
    related: [{ span: download.site, message: 'It is downloaded here.' }],
  };
}

export function outputThatMustExist(analysis: Analysis, { site, paths: [path], entry, bound }: Access): Report | undefined {
  const given = path && entry !== 'folder' && !bound.has('isvalid') ? loneHole(path) : undefined;
  if (!given?.parameter || given.up > 0 || given.source) return undefined;
  const { kind, node: block } = consumerOf(analysis, site);
  if (kind !== 'output' || consumerOf(analysis, block).node.kind !== 'parameter') return undefined;
  const uses = usesStartingWith(analysis, given).filter(({ use }) => use.effect !== 'test');
  const replaces = ({ use, isWhole }: (typeof uses)[number]): boolean =>
    isWhole && /^(Out-File|Set-Content|Export-(Csv|Clixml)|>|\[IO\.File\]::WriteAll\w+)$/.test(use.command);
  if (!uses[0] || !uses.every(replaces)) return undefined;
  return {
    span: site,
    when: ['first-run'],
    likely: true,
    message: `$${given.name} is only written to, but this refuses a file that is not there yet. Test its folder.`,
    related: [{ span: uses[0].use.site, message: 'It is written here.' }],
  };
}
