/** For each of our tokens, what strftime, Moment, Java, date-fns, PHP, SQL, spreadsheets and Go write in its place. */
const FOREIGN_TOKENS = {
  yyyy: '%Y YYYY Y y yyy uuuu 2006',
  yy: '%y YY RR 06',
  MMMM: '%B mmmm LLLL MONTH',
  MMM: '%b mmm LLL MON Jan',
  MM: '%m LL 01',
  M: 'L n',
  dddd: '%A EEEE DDDD',
  ddd: '%a E EEE DDD DY Mon',
  dd: '%d DD 02',
  d: '%e D j',
  HH: '%H HH24 kk 15',
  hh: '%I HH12',
  mm: '%M MI i nn 04',
  ss: '%S SS 05',
  FFFFFF: '%f',
  tt: '%p a aa A TT AM PM',
  zzz: '%z ZZ ZZZ xx xxx',
  K: 'X XX XXX',
  'yyyy-MM-dd': '%F',
  'HH:mm:ss': '%T',
};

/** After the seconds, a run of `S` is a fraction. */
const FRACTION = /(?<=s\W?|S\W)S+|(?<=s\.)s+/g;
/** Quoted text, which stays as it is, or what may be a token. */
const WORD = /'.*?'|".*?"|\\.|%\w|HH\d\d|MI|MON(?:TH)?|[AP]M|Jan|Mon|2006|\d\d|([a-zA-Z])\1*/g;

/** A format with the tokens of other libraries replaced by ours. */
export function withOurTokens(format: string): string {
  const rows = Object.entries(FOREIGN_TOKENS);
  return format
    .replace(FRACTION, (run) => 'f'.repeat(run.length))
    .replace(WORD, (word) => rows.find(([, theirs]) => theirs.split(' ').includes(word))?.[0] ?? word);
}
