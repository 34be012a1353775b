import type { Script } from '../../syntax/tree';

/** Trees by their file's key. The oldest are dropped once the texts behind them pass a number of characters. */
export class RecentTrees {
  private readonly byKey = new Map<string, Script>();
  private characters = 0;

  constructor(private readonly maxCharacters: number) {}

  get(key: string): Script | undefined {
    return this.byKey.get(key);
  }

  keys(): string[] {
    return [...this.byKey.keys()];
  }

  add(key: string, script: Script): void {
    this.drop(key);
    this.characters += script.source.text.length;
    for (const oldest of this.byKey.keys()) {
      if (this.characters <= this.maxCharacters) break;
      this.drop(oldest);
    }
    this.byKey.set(key, script);
  }

  drop(key: string): void {
    this.characters -= this.byKey.get(key)?.source.text.length ?? 0;
    this.byKey.delete(key);
  }
}
