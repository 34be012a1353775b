// The commands that take items from one place to another.
import type { Access } from './facts';
import { perPart } from './memo';

export interface Transfer {
  readonly source: Access;
  readonly destination: Access;
}

const carriers = /^(Copy-Item|Move-Item|Compress-Archive|\[IO\.Directory\]::Move)$|::CreateFromDirectory$/;

/** Each copy, move and packing, once for each of its sources. */
export const transfersIn = perPart(({ accesses }): Transfer[] => {
  const runs: Access[][] = [];
  for (const access of accesses) {
    if (access.action === 'hand' || !(access.program ?? carriers.test(access.command))) continue;
    const run = runs.at(-1);
    const isSameRun =
      run?.[0]?.site === access.site &&
      run[0].bound === access.bound &&
      run[0].program?.run === access.program?.run &&
      !(access.consumer === 'dotnet' && run.length > 1);
    if (isSameRun) run.push(access);
    else runs.push([access]);
  }
  return runs.flatMap((run) => {
    const destination = run.find(({ effect }) => effect === 'write');
    return destination ? run.filter((one) => one.effect !== 'write').map((source) => ({ source, destination })) : [];
  });
});
