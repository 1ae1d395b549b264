import { lengthOf, levelCounts, type Annotation } from '../../src-shared/annotation.ts'
import { transposed } from '../../src-shared/matrix.ts'
import { quote, type LabelledMatrix, type ReadContext } from './context.ts'
import { familyOf, isSampleFact, isSampleHeading, squeeze } from './table/vocabulary.ts'

const GENE_ID =
  /^(ENS[A-Z]*[GT]\d{6}|[NX][MR]_\d|ILMN_\d|cg\d{8}|WBGene|FBgn|AT\dG\d{5}|hsa-|mmu-|A_\d\d_P\d)|_at$|^\S+ \(\d+\)$/
const COMMON_GENES = new Set(
  'A1BG A2M AAAS ACTB B2M BRCA1 CD19 CD3E CD4 CD8A DPM1 EGFR ERBB2 ESR1 GAPDH KRAS MKI67 MYC PTEN TP53 TSPAN6'.split(
    ' ',
  ),
)

function lookLikeGenes(names: string[]): boolean {
  const ids = names.slice(0, 200).filter((name) => GENE_ID.test(name)).length
  return (
    2 * ids > Math.min(200, names.length) || names.filter((name) => COMMON_GENES.has(name.toUpperCase())).length >= 3
  )
}

function areOneSeries(names: string[]): boolean {
  const families = new Set(names.map(familyOf))
  return families.size === 1 && !families.has(null)
}

const seriesShare = (names: string[]): number => {
  const families = names.slice(0, 200).map(familyOf)
  return (
    families.filter((family, at) => family && families.some((other, place) => other === family && place !== at))
      .length / families.length
  )
}

/** A column that sorts the rows into a few groups of some size. */
const isClass = (annotation: Annotation): boolean => {
  const counts = levelCounts(annotation, 12)
  return counts.length >= 2 && counts.length <= Math.min(12, lengthOf(annotation) / 2)
}

/** Shape is no evidence, and neither is the corner alone: Xena writes "sample" above its genes. */
function guessTransposed(context: ReadContext, table: LabelledMatrix): boolean {
  const { corner = '', rowNames, columnNames } = table
  if (lookLikeGenes(rowNames)) return false
  const genesAcross = lookLikeGenes(columnNames)
  const rowsAre = /^(sample|patient|subject|cell|barcode)s?(id|name|line)?$/.exec(squeeze(corner))?.[1]
  const cellsDown =
    (rowsAre === 'cell' || rowsAre === 'barcode') &&
    areOneSeries(rowNames) &&
    !areOneSeries(columnNames) &&
    !/^g(ene)?_?\d/i.test(rowNames[0])
  const classes = table.rowAnnotations.filter(isClass)
  const design = classes.find(({ name }) => isSampleFact(name) && !/cluster|status/i.test(name))
  const isNamedAcross = classes.length > 0 && seriesShare(columnNames) < 0.5
  const samplesDown = isSampleHeading(corner) && (design !== undefined || isNamedAcross)
  if (cellsDown || samplesDown || (rowsAre && genesAcross)) {
    context.warn(
      'The rows look like samples and the columns like genes, so the table was transposed; you can keep it as it is (--no-transpose).',
    )
    return true
  }
  if (genesAcross)
    context.warn('The columns are named like genes; if the samples are in rows, transpose the table (--transpose).')
  else if (
    design
      ? isNamedAcross || squeeze(corner) === '' || squeeze(corner) === 'id'
      : isNamedAcross && seriesShare(rowNames) > 0.9 && rowNames.length < 5 * columnNames.length
  )
    context.warn(
      `${quote((design ?? classes[0]).name)} sorts the rows into groups, as it would samples; if the samples are in rows, transpose the table (--transpose).`,
    )
  return false
}

/** Puts genes in rows and samples in columns. */
export function oriented(context: ReadContext, table: LabelledMatrix): LabelledMatrix {
  context.decisions.transpose = context.options.transpose ?? guessTransposed(context, table)
  if (!context.decisions.transpose) return table
  context.explain('The file has samples as rows, so it was transposed.')
  context.advance('Transposing', null)
  return {
    matrix: transposed(table.matrix),
    measure: table.measure,
    rowNames: table.columnNames,
    columnNames: table.rowNames,
    rowAnnotations: table.columnAnnotations,
    columnAnnotations: table.rowAnnotations,
  }
}
