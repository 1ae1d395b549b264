import { expect, test } from 'vitest'
import type { Annotation, Labels } from '../dataset.ts'
import { tracksOf, usualTracks } from './tracks.ts'

const category = (name: string, values: string): Annotation => ({ name, kind: 'category', values: [...values] })
const labels: Labels = {
  rowNames: [...'wxyz'],
  columnNames: [...'1234'],
  rowAnnotations: [category('biotype', 'ppnn')],
  columnAnnotations: [
    category('id', 'abcd'),
    category('site', 'ssss'),
    category('arm', 'aabb'),
    category('sex', 'fmfm'),
  ],
  symbolField: null,
}

test('the usual tracks are the informative ones, the leading field first, and none of genes too thin to see', () => {
  expect(usualTracks(labels, 4)).toEqual({ rows: ['biotype'], columns: ['arm', 'sex'] })
  expect(usualTracks(labels, 20_000, 'SEX')).toEqual({ rows: [], columns: ['sex', 'arm'] })
})

test('a track keeps its colours whichever others are shown, and an unknown name is passed over', () => {
  const [, together] = tracksOf(labels.columnAnnotations, ['arm', 'sex'])
  expect(tracksOf(labels.columnAnnotations, ['gone', 'sex']).map(({ legend }) => legend)).toEqual([together.legend])
})

test('a category has one colour in every track, which no other in those tracks has, unless the user chose it', () => {
  const annotations = [category('lineage', 'BBTT'), category('stage', 'AABT')]
  const coloursOf = (chosen) =>
    tracksOf(annotations, ['lineage', 'stage'], chosen).map((track) => [0, 2, 3].map(track.colourOf))
  const [[b, t], [a, ...shared]] = coloursOf([])
  expect([shared, new Set([a, b, t]).size]).toEqual([[b, t], 3])
  expect(coloursOf([['T', '#123456']])).toEqual([
    [b, '#123456', '#123456'],
    [a, b, '#123456'],
  ])
})
