import { lengthOf, makeAnnotation, valuesOf } from '../../../src-shared/annotation.ts'
import type { Annotation, SheetMatch } from '../../../src-shared/dataset.ts'
import { countOf } from '../../../src-shared/format.ts'
import { annotationOf } from '../annotations.ts'
import { listOf, quote, type ReadContext } from '../context.ts'

const wordsOf = (line: string): string[] => line.split(/\s+/).filter((word) => word !== '')

export function isCls([first = '', second = '']: string[]): boolean {
  return /^#numeric\s*$/i.test(first) || (/^\s*\d+\s+\d+\s+1\s*$/.test(first) && second.trim().startsWith('#'))
}

function numericProfiles(lines: string[]): Annotation[] {
  const profiles = lines.slice(1).join('\n').split(/^#/m).slice(1)
  return profiles.map((profile) => {
    const [name, ...values] = profile.split('\n')
    return annotationOf(name.trim(), wordsOf(values.join(' ')))
  })
}

/** A label is a class's name or its number from 0; any other labels take the names in order of first appearance. */
function classes(context: ReadContext, [sizes, namesLine, ...rest]: string[]): Annotation {
  const names = wordsOf(namesLine.trim().slice(1))
  const labels = wordsOf(rest.join(' '))
  const used = [...new Set(labels)]
  const declared = Number(wordsOf(sizes)[0])
  if (declared !== labels.length)
    throw context.fault(
      `declares ${countOf(declared, 'sample')} but labels ${labels.length}; correct its first or its last line`,
    )
  if (used.length > names.length)
    throw context.fault(
      `names ${countOf(names.length, 'class', 'classes')} but uses ${used.length} labels; name every class on its second line`,
    )
  const areNames = used.every((label) => names.includes(label))
  const areNumbers = used.every((label) => /^\d+$/.test(label) && Number(label) < names.length)
  if (!areNames && areNumbers && used.some((label, at) => Number(label) !== at)) {
    context.warn(
      'The labels were read as class numbers from 0, as GenePattern does; GSEA would name them in order of first appearance, so check the classes.',
    )
  }
  const values = labels.map((label) => (areNames ? label : names[areNumbers ? Number(label) : used.indexOf(label)]))
  return makeAnnotation('class', 'category', values)
}

/** Reads a CLS file, which has no sample names and so goes by position. */
export function readCls(context: ReadContext, lines: string[], samples: string[]): SheetMatch {
  const isNumeric = lines[0].startsWith('#')
  const annotations = isNumeric ? numericProfiles(lines) : [classes(context, lines)]
  const wrong = annotations.find((annotation) => lengthOf(annotation) !== samples.length)
  if (wrong || annotations.length === 0) {
    throw context.fault(
      `describes ${countOf(wrong ? lengthOf(wrong) : 0, 'sample')} by position, but the matrix has ${samples.length}; use the CLS file made for this matrix`,
    )
  }
  const values = valuesOf(annotations[0])
  const groups = isNumeric ? [] : [...new Set(values)].slice(0, 6)
  const members = groups.map(
    (group) =>
      `${quote(group ?? '')} is ${listOf(
        samples.filter((_, at) => values[at] === group),
        2,
      )}`,
  )
  context.warn(
    `A CLS file has no sample names, so it was matched by position${members.length > 0 ? `: ${members.join('; ')}` : ''}.`,
  )
  return {
    annotations,
    matched: samples.length,
    unmatchedSamples: [],
    unmatchedEntries: [],
    warnings: context.warnings,
  }
}
