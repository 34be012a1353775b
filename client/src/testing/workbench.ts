import type { Page } from 'playwright-core';
import { eventually } from '../../../server/src/testing/eventually';

/** What a user does with the keyboard and the mouse. */
export class Workbench {
  constructor(readonly page: Page) {}

  row(text: string | RegExp) {
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: text }).first();
  }

  /** Filters the open list and picks the row. */
  async pick(text: string) {
    await this.page.locator('.quick-input-box input').fill(text);
    await this.row(text).click();
  }

  async answer(prompt: string | RegExp, text: string) {
    await this.page.locator('.quick-input-message:visible', { hasText: prompt }).waitFor();
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** The palette closes when anything else takes the focus, as a view that is still loading may. */
  quickOpen(text: string, row: string | RegExp) {
    return eventually(async () => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(text, { timeout: 5000 });
      await this.row(row).waitFor({ timeout: 20_000 });
    }, 90_000).then(() => this.row(row).click());
  }

  run(command: string) {
    return this.quickOpen(`>${command}`, command);
  }

  async open(path: string, line = 1, column = 1) {
    const name = path.split('/').at(-1);
    await this.quickOpen(`${path}:${line}:${column}`, name);
    await this.page.locator('.editor-group-container.active .tab.active', { hasText: name }).waitFor();
    await this.page.locator('.statusbar-item', { hasText: `Ln ${line}, Col ${column}` }).waitFor();
  }

  async rename(path: string, name: string) {
    await this.open(path);
    await this.run('File: Reveal Active File in Explorer View');
    await this.page.locator('.explorer-folders-view .monaco-list-row.focused', { hasText: path.split('/').at(-1) }).waitFor();
    await this.page.keyboard.press('F2');
    await this.page.locator('.explorer-folders-view input').fill(name);
    await this.page.keyboard.press('Enter');
  }

  /** The editor draws a space as a no-break space, which a plain string matches too. */
  line(text: string) {
    return this.page.locator('.editor-instance .view-line', { hasText: text }).first();
  }

  async hoverOver(selector: string) {
    const box = await this.page.locator(selector).first().boundingBox();
    await this.page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 3 });
    const hover = this.page.locator('.monaco-hover:visible');
    await hover.waitFor();
    return hover;
  }

  status(text: string) {
    return this.page.locator('.statusbar-item', { hasText: text });
  }
}
