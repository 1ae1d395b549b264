const VERSIONED = /^(ENS[A-Z]*\d+|[NX][MR]_\d+)\.\d+(_PAR_Y)?$/
/** "TP53|7157", "A;B", "A /// B", "TP53 (7157)", "ENSG00000141510_TP53" and "TP53_ENSG00000141510". */
const JOINT =
  /\s*(?:\/\/\/|[;|,])\s*|\s+\((?=\w+\)$)|(?<=\s\(\w+)\)$|(?<=^ENS[A-Z]*\d+(?:\.\d+)?)[_: ](?!PAR_Y)|[_: ](?=ENS[A-Z]*\d{6})/
const MAY_BE_JOINED = /[/;|,_: ]/

/** Neither case nor the version of an Ensembl or RefSeq id tells genes apart. */
export function keyOf(name: string): string {
  return name.trim().toUpperCase().replace(VERSIONED, '$1')
}

/** The ids and symbols that one name is made of. Most names are their only part. */
export function partsOf(name: string): string[] {
  if (!MAY_BE_JOINED.test(name)) return [name]
  return name
    .trim()
    .split(JOINT)
    .filter((part) => /\w/.test(part))
}

/** All that a name may be looked up by: itself, then its parts. */
export function keysOf(name: string): string[] {
  return [...new Set([name, ...partsOf(name)].map(keyOf))]
}
