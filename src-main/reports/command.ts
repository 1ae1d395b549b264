import { SETTINGS_OF, settingsFor } from '../../src-shared/analysis.ts'
import { generatorOf } from '../../src-shared/comparison.ts'
import type { DatasetInfo } from '../../src-shared/dataset.ts'
import { printable } from '../../src-shared/printable.ts'
import { hasSearchLeft, type Run } from '../../src-shared/run.ts'
import { flagOf, settingArguments } from '../../src-shared/settings.ts'
import { haveInputsChanged } from '../weights/inputs.ts'
import { asPath, inputFiles } from './input-files.ts'
import { applyArguments } from './validation/command.ts'
import { byCohort } from './validation/methods.ts'

/** Carries the run to the commands that test it in other cohorts. */
const REPEAT_PROJECT = 'repeat.maxsum'

/** No comma, since PowerShell would make a list of it. */
const PLAIN_WORD = /^[\w+:./-][\w+=:./-]*$/
/** Between double quotes, these mean themselves in bash, zsh, PowerShell and cmd alike. */
const PORTABLE_WORD = /^[\p{L}\p{M}\p{N} _+=:,./()[\]{}#@~';-]+$/u

/** One word for any shell if it can be, and else for bash and zsh, with what cannot be pasted spelt in octal. */
export function shellQuote(word: string): string {
  if (PLAIN_WORD.test(word)) return word
  if (PORTABLE_WORD.test(word)) return `"${word}"`
  const octal = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
  if (printable(word) === word) return `'${word.replaceAll("'", `'\\''`)}'`
  return `$'${word.replace(/[^ -~]|['\\]/gu, octal)}'`
}

function generateArguments(dataset: DatasetInfo): string[][] {
  const generator = generatorOf(dataset)
  if (!generator) return []
  const flags = Object.entries(generator).flatMap(([field, value]) => [flagOf(field), String(value)])
  return [['generate', ...flags, '--out', dataset.source.file]]
}

function keyColumnArguments({ attachments }: DatasetInfo): string[] {
  const keys = attachments.filter(({ kind }) => kind === 'samples').map(({ keyColumn }) => keyColumn)
  return keys.some(Boolean) ? keys.flatMap((key) => ['--sample-column', key ?? 'auto']) : []
}

/** Breaks before a flag, with a backslash, where a line would pass `width`. */
export function commandLines(words: string[], width: number): string {
  const phrases: string[] = ['maxsum']
  for (const word of words.map(shellQuote)) phrases.push(word.startsWith('--') ? word : `${phrases.pop()} ${word}`)
  return phrases.reduce((text, phrase) => {
    const used = text.length - text.lastIndexOf('\n')
    return `${text}${used + phrase.length > width ? ' \\\n  ' : ' '}${phrase}`
  })
}

/** The arguments of `maxsum mine` or `discover`, after those of the `maxsum generate` that makes a generated dataset, and before those of `apply`. */
function repeatArguments(dataset: DatasetInfo, run: Run): string[][] {
  const { kind, settings } = run
  const [matrix, ...attachments] = inputFiles(dataset)
  const analyse = [
    kind,
    asPath(matrix.name),
    ...dataset.reading.flags,
    ...attachments.flatMap(({ kind, name }) => [`--${kind}`, asPath(name)]),
    ...keyColumnArguments(dataset),
    ...settingArguments(settings, SETTINGS_OF[kind].groups, settingsFor(kind)),
  ]
  const cohorts = byCohort(run).map(([{ cohort }]) => applyArguments(REPEAT_PROJECT, null, cohort))
  const stored = cohorts.length > 0 ? ['--project', REPEAT_PROJECT] : []
  return [...generateArguments(dataset), [...analyse, ...stored], ...cohorts]
}

/** The shell command that repeats a run, in a folder that holds its files. */
export function repeatCommand(dataset: DatasetInfo, run: Run, width = Infinity): string {
  return repeatArguments(dataset, run)
    .map((words) => commandLines(words, width))
    .join('\n')
}

/** Why the command may not run, or not give these very sub-matrices. */
export function repeatCaveats(dataset: DatasetInfo, run: Run): string[] {
  const stopped = (reason: string): boolean => run.submatrices.some(({ stoppedBy }) => stoppedBy === reason)
  const caveats: [applies: boolean, text: string][] = [
    [
      repeatArguments(dataset, run).some((words) => words.some((word) => !PORTABLE_WORD.test(word))),
      'A name in the command needs quotes that only bash and zsh read. On Windows, run it in Git Bash.',
    ],
    [
      stopped('cancel') || (run.status !== 'done' && hasSearchLeft(run, run.settings.count)),
      'This run did not go to its end. The command does, so it may find better or more sub-matrices.',
    ],
    [
      stopped('time'),
      'A time limit ended the search, so a faster or slower computer may find other sub-matrices and other bounds.',
    ],
    [
      run.inputs.weightsVersion === 1 && ['rank', 'zscore', 'homogeneous'].includes(run.settings.transform),
      'An earlier version of Maxsum made this run. The command leaves out genes with one value throughout, and never counts a missing cell as steady, so its answer may differ if the data has either.',
    ],
    [
      haveInputsChanged(dataset, run.settings, run.inputs),
      'The sample sheet has changed since this run began. To use the samples and groups that it had, leave out the later sheets.',
    ],
    [
      run.continued === true,
      'This run was continued after it had stopped. The command searches once, so it may find other sub-matrices.',
    ],
  ]
  return caveats.filter(([applies]) => applies).map(([, text]) => text)
}
