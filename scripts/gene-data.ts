// Derives resources/genes and the example's gene table from three Bioconductor packages. The results are committed, so
// only this script needs R: apt-get install r-bioc-org.hs.eg.db r-bioc-go.db r-bioc-multtest
import Database from 'better-sqlite3'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { packageFile } from '../src-main/runtime/locate.ts'

/** Smaller terms can hardly be significant, and larger ones say little. */
const TERM_SIZES = { least: 10, most: 2000 }

const runR = (code: string): string => execFileSync('Rscript', ['-e', code], { encoding: 'utf8' })
const databaseOf = (name: string, file: string): string =>
  runR(`cat(system.file("extdata", "${file}", package = "${name}", mustWork = TRUE))`)

const database = new Database(databaseOf('org.Hs.eg.db', 'org.Hs.eg.sqlite'), { readonly: true })
database.prepare('ATTACH ? AS ontology').run(databaseOf('GO.db', 'GO.sqlite'))

const select = (query: string): string[][] => database.prepare(query).raw().all() as string[][]
const metadata = (name: string): string => select(`SELECT value FROM main.metadata WHERE name = '${name}'`)[0][0]

function write(path: string[], rows: (string | number | null)[][]): void {
  const text = rows.map((cells) => `${cells.join('\t')}\n`).join('')
  writeFileSync(packageFile('resources', ...path), path[1].endsWith('.gz') ? gzipSync(text, { level: 9 }) : text)
  console.log(`Wrote ${rows.length - 1} rows to resources/${path.join('/')}`)
}

function writeGenes(): void {
  // An Ensembl id of several genes goes to the one that codes for a protein, then to the one that was named first.
  const rows = select(`
    WITH kept AS (
      SELECT _id, CAST(gene_id AS INTEGER) AS entrez, symbol, gene_type
      FROM genes JOIN gene_info USING (_id) JOIN genetype USING (_id) WHERE gene_type != 'biological-region'
    ), ranked AS (
      SELECT _id, ensembl_id,
        row_number() OVER (PARTITION BY ensembl_id ORDER BY gene_type != 'protein-coding', entrez) AS place
      FROM ensembl JOIN kept USING (_id) WHERE ensembl_id LIKE 'ENSG%'
    ), ids AS (
      SELECT _id, group_concat(ensembl_id, ' ' ORDER BY ensembl_id) AS list FROM ranked WHERE place = 1 GROUP BY _id
    ), unambiguous AS (
      SELECT min(_id) AS _id, upper(alias_symbol) AS name FROM alias JOIN kept USING (_id)
      WHERE upper(alias_symbol) NOT IN (SELECT upper(symbol) FROM kept) AND alias_symbol NOT LIKE '% %'
        AND length(alias_symbol) > 2 AND alias_symbol GLOB '[A-Za-z]*'
      GROUP BY name HAVING count(DISTINCT _id) = 1
    ), aliases AS (SELECT _id, group_concat(name, ' ' ORDER BY name) AS list FROM unambiguous GROUP BY _id)
    SELECT entrez, symbol, ids.list, aliases.list
    FROM kept LEFT JOIN ids USING (_id) LEFT JOIN aliases USING (_id) ORDER BY entrez`)
  write(['genes', 'human-genes.tsv.gz'], [['entrez', 'symbol', 'ensembl', 'aliases'], ...rows])
}

function writeOntology(): void {
  const rows = select(`
    WITH members AS (
      SELECT DISTINCT go_id, CAST(gene_id AS INTEGER) AS entrez FROM go_bp_all JOIN genes USING (_id)
    )
    SELECT go_id, term, group_concat(entrez, ' ' ORDER BY entrez) FROM members JOIN ontology.go_term USING (go_id)
    GROUP BY go_id HAVING count(*) BETWEEN ${TERM_SIZES.least} AND ${TERM_SIZES.most} ORDER BY go_id`)
  write(['genes', 'go-biological-process.tsv.gz'], [['release', metadata('GOSOURCEDATE')], ...rows])
}

/** A probe of the Hu6800 array is named after the GenBank accession of its sequence. */
function writeExampleTable(): void {
  const symbols = new Map(
    select(`SELECT accession, min(symbol) FROM accessions JOIN gene_info USING (_id)
      WHERE length(accession) <= 8 GROUP BY accession HAVING count(DISTINCT _id) = 1`) as [string, string][],
  )
  const probes = runR(`data(golub, package = "multtest")
    write.table(golub.gnames[, 3:2], sep = "\\t", quote = FALSE, row.names = FALSE, col.names = FALSE)`)
  const rows = probes
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'))
    .map(([id, description]) => [id, symbols.get(id.split('_')[0]) ?? '', description.trim()])
  write(['example', 'golub.genes.tsv'], [['id', 'symbol', 'description'], ...rows])
  console.log(`${rows.filter(([, symbol]) => symbol).length} of them have a symbol`)
}

writeGenes()
writeOntology()
writeExampleTable()
