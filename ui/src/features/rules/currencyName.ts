const names = new Intl.DisplayNames('en', { type: 'currency' });

export function currencyName(code: string): string {
  return names.of(code) ?? code;
}
