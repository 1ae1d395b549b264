import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { packageFile } from '../runtime/locate.ts'

/** The cells of a table in resources/genes, which scripts/gene-data.ts wrote. */
export function readBundledTable(name: string): string[][] {
  const text = gunzipSync(readFileSync(packageFile('resources', 'genes', `${name}.tsv.gz`))).toString()
  return text
    .slice(0, -1)
    .split('\n')
    .map((line) => line.split('\t'))
}
