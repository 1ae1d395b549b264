/** What headings mean in the tables that expression tools write. Matching ignores case and punctuation. */

export const squeeze = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

const alternatives = (words: string): string => `(${words.trim().split(/\s+/).join('|')})`
const anyOf = (words: string): RegExp => new RegExp(`^${alternatives(words)}$`)

const ID = anyOf(`
  ids? idref uid uniqid uniqueid yorf orf names? rows? row(names?|ids?) rn index unnamed0 identifier accession
  (gene|probe|probeset|feature|transcript|tx|protein|peptide|mirna|locus|target|tracking|clone|otu|metabolite|compound)s?(ids?|names?)?
  (sample|cell|patient|subject)s?(ids?|names?)? barcodes? hybridizationref (compositeelement|reporter|scan)ref attribname xenasample
  (ensembl|entrez|ncbi|refseq|uniprot)(gene|transcript)?(ids?)?(version)? locus(tag|link)
`)
const SYMBOL = anyOf(`
  (hugo|hgnc|mgi|gene|prgene|official|officialgene|approved)?symbols? (external|associated)?gene(short)?names? featurenames?
  hugo genes?
`)
const POSITION = anyOf(`
  (gene)?(chr|chrom|chromosome(name)?|strand) seqnames? cytoband band
  (gene|tx|transcript|chrom|cds)?(start|end|stop)(pos|position|bp)? pos position (genomic)?coordinates? mapinfo
  (gene|transcript|tx|exon|exonic|cds|eff|effective|feature|sequence|protein|union)?(length|len)(bp|kb)? width
`)
const FACT = anyOf(`
  (gene)?(desc|descriptions?) gid gweight gorder
  (percent|percentage|pct)?(gene)?gc(content|percent)? (gene|transcript)?(bio)?type taxid taxonomy.* .*entrez.* .*geneids?
  classcode nearestrefid numexons exoncount reversed? (is)?decoy (potential)?contaminant onlyidentifiedbysite annotations? notes? comments? stat p
  molweight(kda)? mw(kda)? (unique|razorunique|ibaq|combinedtotal)?peptides (.*sequence)?coverage peptidecounts.* numberof.*
  n(proteotypic)?sequences (protein|toppeptide)probability combined.*spectralcount identificationtype.*
  (mod)?peptideids (evidence|msms|.*site)ids .*sitepositions bestmsms msmscount (mz|rt)(min|max|med) mz npeaks retentiontime
`)
const SAMPLE_FACT = anyOf('age sex gender bmi batch class labels? group diagnosis outcome')
/** "Treatment" may head a row of these, but a column of that name is a sample. */
const DESIGN = anyOf(`
  condition treatment time(point)?s? hours? days? weeks? dose dosage concentration stage grade status cluster genotype
  (bio|tech)?rep(licate)? passage lane plate temperature rin
`)
const SAMPLE = anyOf(`
  (bio)?(sample|patient|subject|specimen|participant|individual|animal|mouse|donor|library|array|run|cell(line)?)s?(ids?|names?|no|number|barcode|accession)?
  (r)?filename barcodes? gsm geoaccession
`)
/** Any of these could name a gene or a sample, so they count only at the edge of the data. */
const SUMMARY = anyOf(`
  (row|grand)?(total|sum|mean|average|avg|median|variance|var|sd|std|stdev|stddev)s? (row)?(min|max)(imum)? cv cluster module rank score no nr number
`)
/** These may stand anywhere in a heading, since merged tables put the name of a comparison or a sample beside them. */
const STATISTIC = new RegExp(
  `(^|[^a-z])${alternatives(`
    detection.?p.* (adj)?p[._-]?val(ue)? p.value p[._]?adj(ust(ed)?)? q[._-]?val(ue)? q.value svalue fdr log2?.?fc (log2?.?)?fold.?change lfc.?se
    base.?mean[ab]? ave.?expr test.?stat(istic)? abs.?call status$ conf.(lo|hi) nbeads bead.stderr
  `)}([^a-z]|$)|^(fc|lfc|adj.?p|log.?cpm|ci.[lr]|pct.[12])$`,
  'i',
)
/** Results of limma, edgeR and DESeq2 with the name of their comparison before or after. Elsewhere, B is a cell. */
const SHORT_STATISTIC = /^(.*[._ ])?(t|B|F|LR|z|stat|weight|logCPM|CI\.[LR])([._ ].*)?$/
const MEASURE = anyOf(`
  tpm fpkm rpkm cpm numreads (est|expected|raw|read|normalized)?counts? isopct cov unstranded stranded(first|second)
  (tpm|fpkm|fpkmuq)unstranded scaledestimate readspermillionmirnamapped (posteriormean|pme).*
`)

