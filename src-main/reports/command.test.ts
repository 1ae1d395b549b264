import fc from 'fast-check'
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { rowOf, transposed } from '../../src-shared/matrix.ts'
import { generateDataset } from '../mining/comparison/generator.ts'
import { packageFile } from '../runtime/locate.ts'
import { repeatCaveats, repeatCommand, shellQuote } from './command.ts'
import { inputFiles, whereToRun } from './input-files.ts'
import { runJson } from './json.ts'
import { HOSTILE_NAMES, plantedDataset, study } from './testing/studies.ts'

const withShell = test.skipIf(process.platform === 'win32')

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'maxsum-command-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Runs lines in a shell where `maxsum` is this checkout's. */
function shell(lines: string, cwd: string) {
  const maxsum = [process.execPath, packageFile('src-main', 'cli', 'main.ts')].map(shellQuote).join(' ')
  return execFileSync('bash', ['-ec', `maxsum() { ${maxsum} "$@"; }\n${lines}`], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  })
}

const findings = ({ submatrices }) => submatrices.map(({ value, rows, columns }) => ({ value, rows, columns }))

withShell('a shell reads every quoted word back as it was', () => {
  const anything = fc.string({
    unit: fc.oneof(
      fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 1 }),
      fc.constantFrom('é', '😀', '\u202e'),
    ),
  })
  const words = [
    ...HOSTILE_NAMES,
    '',
    '~',
    '*',
    '!!',
    "~ it's {a,b} (2);#",
    ...fc.sample(anything, { seed: 1, numRuns: 300 }),
  ].filter((word) => !word.includes('\0'))
  const printed = shell(`printf '%s\\0' ${words.map(shellQuote).join(' ')}`, temporaryFolder())
  expect(printed.split('\0').slice(0, -1)).toEqual(words)
})

test('ordinary names get quotes that Windows reads too, and others a warning', async () => {
  const ordinary = ['brca.tsv', '-0.5', 'class=AML,ALL', 'Leucémie (2).csv', '@home']
  expect(ordinary.map(shellQuote)).toEqual(['brca.tsv', '-0.5', '"class=AML,ALL"', '"Leucémie (2).csv"', '"@home"'])
  const { dataset, run } = await study(plantedDataset())
  for (const file of ['100%.tsv', '$1.tsv', 'a"b.tsv', 'a&b.tsv', '“a”.tsv']) {
    const caveats = repeatCaveats({ ...dataset, source: { ...dataset.source, file } }, run)
    expect(caveats).toEqual([expect.stringContaining('Git Bash')])
  }
})

test.each([
  [
    ['/home/me/study/a.tsv', '../sheets/b.tsv'],
    ['a.tsv', 'b.tsv'],
  ],
  [
    ['C:\\Users\\me\\a.tsv', 'sheets\\b.tsv'],
    ['a.tsv', 'b.tsv'],
  ],
  [
    ['/home/me/pbmc/', '/home/me/back\\slash.tsv'],
    ['pbmc', 'back\\slash.tsv'],
  ],
  [
    ['/home/me/a.gct', '/home/me/a.gct'],
    ['a.gct', 'a.gct'],
  ],
  [
    ['/me/a.tsv', '/me/one/b.tsv', '/me/two/b.tsv', 'b.tsv'],
    ['a.tsv', 'one/b.tsv', 'two/b.tsv', 'b.tsv'],
  ],
])('the files %j are named %j', (files, names) => {
  const [source, ...sheets] = files.map((file) => ({ file, sha256: '', bytes: 1 }))
  const dataset = plantedDataset({ source, attachments: sheets.map((source) => ({ kind: 'samples', source })) })
  expect(inputFiles(dataset).map(({ name }) => name)).toEqual(names)
})

test('a report on the bundled example says where its files are', () => {
  const file = '/opt/Maxsum/resources/app.asar/resources/example/golub.tsv'
  expect(whereToRun(plantedDataset({ source: { file, sha256: '', bytes: 1 } }))).toContain('in resources/example of')
  expect(whereToRun(plantedDataset())).not.toContain('example')
})

