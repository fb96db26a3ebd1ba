/** For each of our tokens, what strftime, Moment, Java, date-fns, PHP, SQL and spreadsheets write in its place. */
const FOREIGN_TOKENS = Object.entries({
  yyyy: '%Y YYYY Y y uuuu',
  yy: '%y YY',
  MMMM: '%B mmmm',
  MMM: '%b mmm MON',
  MM: '%m',
  dddd: '%A EEEE',
  ddd: '%a E EEE',
  dd: '%d DD',
  d: 'D',
  HH: '%H HH24',
  hh: '%I',
  mm: '%M MI i',
  ss: '%S SS',
  fff: 'SSS sss',
  ffffff: '%f SSSSSS',
  tt: '%p a A',
  zzz: '%z ZZ xxx',
  K: 'X XXX',
  'yyyy-MM-dd': '%F',
  'HH:mm:ss': '%T',
});

/** Quoted text, which stays as it is, or what may be a token. */
const WORD = /'.*?'|".*?"|\\.|%\w|HH24|MI|MON|(\w)\1*/g;

/** A format with the tokens of other libraries replaced by ours. */
export function withOurTokens(format: string): string {
  return format.replace(
    WORD,
    (word) => FOREIGN_TOKENS.find(([, theirs]) => theirs.split(' ').includes(word))?.[0] ?? word,
  );
}
