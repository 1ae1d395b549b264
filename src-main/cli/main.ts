#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { toFault } from '../../src-shared/errors.ts'
import { restartUnderAddressLimit } from './address-limit.ts'
import * as applyCommand from './commands/apply.ts'
import * as compareCommand from './commands/compare.ts'
import * as continueCommand from './commands/continue.ts'
import * as convertCommand from './commands/convert.ts'
import * as discoverCommand from './commands/discover.ts'
import * as exportCommand from './commands/export.ts'
import * as generateCommand from './commands/generate.ts'
import * as inspectCommand from './commands/inspect.ts'
import * as mergeCommand from './commands/merge.ts'
import * as mineCommand from './commands/mine.ts'
import * as modelCommand from './commands/model.ts'
import * as permuteCommand from './commands/permute.ts'
import * as runsCommand from './commands/runs.ts'
import * as serveCommand from './commands/serve.ts'
import * as sweepCommand from './commands/sweep.ts'
import { outliveTerminal } from './interrupt.ts'
import { EXIT_CODES, say, tolerateClosedPipes } from './terminal.ts'

/** In the order of the help. */
const commands = [
  discoverCommand,
  mineCommand,
  applyCommand,
  inspectCommand,
  convertCommand,
  sweepCommand,
  runsCommand,
  exportCommand,
  continueCommand,
  permuteCommand,
  mergeCommand,
  generateCommand,
  compareCommand,
  modelCommand,
  serveCommand,
]

function createProgram(): Command {
  const program = new Command('maxsum')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text) => say(usageSentence(text)) })
  for (const { register } of commands) register(program)
  return program
}

function usageSentence(commanderText: string): string {
  const text = commanderText.trim().replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
  return /[.?]\)?$/.test(text) ? text : `${text}: see maxsum help.`
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_CODES.usage
    return
  }
  const { kind, message } = toFault(error)
  say(message)
  process.exitCode = EXIT_CODES[kind]
}

tolerateClosedPipes()
outliveTerminal()
process.on('uncaughtException', (error) => {
  fail(error)
  process.exit()
})
// Left to guess, commander reads the arguments differently under Electron's Node.
if (!restartUnderAddressLimit()) createProgram().parseAsync(process.argv, { from: 'node' }).catch(fail)
