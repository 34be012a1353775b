// Writes docs/rules/ from the rules' own files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rules } from '../server/src/rules/all';
import { ruleIndex, rulePage } from '../server/src/rules/page';
import { configurationSchema } from '../server/src/service/configuration-schema';

const folder = join(__dirname, '../docs/rules');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'README.md'), ruleIndex());
for (const rule of rules) writeFileSync(join(folder, `${rule.id}.md`), rulePage(rule));
writeFileSync(join(__dirname, '../schemas/pathwise.schema.json'), `${JSON.stringify(configurationSchema(), undefined, 2)}\n`);
