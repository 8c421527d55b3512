import type { LocaleHints } from './match-locale.js';

const rightToLeftScript = /^(adlm|arab|aran|gara|hebr|mand|mend|nkoo|rohg|samr|syr.|thaa|yezi)$/i;

/** Tags whose likely script is one of those, among the languages that CLDR has a locale for. */
const rightToLeftTag =
  /^(ar|apc|bal|bgn|bqi|ckb|dv|fa|he|iw|ji|ks|lrc|mzn|nqo|ps|rhg|sd(?!-IN)|sdh|skr|syr|trw|ug(?!-KZ|-MN)|ur|yi|az-I[QR]|ha-(CM|SD)|kk-(AF|CN|IR|MN)|ku-(I[QR]|LB)|ky-CN|ms-CC|(pa|tg)-PK|uz-AF)\b/i;

/**
 * The direction in which a locale is written. It asks nothing of `Intl`, so that a server and a
 * browser agree. The hints supply the script of a rarer language.
 */
export function directionOf(tag: string, hints?: LocaleHints): 'ltr' | 'rtl' {
  const subtags = tag.split(/[-_]/);
  const script = /^[a-z]{4}$/i.test(subtags[1] ?? '') ? subtags[1] : hints?.scripts?.[tag];
  const isRightToLeft = script
    ? rightToLeftScript.test(script)
    : rightToLeftTag.test(subtags.join('-'));
  return isRightToLeft ? 'rtl' : 'ltr';
}
