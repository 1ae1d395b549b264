import { Resvg } from '@resvg/resvg-js'
import { SaxesParser } from 'saxes'
import { describe, expect, it } from 'vitest'
import { submatrixColour } from '../../src-shared/charts/theme.ts'
import { datasetOf, range, runOf } from '../heatmap/testing/fixtures.ts'
import { Random } from '../runtime/random.ts'
import { heatmapSvg, heatmapValues } from './heatmap-svg.ts'

const WHOLE = { submatrix: null, names: 'id' } as const

/** Throws on anything that is not well-formed XML. */
function parse(svg: string) {
  const elements: { name: string; attributes: Record<string, string> }[] = []
  const texts: string[] = []
  const parser = new SaxesParser()
  parser.on('opentag', (tag) => elements.push(tag))
  parser.on('text', (text) => texts.push(text))
  parser.write(svg).close()
  return { elements, texts }
}

/** A high block, with its rows and columns scattered over the file. */
function planted(rows: number, columns: number) {
  const random = new Random(1)
  const block = {
    rows: range(0, rows).filter((row) => row % 5 === 1),
    columns: range(0, columns).filter((column) => column % 4 === 2),
  }
  const dataset = datasetOf(
    rows,
    columns,
    (row, column) => random.normal() + (row % 5 === 1 && column % 4 === 2 ? 20 : 0),
  )
  return { dataset, run: runOf(dataset, [block]) }
}

describe('the SVG heatmap', () => {
  it.each([
    ['shapes', 20, 12, 0],
    ['an image', 2000, 60, 1],
  ])('is red inside the outline and blue beside it, with the cells as %s', (_, rows, columns, images) => {
    const { dataset, run } = planted(rows, columns)
    const svg = heatmapSvg(dataset, run, WHOLE)
    const { elements } = parse(svg)
    expect(elements.filter(({ name }) => name === 'image')).toHaveLength(images)
    const outline = elements.find(
      ({ name, attributes }) => name === 'rect' && attributes.stroke === submatrixColour(0),
    )!.attributes
    const margin = Number(/translate\((\d+)/.exec(svg)![1])
    const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render()
    const rednessAt = (across: number) => {
      const x = Math.round(margin + Number(outline.x) + across * Number(outline.width))
      const y = Math.round(margin + Number(outline.y) + 0.9 * Number(outline.height))
      return pixels[4 * (y * width + x)] - pixels[4 * (y * width + x) + 2]
    }
    expect(Math.min(rednessAt(0.1), rednessAt(0.9))).toBeGreaterThan(60)
    expect(Math.max(rednessAt(1.1), rednessAt(2))).toBeLessThan(0)
  })

  it('writes names, tracks and the legend as text, whatever characters they hold', () => {
    const dataset = datasetOf(2, 3, (row, column) => (row + column === 3 ? NaN : row * column))
    dataset.name = '</title><script>'
    dataset.columnNames = ['<b>&amp;', '"\u0000\'', ']]>']
    dataset.rowAnnotations = [{ name: 'symbol', kind: 'category', values: ['<TP53>', null] }]
    dataset.symbolField = 'symbol'
    dataset.columnAnnotations = [{ name: 'a<b', kind: 'category', values: ['<img>', 'x', 'x'] }]
    const { elements, texts } = parse(heatmapSvg(dataset, null, { submatrix: null, names: 'symbol' }))
    expect(texts).toEqual(expect.arrayContaining(['<b>&amp;', ']]>', '<TP53>', 'gene1', 'a<b', '<img>', 'Missing']))
    expect(new Set(elements.map(({ name }) => name))).toEqual(new Set(['svg', 'title', 'rect', 'g', 'text']))
  })

  it('names every gene of a sub-matrix of 80, and no other', () => {
    const { dataset, run } = planted(400, 20)
    const { texts } = parse(heatmapSvg(dataset, run, { submatrix: 0, names: 'id' }))
    expect(texts.filter((text) => /^gene\d/.test(text))).toEqual(run.submatrices[0].rows.map((row) => `gene${row}`))
  })

  it('names the leading genes of every sub-matrix, and draws scattered samples as a band and not as a fence', () => {
    const { dataset } = planted(2000, 40)
    const sets = [range(0, 20), range(0, 40).filter((column) => column % 2 === 0)]
    const run = runOf(
      dataset,
      sets.map((columns, at) => ({ rows: range(300 * at, 300 * at + 200), columns })),
    )
    const { texts } = parse(heatmapSvg(dataset, run, WHOLE))
    expect(texts).toEqual(expect.arrayContaining(['gene0', 'gene1', 'gene300', 'gene301']))
    const { elements } = parse(heatmapSvg(dataset, run, { ...WHOLE, view: { fileOrder: true } }))
    const outlines = (index) =>
      elements.filter(({ name, attributes }) => name === 'rect' && attributes.stroke === submatrixColour(index))
    expect([outlines(0).length, outlines(1).length]).toEqual([1, 0])
  })

  it('stays under 600 kB on noise, which does not compress', () => {
    const random = new Random(1)
    for (const [rows, columns] of [
      [1300, 225],
      [690, 430],
      [1500, 2000],
    ]) {
      expect(
        heatmapSvg(
          datasetOf(rows, columns, () => random.normal()),
          null,
          WHOLE,
        ).length,
      ).toBeLessThan(600_000)
    }
  })

  it('refuses a sub-matrix that the run lacks', () => {
    const { dataset, run } = planted(10, 8)
    expect(() => heatmapSvg(dataset, run, { submatrix: 1, names: 'id' })).toThrow('no sub-matrix 2')
  })
})

describe('the values behind a heatmap', () => {
  const rows = [
    [0, 1, 3],
    [3, NaN, 15],
    [7, 7, 7],
  ]
  const dataset = { ...datasetOf(3, 3, (row, column) => rows[row][column]), rowNames: ['=1+1', 'b', 'c'] }
  const run = runOf(dataset, [{ rows: [1, 0], columns: [2, 1] }], { log2: true, transform: 'none', threshold: 1 })

  it('are the prepared values in the order of the figure, with missing cells and names safe for a spreadsheet', () => {
    expect([...heatmapValues(dataset, run, { submatrix: 0, names: 'id' })].join('')).toBe(
      "id\tsample2\tsample1\tsample0\nb\t4\tNA\t2\n'=1+1\t2\t1\t0\n",
    )
  })

  it('are the numbers of the chosen colouring', () => {
    const view = { colour: 'weight', scope: 'block' } as const
    expect([...heatmapValues(dataset, run, { submatrix: 0, names: 'id', view })].join('')).toBe(
      "id\tsample2\tsample1\nb\t3\tNA\n'=1+1\t1\t0\n",
    )
  })
})
