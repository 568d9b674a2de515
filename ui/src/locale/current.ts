let locale = 'en-US';
const formats = new Map<string, unknown>();

/** Sets the locale for numbers and dates. Takes a system's spelling too, such as `de_DE.UTF-8`. */
export function setLocale(name: string): void {
  const tag = name.replace(/[.@].*/, '').replaceAll('_', '-');
  let supported: string | undefined;
  try {
    [supported] = Intl.NumberFormat.supportedLocalesOf(tag);
  } catch {
    // "C" and other names that are no language tag.
  }
  const next = supported ?? 'en-US';
  if (next !== locale) formats.clear();
  locale = next;
}

/** Builds a formatter once for each locale: building one costs far more than using it. */
export function cached<T>(key: string, build: () => T): T {
  if (!formats.has(key)) formats.set(key, build());
  return formats.get(key) as T;
}

export function numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return cached(
    `number${JSON.stringify(options)}`,
    () => new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options }),
  );
}

export function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cached(
    `date${JSON.stringify(options)}`,
    () =>
      new Intl.DateTimeFormat(locale, { calendar: 'gregory', numberingSystem: 'latn', ...options }),
  );
}
