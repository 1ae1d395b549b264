# Writes seeded inputs with R's answers, which the tests then compare with and need no R for.
# Needs the packages survival, limma and jsonlite. From the project's root: Rscript scripts/r-reference.R
suppressMessages({library(survival); library(limma); library(jsonlite)})
set.seed(1)

save <- function(cases, package, path) {
  dir.create(dirname(path), showWarnings = FALSE)
  source <- paste("scripts/r-reference.R with", package, packageVersion(package))
  write_json(list(source = source, cases = cases), path, digits = I(15), na = "null", auto_unbox = TRUE)
}

survival_case <- function(name, time, event, inside) {
  follow_up <- Surv(time, event)
  test <- survdiff(follow_up ~ inside)
  fit <- suppressWarnings(coxph(follow_up ~ inside, ties = "efron", control = coxph.control(eps = 1e-11, iter.max = 50)))
  curves <- survfit(follow_up ~ inside)
  curve <- function(side) list(
    times = I(curves[side]$time), survival = I(curves[side]$surv), atRisk = I(curves[side]$n.risk),
    median = unname(quantile(curves[side], 0.5, conf.int = FALSE))
  )
  list(
    name = name, time = time, event = event, isInside = inside, used = fit$n,
    chiSquare = test$chisq, pValue = pchisq(test$chisq, 1, lower.tail = FALSE), hazardRatio = unname(exp(coef(fit))),
    interval = c(exp(confint(fit))), intervalOfFour = c(exp(confint(fit, level = 1 - 0.05 / 4))),
    outside = curve(1), inside = curve(2)
  )
}

simulated <- function(name, n, share, ratio, digits, change = identity) {
  inside <- as.integer(seq_len(n) <= share * n)
  onset <- rexp(n, ifelse(inside == 1, ratio, 1) / 10)
  last_seen <- runif(n, 0, 25)
  data <- change(data.frame(time = round(pmin(onset, last_seen), digits), event = as.integer(onset <= last_seen), inside))
  survival_case(name, data$time, data$event, data$inside)
}

save(list(
  simulated("no ties", 60, 0.4, 2, 4),
  simulated("many ties and times of 0", 120, 0.3, 0.5, 0),
  simulated("three distinct times", 80, 0.5, 1.5, -1),
  simulated("a small group with a great hazard", 90, 0.05, 30, 2),
  simulated("missing times and events", 70, 0.5, 2, 1, function(d) within(d, {time[c(2, 9, 50)] <- NA; event[c(9, 61)] <- NA})),
  simulated("no censoring", 24, 0.5, 1, 1, function(d) within(d, event <- 1L)),
  simulated("ties up to rounding", 50, 0.5, 2, 0, function(d) within(d, time <- time + 1e-10 * (seq_along(time) %% 3))),
  simulated("no events inside", 40, 0.25, 1, 1, function(d) within(d, event[inside == 1] <- 0L)),
  simulated("no events outside", 40, 0.5, 1, 1, function(d) within(d, event[inside == 0] <- 0L)),
  survival_case("all events inside come first", 1:8, rep(1L, 8), rep(1:0, each = 4)),
  survival_case("one sample inside", c(4, 1, 2, 4, 6, 7, 9), c(1L, 1L, 0L, 1L, 1L, 0L, 1L), c(1L, rep(0L, 6)))
), "survival", "src-main/assessments/survival/fixtures/r-survival.json")

batch_case <- function(name, batch, missing = 0) {
  values <- matrix(rnorm(5 * length(batch), 8), 5)
  values <- round(values + outer(rnorm(5), as.integer(factor(batch))), 3)
  values[sample(length(values), missing)] <- NA
  list(name = name, batch = batch, values = values, adjusted = removeBatchEffect(values, batch))
}

save(list(
  batch_case("two equal batches", rep(c("a", "b"), each = 4)),
  batch_case("unequal batches in any order", sample(rep(c("x", "y", "z"), c(8, 4, 2)))),
  batch_case("missing cells", rep(c("1", "2", "3"), c(7, 5, 4)), missing = 9),
  batch_case("a batch of one sample", c(rep("a", 5), rep("b", 3), "c"))
), "limma", "src-main/weights/fixtures/r-limma.json")
