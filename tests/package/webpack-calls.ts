/**
 * For each entry point, a use of each function and its result. A use names no other export, and takes the path that
 * needs the most code.
 */
export const CALLS: Record<string, Record<string, [code: string, result: unknown]>> = {
  nullwise: {
    NullError: [`new NullError() instanceof Error && new NullError().name`, 'NullError'],
    allNotNull: [`[[0, ''], [0, null]].map((items) => allNotNull(items))`, [true, false]],
    allowNull: [`Object.assign(allowNull('guest'), { value: null }).value`, 'guest'],
    assertHasNotNull: [`messageOf(() => assertHasNotNull({ a: { b: null } }, 'a.b'))`, 'Null or undefined: a.b'],
    assertInitialized: [`messageOf(() => assertInitialized({}, 'id'))`, 'Not initialized: id'],
    assertDefined: [`messageOf(() => assertDefined(undefined))`, 'Undefined: the value'],
    assertNotNull: [`messageOf(() => assertNotNull(null))`, 'Null or undefined: the value'],
    assignNotNull: [`[{ a: null }].map((row) => (assignNotNull(row, { a: 1 }), row))`, [{ a: 1 }]],
    builder: [`builder().set('id', 1).build()`, { id: 1 }],
    coalesce: [`coalesce(null, undefined, 0, 1)`, 0],
    disallowNull: [`messageOf(() => (disallowNull().value = null))`, 'Null or undefined: the value'],
    ensureHasNotNull: [`ensureHasNotNull({ a: [{ b: 0 }] }, 'a.*.b')`, { a: [{ b: 0 }] }],
    ensureDefined: [`[ensureDefined(null), messageOf(() => ensureDefined(undefined))]`, [null, 'Undefined: the value']],
    ensureNotNull: [`[ensureNotNull(0), messageOf(() => ensureNotNull(null))]`, [0, 'Null or undefined: the value']],
    firstOrDefault: [`[firstOrDefault(new Set([1, 2])), firstOrDefault([], 0)]`, [1, 0]],
    hasAllOrNoneNotNull: [`[{}, { a: 0 }].map((row) => hasAllOrNoneNotNull(row, 'a', 'b'))`, [true, false]],
    hasAtLeastOneNotNull: [`[{}, { a: 0 }].map((row) => hasAtLeastOneNotNull(row, 'a', 'b'))`, [false, true]],
    hasAtMostOneNotNull: [`[{}, { a: 0, b: 0 }].map((row) => hasAtMostOneNotNull(row, 'a', 'b'))`, [true, false]],
    hasExactlyOneNotNull: [
      `[{ a: 0 }, { a: 0, b: 0 }].map((row) => hasExactlyOneNotNull(row, 'a', 'b'))`,
      [true, false],
    ],
    hasNotNull: [`[0, null].map((b) => hasNotNull({ a: [{ b }] }, 'a.*.b'))`, [true, false]],
    isDefined: [`[null, undefined].map(isDefined)`, [true, false]],
    isInitialized: [`[{ a: 0 }, {}].map((row) => isInitialized(row, 'a'))`, [true, false]],
    isNotNull: [`[0, null].map(isNotNull)`, [true, false]],
    isNotNullOrEmpty: [`[' ', '', null].map(isNotNullOrEmpty)`, [true, false, false]],
    isNotNullOrWhiteSpace: [`['a', ' ', null].map(isNotNullOrWhiteSpace)`, [true, false, false]],
    isNullOrEmpty: [`[' ', '', null].map(isNullOrEmpty)`, [false, true, true]],
    isNullOrWhiteSpace: [`['a', ' ', null].map(isNullOrWhiteSpace)`, [false, true, true]],
    isNullish: [`[0, null].map(isNullish)`, [false, true]],
    late: [`messageOf(() => late('port').value)`, 'Not initialized: port'],
    lateinit: [
      `messageOf(() => {
        const service = {};
        const accessor = { get() {}, set() {}, configurable: true };
        return Object.defineProperty(service, 'port', lateinit(service, 'port', accessor)).port;
      })`,
      'Not initialized: port',
    ],
    mapNotNull: [`[...mapNotNull(new Set([{ a: 0 }, {}]), (row) => row.a)]`, [0]],
    nonNullable: [`nonNullable(0)`, 0],
    notNullAt: [`[{ a: { b: 0 } }, { a: null }].map(notNullAt('a.b'))`, [true, false]],
    notNullIfNotNull: [`['ab', null].map(notNullIfNotNull((text) => text.length))`, [2, null]],
    notNullWhen: [`['ab', null].map(notNullWhen(true, (text) => text.length > 0))`, [true, false]],
    nullToUndefined: [`nullToUndefined({ a: [new Map([[1, null]])] })`, { a: [new Map([[1, undefined]])] }],
    nullable: [`nullable(0)`, 0],
    omitNullish: [`omitNullish({ a: 0, b: null })`, { a: 0 }],
    omitNullishDeep: [`omitNullishDeep({ a: [{ b: null, c: 0 }] })`, { a: [{ c: 0 }] }],
    omitUndefined: [`omitUndefined({ a: undefined, b: null })`, { b: null }],
    omitUndefinedDeep: [`omitUndefinedDeep({ a: [{ b: null, c: undefined }] })`, { a: [{ b: null }] }],
    partitionNotNull: [`partitionNotNull([{ a: 0 }, {}], 'a')`, [[{ a: 0 }], [{}]]],
    tryGet: [`tryGet(new Map([['a', null]]), 'a')`, [true, null]],
    undefinedToNull: [`undefinedToNull({ a: [new Set([undefined])] })`, { a: [new Set([null])] }],
    whereNotNull: [`whereNotNull([{ a: { b: 0 } }, { a: null }], 'a.b')`, [{ a: { b: 0 } }]],
    withDefaults: [`withDefaults({ a: 0, b: undefined }, { a: 1, b: 2 })`, { a: 0, b: 2 }],
  },
  'nullwise/maybe': {
    all: [`[all({ a: 0 }), all([0, null])]`, [{ a: 0 }, undefined]],
    bind: [`bind({ a: 0 }, (row) => row.a)`, 0],
    filter: [`[1, 0].map((count) => filter(count, Boolean))`, [1, undefined]],
    map: [`map(2, String)`, '2'],
    match: [`[0, null].map((count) => match(count, { notNull: String, isNull: () => 'none' }))`, ['0', 'none']],
    maybe: [`maybe(2).map(String).value`, '2'],
    maybeAsync: [`maybeAsync(Promise.resolve(2)).map(async (count) => count + 1)`, 3],
    orElse: [`[0, null].map((count) => orElse(count, () => 1))`, [0, 1]],
    single: [`single(new Set(['a']))`, 'a'],
    tap: [`tap([], (items) => items.push(1))`, [1]],
    toArray: [`[0, null].map(toArray)`, [[0], []]],
  },
  'nullwise/parse': {
    tryParseBigInt: [`[tryParseBigInt('1,234', { locale: 'en' }), tryParseBigInt('ff', { radix: 16 })]`, [1234n, 255n]],
    tryParseBoolean: [`tryParseBoolean(' True ')`, true],
    tryParseChar: [`tryParseChar('a\\r\\n')`, 'a'],
    tryParseDate: [
      `[tryParseDate('3rd of April 2024 at 12 a.m.'), tryParseDate('03/04/2024', { format: 'dd/MM/yyyy' }),
        tryParseDate('3. April 2024 um 02:00:00 MESZ', { locale: 'de' })]`,
      Array(3).fill(new Date('2024-04-03')),
    ],
    tryParseDateTimeOffset: [
      `['3. April 2024 um 02:00:00 MESZ', 'Wed, 3 Apr 2024 02:00:00 +0200 (CEST)', '2024-04-03T02:00+02:00']
        .map((text) => tryParseDateTimeOffset(text, { locale: 'de' }))`,
      Array(3).fill({ date: new Date('2024-04-03'), offsetMinutes: 120 }),
    ],
    tryParseDecimal: [
      `['(1.234.567,50 €)', '1.234,- €'].map((text) => tryParseDecimal(text, { locale: 'de', currency: 'EUR' }))`,
      ['-1234567.50', '1234'],
    ],
    tryParseDuration: [
      `[...['PT26H', '1.02:00:00'].map(tryParseDuration), tryParseDuration('26:00', { format: '[h]:mm' })]`,
      Array(3).fill(93_600_000),
    ],
    tryParseInt: [`['1.234.567', '12.34'].map((text) => tryParseInt(text, { locale: 'de' }))`, [1_234_567, undefined]],
    tryParseNumber: [
      `tryParseNumber('₹12,34,567.5', { locale: 'en-IN', currency: 'INR', kind: 'float32' })`,
      1_234_567.5,
    ],
    tryParseUuid: [`tryParseUuid('{0F8FAD5B-D9CB-469F-A165-70867728950E}')`, '0f8fad5b-d9cb-469f-a165-70867728950e'],
  },
};
