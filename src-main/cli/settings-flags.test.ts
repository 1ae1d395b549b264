import { Command } from 'commander'
import { expect, test } from 'vitest'
import { flagOf, SETTING_GROUPS, type SettingGroup, settingsSchema } from '../../src-shared/settings.ts'
import { addSettingFlags, parseNumber, settingsFrom } from './settings-flags.ts'

const command = () => addSettingFlags(new Command(), Object.keys(SETTING_GROUPS) as SettingGroup[])
const parse = (...args: string[]) => settingsFrom(command().parse(args, { from: 'user' }).opts())

test('every setting has the flag of its name', () => {
  const flags = command().options.map(({ long }) => long)
  expect(flags.sort()).toEqual(Object.keys(settingsSchema.shape).map(flagOf).sort())
})

test('a contrast may quote its field and its groups', () => {
  expect(parse('--contrast', 'class=AML,ALL').contrast).toEqual({ field: 'class', a: 'AML', b: 'ALL' })
  expect(parse('--contrast', '"a=b"="x, ""y""",z=1').contrast).toEqual({ field: 'a=b', a: 'x, "y"', b: 'z=1' })
})

test.for(['', ' ', '0x10', 'Infinity', '1e999', '0,5', '1s'])('%j is not a number', (text) => {
  expect(() => parseNumber(text)).toThrow('Give a number')
})
