/** The words that measures are named with. Tools combine them freely, so they are sought one by one, also when run together. */

const choice = (words: string): string => words.trim().split(/\s+/).join('|')

/** Words that never name a sample. */
const AMOUNTS = `
  counts? reads tpm [fr]pkm cpm rpm umis? intensit(?:y|ies) lfq ibaq abundances? quantity signal expression expr exprs
  normali[sz]ed corrected imputed vst rlog tmm npx
`
const QUALITIES = `
  variance dispersion stdev stddev stderr deviation error uncertainty detection pval(?:ue)?s? qval(?:ue)?s? nbeads
  peptides psms coverage spectral ratios? grouped confidence
`
/** Words that may also name a sample: RAW cells, normal tissue, sleep deprivation. */
const LOOSE_AMOUNTS = `
  raw norm log(?:2|10)? scaled value area height mean avg average median beta estimated? expected unique total razor
  reporter read num est adj(?:usted)? ct
`
const LOOSE_QUALITIES =
  'var sd sem? std err cv min max lower upper lo hi ci conf p q fdr snr call flags? score background bg'

const wordOf = (...lists: string[]): RegExp => new RegExp(`^(?:${lists.map(choice).join('|')}){1,4}$`)
const ANY = wordOf(AMOUNTS, QUALITIES, LOOSE_AMOUNTS, LOOSE_QUALITIES)
const SURE = new RegExp(`${choice(AMOUNTS)}|${choice(QUALITIES)}`)
const SINGLE = new RegExp(`^(?:log2?|ls)?(?:${choice(LOOSE_AMOUNTS)}|${choice(LOOSE_QUALITIES)})$`)
const QUALITY = wordOf(QUALITIES, LOOSE_QUALITIES, 'value')

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []

// Short words run together by chance, as in "sep" and "lose".
export const measureWords = (text: string): string[] =>
  wordsOf(text).filter((word) => SINGLE.test(word) || (SURE.test(word) && ANY.test(word)))

/** Those of them that no sample is named with. */
export const sureMeasureWords = (text: string): string[] =>
  SURE.test(text.toLowerCase()) ? measureWords(text).filter((word) => SURE.test(word)) : []

/** Names a measure and nothing else, such as "Raw counts" or "DETECTION P-VALUE". */
export const isMeasureName = (text: string): boolean =>
  wordsOf(text).length > 0 && measureWords(text).length === wordsOf(text).length

/** Says how far a value can be trusted, and is not the value. */
export const isQualityName = (text: string): boolean =>
  measureWords(text).some((word) => word !== 'value' && (QUALITY.test(word) || /varia|error|pval|stdev/.test(word)))

/** Measures that compare between genes and samples come first. */
const PREFERRED = [
  /tpm/i,
  /lfq/i,
  /normali[sz]ed|corrected/i,
  /[fr]pkm/i,
  /[cr]pm|norm|vst|rlog|tmm|npx/i,
  /^intensity/i,
  /intensit|abundance|quantity|signal|expr/i,
]

/** The lower, the better a measure is to mine. */
export function rankOfMeasure(name: string): number {
  if (isQualityName(name)) return PREFERRED.length + 2
  const rank = PREFERRED.findIndex((pattern) => pattern.test(name))
  return rank >= 0 ? rank : PREFERRED.length
}

/** Of a mass spectrometer or a scanner, which counts nothing. */
export const isIntensityName = (text: string): boolean =>
  measureWords(text).some((word) => /intensit|lfq|ibaq|quantity|signal|^area$/.test(word))
