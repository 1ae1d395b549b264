# Writes R's answers on the leukaemia example, which the tests then compare with and need no R for.
# Needs the packages org.Hs.eg.db and jsonlite. From the project's root: Rscript scripts/r-reference-genes.R
suppressMessages({library(org.Hs.eg.db); library(jsonlite)})

golub <- as.matrix(read.delim("resources/example/golub.tsv", row.names = 1))
is_aml <- read.delim("resources/example/golub.samples.tsv")$class == "AML"
symbols <- read.delim("resources/example/golub.genes.tsv", quote = "")$symbol
save <- function(answers, path) {
  write_json(c(source = "scripts/r-reference-genes.R", answers), path, digits = I(12), auto_unbox = TRUE)
}

# Gene Ontology, straight from Bioconductor and not from resources/genes.
terms <- lapply(as.list(org.Hs.egGO2ALLEGS), unique)
terms <- terms[AnnotationDbi::Ontology(GO.db::GOTERM)[names(terms)] %in% "BP" & lengths(terms) >= 10 & lengths(terms) <= 2000]
genes <- vapply(mget(ifelse(symbols == "", "?", symbols), org.Hs.egSYMBOL2EG, ifnotfound = NA_character_), `[`, "", 1)
background <- intersect(genes, unlist(terms))
terms <- lapply(terms, intersect, background)
terms <- terms[lengths(terms) >= 5 & lengths(terms) <= 500]
by_difference <- order(rowMeans(golub[, is_aml]) - rowMeans(golub[, !is_aml]))
rows <- list(high = tail(by_difference, 150), low = head(by_difference, 150))
tests <- do.call(rbind, lapply(names(rows), function(direction) {
  drawn <- intersect(genes[rows[[direction]]], background)
  hits <- vapply(terms, function(term) sum(drawn %in% term), 0)
  size <- lengths(terms)
  pValue <- phyper(hits - 1, size, length(background) - size, length(drawn), lower.tail = FALSE)
  data.frame(term = names(terms), direction, hits, size, pValue, row.names = NULL)
}))
tests$adjustedP <- p.adjust(tests$pValue, "BH")
best <- do.call(rbind, lapply(split(tests, tests$direction), function(side) head(side[order(side$pValue), ], 10)))
rownames(best) <- NULL
save(
  list(rows = rows, background = length(background), terms = length(terms), significant = sum(tests$adjustedP < 0.05), best = best),
  "src-main/assessments/ontology/fixtures/r-ontology.json"
)

components <- function(x) {
  x <- x[head(order(-apply(x, 1, var)), 1000), ]
  fit <- prcomp(t(x))
  list(shares = (fit$sdev^2 / sum(fit$sdev^2))[1:4], scores = t(unname(fit$x[1:12, 1:4])))
}
cohen <- function(x) unname(coef(lm(x ~ is_aml))[2] / sigma(lm(x ~ is_aml)))
save(
  list(golub = components(golub), transposed = components(t(golub)), effects = unname(apply(golub[1:10, ], 1, cohen))),
  "src-main/exploration/fixtures/r-golub.json"
)
