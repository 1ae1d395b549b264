import { expect, test } from 'vitest'
import { distinguished, runName } from './run-name.ts'
import { resolveSettings } from './settings.ts'

test('a name tells of a gene filter, whatever the kind of run', () => {
  const settings = resolveSettings({ topVariable: 1000 })
  expect([runName('mine', settings), runName('discover', settings)]).toEqual([
    'High genes, threshold 0.65, 1,000 most variable',
    'Subgroups, 1,000 most variable',
  ])
})

test.for([
  [{ seed: 2, log2: true }, {}, 'Run, log2, seed 2'],
  [{}, { log2: true, maxRows: 50 }, 'Run, no log2, any number of genes'],
  [{ overlap: 'cover', count: 5 }, {}, 'Run, up to 5, cover the most'],
])('beside a namesake, %j against %j is called %s', ([own, other, name]) => {
  expect(distinguished('Run', resolveSettings(own), resolveSettings(other))).toBe(name)
})