export const isSymbolHeading = (heading: string): boolean => SYMBOL.test(squeeze(heading))
export const isIdHeading = (heading: string): boolean => ID.test(squeeze(heading)) || isSymbolHeading(heading)
/** Where a gene lies, or how long it is. */
export const isPositionHeading = (heading: string): boolean => POSITION.test(squeeze(heading))
/** A fact about the gene, even if it is a number. */
export function isFactHeading(heading: string): boolean {
  const word = squeeze(heading)
  return (
    // Perseus marks the columns that are no samples.
    /^[NCTM]: /.test(heading) ||
    POSITION.test(word) ||
    FACT.test(word) ||
    SAMPLE_FACT.test(word) ||
    (isIdHeading(heading) && !/^(sample|cell|patient|subject|target)$/.test(word))
  )
}
/** A fact about the sample, even if it is a number. */
export const isSampleFact = (name: string): boolean => SAMPLE_FACT.test(squeeze(name)) || DESIGN.test(squeeze(name))
/** Heads a column of samples' names. */
export const isSampleHeading = (heading: string): boolean => SAMPLE.test(squeeze(heading))
/** Facts that also name samples: germinal centre, frontal cortex, marginal zone, positive, parental, band cells. */
export const isAmbiguousFact = (heading: string): boolean => /^(gc|fc|mz|pos|p|band)$/.test(squeeze(heading))
export const isSummaryHeading = (heading: string): boolean => SUMMARY.test(squeeze(heading))
const DERIVED =
  /(^|[^a-z\d])((ls|geo|log2? ?)?(mean|ratio)|avg|average|median|stdev|variance|difference|versus|[tz].?(score|value|test)|significance)([^a-z\d]|$)|^(sd|sem)[ ._(]|[ ._](sd|sem)$/i
/** Such as "ko_mean", "LSMean(ko)" and "ko vs wt". In capitals, VS is a part of some TCGA barcodes. */
export const isDerivedHeading = (heading: string): boolean =>
  DERIVED.test(heading.replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')) || /[^a-z]vs[^a-z]/.test(heading)
export const isMeasureHeading = (heading: string): boolean => MEASURE.test(squeeze(heading))

/** For each heading, whether it is that of a test result. A short one such as `t` counts only right after another. */
export function areTestResults(headings: string[]): boolean[] {
  const results = headings.map((heading) => STATISTIC.test(heading))
  headings.forEach((heading, at) => {
    if (results[at] || !results[at - 1]) return
    const [, before = '', word, after = ''] = SHORT_STATISTIC.exec(heading) ?? []
    if (!word || !headings[at - 1].startsWith(before) || !headings[at - 1].endsWith(after)) return
    // Samples named B and T, or F and M, may follow the results too.
    if (word === 'B') results[at] = headings.includes(`${before}t${after}`)
    else results[at] = word !== 'F' || (heading === 'F' ? !/^[A-Z]$/.test(headings[at + 1]) : results[at + 1])
  })
  return results
}

/** Rows that Cluster 3.0 puts under the header. */
export const isClusterRow = (name: string): boolean => /^(EWEIGHT|EORDER|AID)$/.test(name)
/** What HTSeq and STAR count besides genes. */
export const isCounterRow = (name: string): boolean =>
  /^(_{0,2}(no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)|N_(unmapped|multimapping|noFeature|ambiguous))$/.test(
    name,
  )
export const isTotalRow = (name: string): boolean => /^(grand |column )?(totals?|sum|mean|average):?$/i.test(name)

/** What names of one series share: S1 and S22, or A and B. Null for a name that belongs to no series. */
export function familyOf(name: string): string | null {
  if (/^[a-z]$/i.test(name)) return 'letter'
  return /\d/.test(name) ? name.toLowerCase().replace(/\d+/g, '#') : null
}