withShell('the command in a report gives the same sub-matrices, whatever the files and groups are called', () => {
  const elsewhere = temporaryFolder()
  const folder = join(elsewhere, 'private')
  mkdirSync(folder)
  const { matrix, rowNames, columnNames } = plantedDataset()
  const [matrixFile, sheetFile, setsFile] = ["-it's $(touch made) <b>.csv", '--sheet `x`.tsv', 'two\nlines.gmt']
  const bySample = columnNames.map((name, at) => [name, ...rowOf(transposed(matrix), at)].join(';'))
  writeFileSync(join(folder, matrixFile), [['id', ...rowNames].join(';'), ...bySample].join('\n'))
  const groups = columnNames.map((name, at) => `${name}\t${at < 5 ? "-late, it's" : 'a&b $HOME'}`)
  writeFileSync(join(folder, sheetFile), ['sample\t-the kind', ...groups].join('\n'))
  writeFileSync(join(folder, setsFile), `planted\t\t${rowNames.slice(0, 14).join('\t')}\n`)
  const words = [
    ...['--transpose', '--separator', 'semicolon', '--samples', join(folder, sheetFile)],
    ...['--gene-sets', `private/${setsFile}`],
    ...['--contrast', `-the kind="-late, it's",a&b $HOME`, '--direction', 'both', '--log2', '--top-variable', '14'],
    ...['--quantile', '0.7', '--count', '2', '--overlap', 'penalty', '--penalty', '0.75', '--max-rows', '30'],
    ...[
      '--seed',
      '4',
      '--threads',
      '1',
      '--permutations',
      '3',
      '--out',
      'report.html',
      '--json',
      join(folder, matrixFile),
    ],
  ]
  const first = JSON.parse(shell(`maxsum mine ${words.map(shellQuote).join(' ')}`, elsewhere))

  const report = readFileSync(join(elsewhere, 'report.html'), 'utf8')
  expect(report).not.toContain('private')
  const [, escaped] = /<code>([^<]*)<\/code>/.exec(report)
  const command = escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
  const again = JSON.parse(shell(`${command} --json`, folder))
  expect(first.submatrices).toHaveLength(2)
  expect(findings(again)).toEqual(findings(first))
  expect(again.settings).toEqual(first.settings)
  expect(again.submatrices[0].enrichment).toEqual(first.submatrices[0].enrichment)
  expect(again.submatrices[0].significance).toEqual(first.submatrices[0].significance)
})

withShell('the command for a generated dataset first generates it', async () => {
  const { dataset, run } = await study(generateDataset({ rows: 60, columns: 15, p: 0.3, seed: 3 }), {
    transform: 'none',
  })
  const [generate, mine] = repeatCommand(dataset, run, 40).split(/\n(?=maxsum)/)
  expect(mine).toContain(' \\\n  --')
  const printed = shell(`${generate} >&2\n${mine} --json`, temporaryFolder())
  expect(run.submatrices).toHaveLength(1)
  expect(findings(JSON.parse(printed))).toEqual(findings(runJson(dataset, run)))
})

test('a run that was timed, cancelled or continued warns that repeating it may differ', async () => {
  const { dataset, run } = await study(plantedDataset())
  expect(repeatCaveats(dataset, run)).toEqual([])
  const timed = { ...run, submatrices: [{ ...run.submatrices[0], stoppedBy: 'time' }] }
  expect(repeatCaveats(dataset, timed)).toEqual([expect.stringContaining('time limit')])
  expect(repeatCaveats(dataset, { ...run, status: 'cancelled', hasEnded: false })).toEqual([
    expect.stringContaining('did not go to its end'),
  ])
  expect(repeatCaveats(dataset, { ...run, continued: true })).toEqual([expect.stringContaining('was continued')])
})
