/** The solvers' benchmarks, through the built command. Each suite prints a Markdown table. */
import { Argument, Command } from 'commander'
import { cpus } from 'node:os'
import { withoutReferenceFiles } from '../src-main/runtime/testing/reference-files.ts'
import { DEFAULT_SUITES, suites } from './solvers/suites.ts'

const program = new Command('npm run bench --')
  .addArgument(new Argument('[suites...]').choices([...Object.keys(suites), 'all']).default(DEFAULT_SUITES))
  .option('--baseline <program>', 'the built native baseline, to run beside ours')
  .option('--previous <file>', 'the cli.cjs of another version, to compare the time of a default run with')
  .parse()
const [absent, reason] = withoutReferenceFiles
if (absent) program.error(`This benchmark ${reason}.`)

const chosen: string[] = program.processedArgs[0]
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`)
for (const name of chosen.includes('all') ? Object.keys(suites) : chosen) {
  console.log(`### ${name}\n`)
  await suites[name](program.opts())
}
