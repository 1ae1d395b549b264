import { findInside } from './decoration.ts'

/** What R's make.names and people's typing change: case, punctuation, and an X before a digit. */
const loosely = (name: string): string =>
  name
    .normalize('NFKC')
    .replace(/^X(?=[\d._])/, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+]+/gu, '.')
    .replace(/^\.|\.$/g, '')

/** A sample that is named after its file, as by featureCounts. */
const fileStem = (name: string): string =>
  name
    .replace(/^.*[\\/]/, '')
    .replace(
      /([._]?Aligned|[._](sorted|sort|markdup|dedup|out|sortedByCoord|bam|sam|cram|cel|gz|txt|counts?|fastq|fq))+$/i,
      '',
    )

/** A sheet may list the instrument's files, and the matrix those made from them. Empty for any other name. */
const rawFileStem = (name: string): string =>
  /([^\\/]+?)((_S\d+)?(_L\d{3})?(_R[12])?(_001)?\.f(ast)?q(\.gz)?|\.(raw|mzx?ml|wiff|d|cel(\.gz)?|bam))$/i.exec(
    name.slice(-300),
  )?.[1] ?? ''

/** Ways to compare names, from the strictest on. Each applies only to what the earlier ones left unmatched. */
const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  (name) => name.toLowerCase(),
  loosely,
  // Clustergrammer's "Cell Line: H23", and the leading zeros that a spreadsheet drops.
  (name) => loosely(fileStem(name.replace(/^[^:]+: /, ''))).replace(/(?<!\d)0+(?=\d)/g, ''),
  // Punctuation between digits stays: 1-11 is not 11-1.
  (name) => loosely(name).replace(/(?<!\d)\.|\.(?!\d)/g, ''),
]

/** A TCGA barcode names the patient first and then ever finer parts, so sheets and matrices cut it at different lengths. */
const [tissueOf, patientOf] = [/^tcga\.\w\w\.\w{4}\.\d\d/, /^tcga\.\w\w\.\w{4}/].map(
  (pattern) => (name: string) => (/^tcga/i.test(name) && pattern.exec(loosely(name))?.[0]) || '',
)

/** How much a match says for its column: exact, in another spelling, or as a part of a longer name. */
export const [EXACT, RESPELT, PARTIAL] = [1, 0.9, 0.6]

export interface NameMatch {
  /** For each sample, the index of its entry, or -1. */
  entryOf: number[]
  /** For each sample, `EXACT`, `RESPELT`, `PARTIAL`, or 0. */
  weights: number[]
}

/** For each sample, the one entry that has its key, or -1. An empty name takes no part. */
function byKey(samples: string[], entries: string[], keyOf: (name: string) => string): number[] {
  const entryOf = new Map<string, number>()
  entries.forEach((entry, index) => {
    const key = entry && keyOf(entry)
    const earlier = entryOf.get(key)
    if (key !== '' && entries[earlier ?? -1] !== entry) entryOf.set(key, earlier === undefined ? index : -1)
  })
  return samples.map((sample) => (sample && entryOf.size > 0 ? (entryOf.get(keyOf(sample)) ?? -1) : -1))
}

/** Where the sheet has the longer names, as when it lists files. A sample with several files takes the first. */
function insideEntries(samples: string[], entries: string[]): number[] {
  const entryOf = samples.map(() => -1)
  findInside(entries, samples).forEach((sample, entry) => {
    if (sample >= 0 && entryOf[sample] < 0) entryOf[sample] = entry
  })
  return entryOf
}

/** Finds each sample among the entries. A loose match counts only if it leads to one name. */
export function matchNames(samples: readonly string[], entries: readonly string[], strictly = false): NameMatch {
  const [entryOf, weights] = [samples.map(() => -1), samples.map(() => 0)]
  function attempt(weight: number, match: (open: string[], free: string[]) => number[], reuses = false): void {
    if (!entryOf.includes(-1) || (strictly && weight < EXACT)) return
    const taken = new Set(reuses ? [] : entryOf.map((entry) => entries[entry]))
    const open = samples.map((sample, at) => (entryOf[at] < 0 ? sample : ''))
    match(
      open,
      entries.map((entry) => (taken.has(entry) ? '' : entry)),
    ).forEach((entry, at) => {
      if (entry < 0) return
      // A tumour (01) must not get the entry of the same patient's normal tissue (11).
      const tissues = [samples[at], entries[entry]].map(tissueOf)
      if (tissues.includes('') || tissues[0] === tissues[1]) [entryOf[at], weights[at]] = [entry, weight]
    })
  }
  SPELLINGS.forEach((keyOf, at) => attempt(at === 0 ? EXACT : RESPELT, (open, free) => byKey(open, free, keyOf)))
  attempt(RESPELT, (open, free) => byKey(open, free, tissueOf), true)
  attempt(PARTIAL, (open, free) => byKey(open, free, patientOf), true)
  // Decoration is what all names share. Where most match without it, wt_1_old is a sample that the sheet lacks.
  if (2 * weights.filter(Boolean).length <= Math.min(samples.length, entries.length)) {
    attempt(PARTIAL, findInside)
    attempt(PARTIAL, insideEntries)
    attempt(PARTIAL, (open, free) => findInside(open, free.map(rawFileStem)))
  }
  return { entryOf, weights }
}
