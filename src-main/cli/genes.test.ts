import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { packageFile } from '../runtime/locate.ts'
import { referenceFile, withoutReferenceFiles } from '../runtime/testing/reference-files.ts'
import { scratch } from '../store/testing/samples.ts'
import { json, maxsum, refuses, succeeds } from './testing/maxsum.ts'

const example = (name: string) => packageFile('resources', 'example', name)

test('a gene table and --go reach the JSON, the project, the report and the figures', async () => {
  const at = scratch()
  const files = [
    example('golub.tsv'),
    '--samples',
    example('golub.samples.tsv'),
    '--gene-table',
    example('golub.genes.tsv'),
  ]
  const outputs = ['--project', at('p.maxsum'), '--out', at('report.html'), '--json']
  const { stdout, stderr } = await maxsum([
    'mine',
    ...files,
    '--contrast',
    'class=AML,ALL',
    '--threshold',
    '1.5',
    '--threads',
    '1',
    '--go',
    ...outputs,
  ])
  expect(stderr).toContain('golub.genes.tsv gives symbols for 2,228 of the 3,051 rows.')
  const [{ rows, rowSymbols, enrichment }] = JSON.parse(stdout).submatrices
  expect(rowSymbols[rows.indexOf('X95735_at')]).toBe('ZYX')
  expect(enrichment.geneSets[0]).toMatchObject({ term: expect.stringMatching(/^GO:/), similar: expect.any(Array) })
  const report = readFileSync(at('report.html'), 'utf8')
  for (const part of [
    '--gene-table golub.genes.tsv',
    '--go',
    'release 2022-07-01',
    'Enriched biological processes',
    'PC1 (19%',
  ])
    expect(report).toContain(part)

  const figure = ['export', at('p.maxsum'), '--figure']
  await Promise.all([
    succeeds([...figure, 'gene', '--gene', 'zyx', '--by', 'class', '--out', at('gene.tsv'), '--out', at('gene.svg')]),
    succeeds([...figure, 'go', '--out', at('go.tsv')]),
    refuses([...figure, 'gene', '--gene', 'absent', '--out', at('none.svg')], 1, 'no gene "absent"'),
  ])
  const first = /^X95735_at\t(\S+)/m.exec(readFileSync(example('golub.tsv'), 'utf8'))![1]
  expect(readFileSync(at('gene.tsv'), 'utf8')).toContain(`sample\tgroup\tX95735_at\nS01\tALL\t${first}\n`)
  expect(readFileSync(at('gene.svg'), 'utf8')).toContain('n = 11')
  expect(readFileSync(at('go.tsv'), 'utf8').split('\n')[1]).toContain(enrichment.geneSets[0].term)
})

test('Ensembl ids stay in JSON beside their symbols, and a mouse gets a sentence', async () => {
  const at = scratch()
  const mine = (name: string, [first, second]: string[]) => {
    writeFileSync(at(name), `id\ta\tb\tc\n${first}\t9\t8\t-9\n${second}\t7\t6\t-9\n`)
    return json(['mine', at(name), '--transform', 'none', '--go'])
  }
  const ids = ['ENSG00000141510.11', 'ENSG00000091831.5']
  const [human, mouse] = await Promise.all([mine('human.tsv', ids), mine('mouse.tsv', ['Actb', 'Esr1'])])
  expect(human.submatrices[0]).toMatchObject({ rows: ids, rowSymbols: ['TP53', 'ESR1'] })
  expect(mouse.warnings).toContainEqual(expect.stringMatching(/another species.*GMT/))
})

test('the subgroups of blood cells get immune terms with no further file', async (context) => {
  context.skip(...withoutReferenceFiles)
  const { submatrices } = await json(['discover', referenceFile('discovery', 'real', 'pbmc.tsv.gz')])
  const hasImmuneTerm = submatrices.map(({ enrichment }) =>
    enrichment.geneSets.some(
      ({ name, adjustedP }) => adjustedP < 0.05 && /immune|antigen|leukocyte|[BT] cell/.test(name),
    ),
  )
  // Not all do: against a panel that is itself mostly immune genes, the 26 high genes of the B cells reach no term.
  expect(hasImmuneTerm[0]).toBe(true)
  expect(hasImmuneTerm.filter(Boolean).length).toBeGreaterThan(submatrices.length / 2)
})
