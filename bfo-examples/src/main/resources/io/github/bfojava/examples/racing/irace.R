# Runs irace with its defaults. Each run is a line on the standard output, and its cost a line on the standard input.
library(irace)
given <- commandArgs(trailingOnly = TRUE)
answers <- file("stdin", "r")

pairs <- function(configuration) {
  values <- unlist(lapply(configuration, as.character))
  values <- values[!is.na(values)]
  paste0(names(values), "=", values, collapse = ",")
}

ask <- function(experiment, scenario) {
  writeLines(paste("run", pairs(experiment$configuration), experiment$instance, sprintf("%d", experiment$seed)))
  flush(stdout())
  list(cost = as.numeric(readLines(answers, 1)))
}

elites <- irace(list(
  parameters = readParameters(given[1]), configurationsFile = given[2], testType = given[3],
  instances = seq_len(as.integer(given[4])), maxExperiments = as.integer(given[5]), seed = as.integer(given[6]),
  targetRunner = ask, logFile = "", quiet = TRUE))
writeLines(paste("best", pairs(removeConfigurationsMetaData(elites[1, ]))))
