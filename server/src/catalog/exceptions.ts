export const runtimeException = 'system.management.automation.runtimeexception';

/** The base of each common exception, by the last part of the names. */
const bases: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '': 'system application',
    system: 'argument invalidoperation io format notsupported notimplemented unauthorizedaccess timeout runtime',
    argument: 'argumentnull argumentoutofrange',
    io: 'filenotfound directorynotfound drivenotfound pathtoolong',
  }).flatMap(([base, names]) => names.split(' ').map((name) => [`${name}exception`, `${base}exception`])),
);

/** Whether `catch [wanted]` takes an exception of the type; `undefined` where that cannot be told. */
export function isExceptionOfType(type: string | undefined, wanted: string): boolean | undefined {
  const [own, goal] = [type, wanted].map((name) => name?.slice(name.lastIndexOf('.') + 1));
  if (goal === 'exception') return true;
  // PowerShell wraps whatever is thrown in an exception of its own, which a handler may name too.
  if (
    own === undefined ||
    !(own === 'exception' || bases.has(own)) ||
    (own !== goal && /^(runtime|system)exception$/.test(goal ?? ''))
  )
    return undefined;
  for (let name: string | undefined = own; name; name = bases.get(name)) if (name === goal) return true;
  return false;
}
