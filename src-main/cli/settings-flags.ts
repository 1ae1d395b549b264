import { InvalidArgumentError, Option, type Command, type OptionValues } from 'commander'
import { toFault } from '../../src-shared/errors.ts'
import { numberFrom, wholeFrom } from '../../src-shared/flag-syntax.ts'
import {
  type Declaration,
  declarationsIn,
  flagOf,
  resolveSettings,
  SETTING_GROUPS,
  type SettingGroup,
  type SettingName,
  SETTINGS,
  type Settings,
} from '../../src-shared/settings.ts'

/** Commander names the flag and the value before a refusal of its own kind. */
function forCommander<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return parse(text)
    } catch (error) {
      throw new InvalidArgumentError(toFault(error).message)
    }
  }
}

export const parseNumber = forCommander(numberFrom)
export const parseWhole = forCommander(wholeFrom)

/** For a flag that may be given several times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** The flag of one setting, for a command that does not take its whole group. */
export function settingFlag(name: SettingName, help: string = SETTINGS[name].help): Option {
  const { value } = SETTINGS[name] as Declaration
  if (!value) return new Option(flagOf(name), help)
  const option = new Option(`${flagOf(name)} <${value.placeholder}>`, help)
  if ('choices' in value) return option.choices(value.choices)
  const parse = forCommander(value.parse)
  return option.argParser((text, earlier) => (value.repeats ? [earlier ?? [], parse(text)].flat() : parse(text)))
}

/** `helps` words a flag otherwise for this command. */
export function addSettingFlags(
  command: Command,
  groups: readonly SettingGroup[],
  helps: Partial<Record<SettingName, string>> = {},
): Command {
  for (const group of groups) {
    command.optionsGroup(`${SETTING_GROUPS[group]}:`)
    for (const [name] of declarationsIn([group])) command.addOption(settingFlag(name, helps[name]))
  }
  return command.optionsGroup('Options:')
}

export const addWeightFlags = (command: Command): Command => addSettingFlags(command, ['preparation', 'weights'])

/** Takes the flags that are settings, checks them and fills in the rest. */
export function settingsFrom(flags: OptionValues, defaults: Partial<Settings> = {}): Settings {
  const given = Object.entries(flags).filter(([name, value]) => name in SETTINGS && value !== undefined)
  return resolveSettings({ ...defaults, ...Object.fromEntries(given) })
}
