/** Where resources/genes comes from. */
export const GENE_DATA = 'Bioconductor’s org.Hs.eg.db 3.16.0'

/** The gene annotation that Maxsum adds for ids that it knows. */
export const KNOWN_SYMBOLS = 'Symbol (NCBI Gene)'
