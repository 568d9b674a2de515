import { cached } from './current';

const names = () =>
  cached('countries', () => new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }));

/** Codes that the system can name but that are not countries in ISO 3166-1. */
const NOT_COUNTRIES = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ';
/** Codes out of use, which it names as their successors: DD would be a second Germany. */
const RETIRED = 'AN BU CS DD DY FX HV NH NT QU RH SU TP UK VD YD YU ZR';

export function countryName(code: string): string {
  return (/^[A-Z]{2}$/.test(code) && names().of(code)) || code;
}

/** Every country's code, in the order of their names. */
export function countryCodes(): string[] {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => names().of(code) && !NOT_COUNTRIES.includes(code) && !RETIRED.includes(code))
    .sort((a, b) => countryName(a).localeCompare(countryName(b)));
}
