import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import writeXlsxFile from 'write-excel-file/node'
import { read, refusal, shown } from '../testing/files.ts'
import { workbook, workbookParts, zipped } from '../testing/workbooks.ts'

const TABLE = [
  ['gene', 'S1', 'S2'],
  ['g1', 1.5, null],
  ['g2', '3', 4],
]
const READING = '|S1|S2 / g1|1.5|NA / g2|3|4'

it('reads what a spreadsheet library writes, gzipped or not', async () => {
  const content = await writeXlsxFile(TABLE).toBuffer()
  expect(shown(await read(content))).toBe(READING)
  expect(shown(await read(gzipSync(content)))).toBe(READING)
})

it('finds the table under its titles, on the sheet that holds numbers', async () => {
  const Data = [[null, 'Table S1. Expression'], [], ...TABLE.map((row) => [null, ...row])]
  const dataset = await read(workbook({ Legend: [['Supplementary data'], ['See the next sheet']], Data }))
  expect([shown(dataset), dataset.reading.warnings]).toEqual([READING, []])
})

it('names the other sheets of numbers, and reads the one that is asked for', async () => {
  const content = workbook({ Raw: [TABLE[0], ['x', 8, 9]], Scaled: TABLE })
  expect((await read(content)).reading.warnings.join()).toMatch(/"Raw".*"Scaled"/)
  for (const sheet of ['scaled', '2']) expect(shown(await read(content, { sheet }))).toBe(READING)
  expect(await refusal(read(content, { sheet: 'Other' }))).toMatch(/no sheet "Other"; choose from "Raw", "Scaled"/)
})

it('reads formula results, errors, rich text and symbols that became dates', async () => {
  const rich = '<c t="inlineStr"><is><r><t>TP</t></r><r><t>53</t></r></is></c>'
  const rows = [
    TABLE[0],
    [rich, '<c><f>1+1</f><v>2</v></c>', '<c t="e"><v>#DIV/0!</v></c>'],
    ['<c s="1"><v>44076</v></c>', 3, 4],
  ]
  const dataset = await read(workbook({ Data: rows }))
  expect(shown(dataset)).toBe('|S1|S2 / TP53|2|NA / 2020-09-02|3|4')
  expect(dataset.reading.warnings.join()).toMatch(/into dates/)
})

it.each([
  ['a value that became a date', '<c s="1"><v>44076</v></c>', /line 4, column 3: "2020-09-02"/],
  ['a formula that was never calculated', '<c><f>A1</f></c>', /line 4, column 3: "uncalculated formula"/],
])('refuses %s', async (_, cell, message) => {
  expect(await refusal(read(workbook({ Data: [...TABLE, ['g3', 5, cell]] })))).toMatch(message)
})

it('keeps row numbers and rows across the pieces of a long sheet', async () => {
  const rows = Array.from({ length: 1500 }, (_, row) => [`g${row}`.padEnd(1000, 'x'), row, 1])
  expect((await read(workbook({ Data: [TABLE[0], ...rows] }))).rows).toBe(1500)
  expect(await refusal(read(workbook({ Data: [TABLE[0], ...rows, [], ['last', 1, 'x']] })))).toMatch(
    /line 1503, column 3/,
  )
})

it('refuses a part that claims too much, or unpacks to more than it claims', async () => {
  const claiming = (size: number) => {
    const content = workbook({ Data: TABLE })
    content.writeUInt32LE(size, content.indexOf('PK\x01\x02') + 24)
    return content
  }
  expect(await refusal(read(claiming(4e9)))).toMatch(/4,000 MB, past the size limit/)
  expect(await refusal(read(claiming(10)))).toMatch(/more than the size that it claims/)
})

it('tells other archives and damaged workbooks apart', async () => {
  expect(await refusal(read(zipped({ 'content.xml': 'a' })))).toMatch(/OpenDocument/)
  expect(await refusal(read(workbook({ Data: TABLE }).subarray(0, 300)))).toMatch(/damaged or cut short/)
  expect(
    await refusal(read(zipped({ ...workbookParts({ Data: TABLE }), 'xl/worksheets/s0.xml': '<a><b></a>' }))),
  ).toMatch(/damaged workbook/)
})
