import type { Node } from '../../syntax/tree';
import { amended, unknown } from '../../values/holes';
import { known } from '../../values/text';
import { num, type Single, type Value } from '../../values/value';
import { Machine } from '../state/machine';
import { toNumber } from './conversions';

/** The least and greatest value of each integer type, as far as a JavaScript number is exact. */
const ranges: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['system.byte', [0, 255]],
  ['system.sbyte', [-128, 127]],
  ['system.int16', [-32_768, 32_767]],
  ['system.uint16', [0, 65_535]],
  ['system.int32', [-(2 ** 31), 2 ** 31 - 1]],
  ['system.uint32', [0, 2 ** 32 - 1]],
  ['system.int64', [-Infinity, Infinity]],
  ['system.uint64', [0, Infinity]],
]);

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Whether it is a string that PowerShell cannot read as any number. */
export function isNoNumber(value: Single): boolean {
  const written = value.kind === 'text' && !value.isChar ? known(value) : undefined;
  return written !== undefined && /^(?!nan|inf)[a-z/\\]|^\d+\.\d+\./i.test(written);
}

/** The value as a number of the type; `undefined` if that is no numeric type. */
export function toNumericType(m: Machine, value: Single, type: string, site: Node): Value | undefined {
  const range = ranges.get(type);
  if (!range && type !== 'system.double') return undefined;
  if (isNoNumber(value)) return m.fail(site, 'This string cannot become a number.');
  const number = range && value.kind === 'text' && value.isChar ? known(value)?.charCodeAt(0) : toNumber(value);
  if (number === undefined) return value.kind === 'length' ? value : amended(unknown('operation', site), { form: 'name' });
  if (!range) return num(number);
  const whole = roundToEven(number);
  return whole < range[0] || whole > range[1] ? m.fail(site, `${number} is too large or too small for this type.`) : num(whole);
}

export function calculate(operator: string, a: number, b: number): number | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    default:
      return (a | 0) === a && (b | 0) === b ? onBits(operator, a, b) : undefined;
  }
}

function onBits(operator: string, a: number, b: number): number | undefined {
  return { '-band': a & b, '-bor': a | b, '-bxor': a ^ b, '-shl': a << b, '-shr': a >> b }[operator];
}

/** A static method of `[math]`. */
export function callMath(key: string, args: readonly Value[]): Value | undefined {
  const numbers = args.flatMap((one) => (one.kind === 'number' ? one.value : []));
  const methods: Record<string, ((...numbers: number[]) => number) | undefined> =
    args.length === 1
      ? { floor: Math.floor, ceiling: Math.ceil, truncate: Math.trunc, abs: Math.abs, round: roundToEven }
      : { min: Math.min, max: Math.max, pow: Math.pow };
  // Of two numbers, the first picks the overload, which may round the second.
  const isExact = numbers.length === args.length && (args.length === 1 || numbers.every(Number.isInteger));
  const result = isExact ? methods[key]?.(...numbers) : undefined;
  return result === undefined || !Number.isFinite(result) ? undefined : num(result);
}
