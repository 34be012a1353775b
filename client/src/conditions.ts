import { window } from 'vscode';
import { conditionMeanings, conditions } from '../../server/src/evaluate/facts/conditions';
import { declare } from './declare';
import { activePlace } from './place';
import type { Server } from './server';

export async function assumeConditions(server: Server): Promise<void> {
  const place = activePlace(server);
  if (!place) return;
  const title = 'Assume Conditions';
  const { assumed, heldBack, outranksSetting } = await server.ask('pathwise/conditions', place.params);
  const items = conditions.map((condition) => {
    const count = heldBack.filter((one) => one === condition).length;
    return {
      label: condition,
      description: conditionMeanings[condition],
      detail: count > 0 ? `${count} held back in this script` : undefined,
      picked: assumed.includes(condition),
    };
  });
  const placeHolder = 'What may come true? The findings that need it become warnings.';
  const picked = await window.showQuickPick(items, { title, placeHolder, canPickMany: true });
  if (!picked) return;
  const names = conditions.filter((condition) => picked.some(({ label }) => label === condition));
  await declare(place, {
    title,
    comment: 'pathwise-assume',
    setting: 'assume',
    names,
    commentEdits: () => server.ask('pathwise/declareConditions', { ...place.params, conditions: names }),
    ifOutranked: outranksSetting ? "this script's conditions come from a comment or from pathwise.json." : undefined,
  });
}
