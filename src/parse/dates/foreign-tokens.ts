/** For each of our tokens, what strftime, Moment, Java, date-fns, PHP, SQL and spreadsheets write in its place. */
const FOREIGN_TOKENS = Object.entries({
  yyyy: '%Y YYYY Y y uuuu',
  yy: '%y YY',
  MMMM: '%B mmmm',
  MMM: '%b mmm MON',
  MM: '%m',
  M: '%-m',
  dddd: '%A EEEE',
  ddd: '%a E EEE',
  dd: '%d DD',
  d: '%-d %e D',
  HH: '%H HH24',
  H: '%-H',
  hh: '%I',
  mm: '%M MI i',
  ss: '%S SS',
  fff: 'SSS sss',
  ffffff: '%f SSSSSS',
  tt: '%p a aa A',
  zzz: '%z ZZ xxx',
  K: 'X XX XXX Z',
  T: '[T]',
  Z: '[Z]',
  'yyyy-MM-dd': '%F',
  'HH:mm:ss': '%T',
});

/** Quoted text, which stays as it is, or what may be a token. */
const WORD = /'.*?'|".*?"|\\.|%-?\w|\[\w]|HH24|MI|MON|(\w)\1*/g;

/** A format with the tokens of other libraries replaced by ours. */
export function withOurTokens(format: string): string {
  return format.replace(
    WORD,
    (word) => FOREIGN_TOKENS.find(([, theirs]) => theirs.split(' ').includes(word))?.[0] ?? word,
  );
}
