# Times R's way of doing one piece of work on the real sample, Model 4. Usage: peer.R SHARED WORK [FILE]
# Prints the median of five batches, in seconds a call.
arguments <- commandArgs(TRUE)
source(file.path(arguments[1], "reference/dropoff.R"))
all <- read.csv(file.path(arguments[1], "data/asx/events.csv"), na.strings = "", colClasses = c(ticker = "character"))
d <- design(build_sample(all)$events, 4)
set.seed(1)
thinned <- function() {
  keep <- -sample.int(length(d$y), round(0.05 * length(d$y)))
  rlm(d$X[keep, ], d$y[keep], method = "MM")
}
work <- switch(arguments[2],
  rlm = list(function() rlm(d$X, d$y, method = "MM"), 20),
  lts = list(function() ltsReg(d$X, d$y, intercept = FALSE, alpha = 0.75, mcd = FALSE), 20),
  rq = list(function() rq.fit(d$X, d$y), 300),
  fread = list(function() data.table::fread(arguments[3], nThread = parallel::detectCores()), 3),
  delete = list(thinned, 200))
invisible(work[[1]]())
cat(median(replicate(5, system.time(for (i in seq_len(work[[2]])) work[[1]]())[["elapsed"]] / work[[2]])))
