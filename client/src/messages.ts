import { window } from 'vscode';

/** Labels draw `$(name)` as an icon, and messages and prompts make `[x](command:y)` a link. An invisible space stops both. */
export function inert(text: string): string {
  return text.replace(/(?<=[$\]])(?=\()/g, '\u200b').replace(/\p{Cc}/gu, ' ');
}

/** Only ever in answer to a command. */
export function tell(message: string): void {
  void window.showInformationMessage(inert(message));
}

export function confirmBriefly(message: string): void {
  window.setStatusBarMessage(`Pathwise: ${inert(message)}`, 5000);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
