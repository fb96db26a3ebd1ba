import { refuse } from './options.js';

/** The locale, if a service of `Intl` has data for it. For any other, the service would silently use the machine's. */
export function knownLocale(locale: string, service: { supportedLocalesOf(locale: string): string[] }): string {
  try {
    const [known] = service.supportedLocalesOf(locale);
    if (known !== undefined) return known;
  } catch {
    // The error of `Intl` for a malformed tag does not say which tag.
  }
  return refuse('locale', locale);
}

/** Makes a function that respells the digits of a numbering system, such as `arab`, as ASCII ones. */
export function digitRespeller(numberingSystem: string): (text: string) => string {
  const digits = Array.from({ length: 10 }, (_, digit) => digit.toLocaleString(`en-u-nu-${numberingSystem}`));
  return (text) => text.replace(/\D/gu, (char) => (digits.includes(char) ? String(digits.indexOf(char)) : char));
}
