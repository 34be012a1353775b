// Dates that a script writes out. They have no time zone, so they are kept as if in UTC.
import type { Node } from '../../../syntax/tree';
import { type Instance, instance, num, type Value } from '../../../values/value';

const units: Readonly<Record<string, number | undefined>> = {
  adddays: 86_400_000,
  addhours: 3_600_000,
  addminutes: 60_000,
  addseconds: 1000,
};

function dateAt(time: number, origin: Node): Instance | undefined {
  const year = new Date(time).getUTCFullYear();
  return year >= 1000 && year <= 9999 ? instance('system.datetime', origin, { 'time()': num(time) }) : undefined;
}

export function timeOf(value: Value): number | undefined {
  const time = value.kind === 'instance' ? value.properties?.get('time()') : undefined;
  return time?.kind === 'number' ? time.value : undefined;
}

/** From the year on; the hours and what follows may be left out. */
export function dateFrom(
  [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0]: readonly number[],
  origin: Node,
): Instance | undefined {
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const isValid =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day && minute < 60 && second < 60;
  return isValid ? dateAt(date.getTime(), origin) : undefined;
}

/** Only the ISO form, which every culture reads alike. */
export function parseDate(written: string | undefined, origin: Node): Instance | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/.exec(written ?? '');
  return parts
    ? dateFrom(
        parts.slice(1).map((part) => Number(part ?? 0)),
        origin,
      )
    : undefined;
}

function partsOf(value: Value): Record<string, number | undefined> {
  const time = timeOf(value);
  if (time === undefined) return {};
  const date = new Date(time);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

export function dateProperty(date: Instance, key: string, node: Node): Value | undefined {
  const parts = partsOf(date);
  if (key === 'date') return dateFrom([parts.year ?? 0, parts.month ?? 0, parts.day ?? 0], node);
  const part = Object.hasOwn(parts, key) ? parts[key] : undefined;
  return part === undefined ? undefined : num(part);
}

/** `AddDays` and its kin. */
export function addToDate(date: Instance, key: string, amount: Value | undefined, node: Node): Instance | undefined {
  const time = timeOf(date);
  if (time === undefined || amount?.kind !== 'number' || !Number.isInteger(amount.value)) return undefined;
  if (key !== 'addmonths' && key !== 'addyears') return units[key] ? dateAt(time + amount.value * units[key], node) : undefined;
  const moved = new Date(time);
  const day = moved.getUTCDate();
  moved.setUTCMonth(moved.getUTCMonth() + amount.value * (key === 'addyears' ? 12 : 1));
  // The 31st becomes the last day of a shorter month.
  if (moved.getUTCDate() !== day) moved.setUTCDate(0);
  return dateAt(moved.getTime(), node);
}

const letters: Readonly<Record<string, string>> = { y: 'year', M: 'month', d: 'day', H: 'hour', m: 'minute', s: 'second' };

/** Only formats of digits and plain marks: names, `/` and `:` depend on the culture. */
export function formatDate(date: Value, style: string): string | undefined {
  if (
    timeOf(date) === undefined ||
    style.length < 2 ||
    !/^[yMdHmsT_. -]+$/.test(style) ||
    /(?<!y)(y|yyy)(?!y)|y{5}|([MdHms])\2\2/.test(style)
  )
    return undefined;
  const parts = partsOf(date);
  return style.replace(/([yMdHms])\1*/g, (run, letter: string) =>
    String(parts[letters[letter] ?? ''])
      .padStart(run.length, '0')
      .slice(run === 'yy' ? 2 : 0),
  );
}
