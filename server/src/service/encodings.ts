import iconv from 'iconv-lite';
import { unknownName } from './nearest-name';

/** The code pages that Windows saves text in. Other names for them, such as `cp932` and `932`, are known too. */
export const commonEncodings = [
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

export function isEncoding(name: string): boolean {
  // The library also knows ways of writing bytes as text.
  return !/^(?:hex|base64)$/i.test(name) && iconv.encodingExists(name);
}

export function unknownEncoding(name: string): string {
  return unknownName('encoding', name, commonEncodings);
}
