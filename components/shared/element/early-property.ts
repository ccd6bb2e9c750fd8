/**
 * A property that was set before its element was defined hides the accessor. This removes it and
 * hands its value on.
 */
export function adoptEarlyProperty<Host extends HTMLElement, Key extends keyof Host>(
  host: Host,
  key: Key,
  adopt: (value: Host[Key]) => void,
): void {
  if (!Object.hasOwn(host, key)) return;
  const value = host[key];
  Reflect.deleteProperty(host, key);
  adopt(value);
}
