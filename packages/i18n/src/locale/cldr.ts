// The little of Unicode CLDR 48 that matching needs. test/locale-data.test.ts holds it to CLDR.

/**
 * For a code, the languages that serve its readers, best first. Android and Java still send the
 * retired codes, and not every engine replaces them. `no` is the parent of `nb` and `nn`.
 */
export const aliases: Record<string, string[]> = {
  in: ['id'],
  iw: ['he'],
  ji: ['yi'],
  jw: ['jv'],
  tl: ['fil'],
  no: ['nb', 'nn'],
  nb: ['no'],
  nn: ['no', 'nb'],
};

/** Languages with several scripts: the usual one, and the regions that use another. */
export const scripts: Record<string, [usual: string, others?: Record<string, string>]> = {
  az: ['Latn', { Arab: 'IQ IR', Cyrl: 'RU' }],
  bs: ['Latn'],
  ff: ['Latn'],
  ha: ['Latn', { Arab: 'CM SD' }],
  hi: ['Deva'],
  kk: ['Cyrl', { Arab: 'AF CN IR MN' }],
  ks: ['Arab'],
  ku: ['Latn', { Arab: 'IQ IR LB', Cyrl: 'AM AZ GE TM' }],
  ky: ['Cyrl', { Arab: 'CN', Latn: 'TR' }],
  lzz: ['Latn', { Geor: 'GE' }],
  mn: ['Cyrl', { Mong: 'CN' }],
  ms: ['Latn', { Arab: 'CC' }],
  nan: ['Hans', { Hant: 'MO TW' }],
  pa: ['Guru', { Arab: 'PK' }],
  pi: ['Latn', { Deva: 'IN', Mymr: 'MM', Sinh: 'LK', Thai: 'TH' }],
  sd: ['Arab', { Deva: 'IN' }],
  sr: ['Cyrl', { Latn: 'ME RO TR' }],
  tg: ['Cyrl', { Arab: 'PK' }],
  ug: ['Arab', { Cyrl: 'KZ MN' }],
  uz: ['Latn', { Arab: 'AF', Cyrl: 'CN' }],
  yue: ['Hant', { Hans: 'CN' }],
  zh: ['Hans', { Hant: 'AU BN GB GF HK ID MO PA PF PH SR TH TW US VN' }],
};

// Without the marks, a bundler would keep these lists in pages that never use them.
const americas = /* @__PURE__ */ (
  '019 419 003 005 013 021 029 AG AI AR AW BB BL BM BO BQ BR BS BV BZ CA CL CO CR CU CW DM DO EC ' +
  'FK GD GF GL GP GS GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY ' +
  'VC VE VG VI'
).split(' ');

/** Regions whose forms of a language are near each other. `''` is the language with no region. */
export const clusters: Record<string, string[]> = {
  ar: ['DZ', 'EH', 'LY', 'MA', 'MR', 'TN'],
  en: ['', 'AS', 'CA', 'GU', 'MH', 'MP', 'PH', 'PR', 'UM', 'US', 'VI'],
  es: americas,
  pt: /* @__PURE__ */ [''].concat(americas),
  zh: ['HK', 'MO'],
};

/** The locales that stand for their cluster, best first. */
export const paradigms = ['en-US', 'en-GB', 'en-001', 'es-ES', 'es-419', 'pt-BR', 'pt-PT'];
