/** V8 gives an array room for 17 items at the first `push`. One that is kept, and mostly holds two or three, is better copied. */
export function fitted<T>(items: T[]): T[] {
  return items.length === 0 ? items : items.slice();
}
