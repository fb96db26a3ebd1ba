import { printerOf, valueIn } from './printer.js';
import { TWELVE_HOUR_STYLES } from './styles.js';

const NOON = Date.UTC(2024, 0, 1, 12);

/** Whether a locale prints noon as 0 in any style. The `hourCycle` that `Intl` reports may be `h12` even so. */
export function printsNoonAsZero(locale: string, respellDigits: (text: string) => string): boolean {
  const hours = [locale, withLikelyRegion(locale)].flatMap((each) =>
    TWELVE_HOUR_STYLES.map((style) => valueIn(printerOf(each, style).formatToParts(NOON), 'hour')),
  );
  return hours.some((hour) => /^0+$/.test(respellDigits(hour)));
}

/** In Node 26, `ja` prints noon as 0 or as 12, by what the program has printed before. `ja-JP` always prints 0. */
function withLikelyRegion(locale: string): string {
  if (typeof Intl.Locale !== 'function') return locale;
  const tag: Partial<Intl.Locale> = new Intl.Locale(locale);
  const likely = tag.maximize?.();
  return likely?.region === undefined ? locale : `${likely.language}-${likely.region}`;
}
