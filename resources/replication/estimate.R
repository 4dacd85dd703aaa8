# Re-estimates the main table from sample.csv, and compares it with estimates.csv.
# Run it in the unpacked bundle: Rscript estimate.R
# It needs base R, and the quantreg package for lad. It exits with status 1 if anything disagrees.

method <- NULL

events <- read.csv("sample.csv", colClasses = c(ticker = "character"), na.strings = "")
reported <- read.csv("estimates.csv", na.strings = "")
if (nrow(events) == 0 || nrow(reported) == 0 || nrow(reported) != method$fits || anyDuplicated(reported[1:2])) {
  cat("estimates.csv should have", method$fits, "different fits, and at least one. It has", nrow(reported), "rows.\n")
  quit(status = 1)
}
set.seed(1)

drop_in <- function(events) {
  growth <- if (method$market_adjust) 1 + events$market_return else 1
  with(events, if (method$adjust_cum_price) cum_price * growth - ex_price else cum_price - ex_price / growth)
}

# The further terms in dollars, as columns. A term is per_share, or an amount times a column less its mean.
terms <- strsplit(strsplit(method$terms, " ")[[1]], ":")
further_terms <- function() {
  do.call(cbind, lapply(terms, function(term) {
    if (term[1] == "per_share") return(rep(1, nrow(events)))
    x <- switch(term[2], yield = events$dividend / events$cum_price, size = log(events$market_cap), events[[term[2]]])
    events[[c(cash = "dividend", credit = "credit", price = "cum_price")[[term[1]]]]] * (x - mean(x))
  }))
}

feasible_scale <- function() {
  plain <- cbind(events$dividend, events$credit, if (method$intercept) 1, further_terms())
  log_square <- log(lm.fit(plain, drop_in(events))$residuals^2)
  predictors <- with(events, cbind(1, market_cap / index_market_cap, dividend + credit, cum_price))
  exp(lm.fit(predictors, log_square)$fitted.values / 2)
}

regression <- function(model, estimator) {
  scale <- if (model %% 2 == 1) events$dividend else events$cum_price
  if (model > 2) scale <- scale * events$volatility^method$volatility_power
  if (estimator == "fgls") scale <- feasible_scale()
  x <- with(events, switch(method$form, split = cbind(dividend, credit), gross = cbind(dividend + credit), cbind(credit))) / scale
  theta_column <- ncol(x)
  if (method$intercept) x <- cbind(x, if (estimator == "fgls") 1 / scale else 1)
  if (length(terms) > 0) x <- cbind(x, further_terms() / scale)
  y <- drop_in(events) / scale
  y <- pmin(pmax(y, quantile(y, method$winsorise)), quantile(y, 1 - method$winsorise))
  if (method$form == "cash-at-par") y <- y - events$dividend / scale
  if (!method$firm_cash) return(list(x = unname(x), y = y, theta_column = theta_column, absorbed = 0))
  # Each firm's own cash is projected out of everything else.
  cash <- x[, 1]
  rest <- function(v) v - cash * ave(v * cash, events$ticker, FUN = sum) / ave(cash^2, events$ticker, FUN = sum)
  list(x = unname(apply(x[, -1, drop = FALSE], 2, rest)), y = rest(y), theta_column = 1, absorbed = length(unique(events$ticker)))
}

# Tukey's bisquare, through z = max(0, 1 - (u/k)^2).
inside <- function(u, k) pmax(1 - (u / k)^2, 0)
errors_at <- function(data, b) as.vector(data$y - data$x %*% b)

robust_scale <- function(data, b, k, share) {
  r <- errors_at(data, b)
  excess <- function(log_s) sum(1 - inside(r / exp(log_s), k)^3) - share * (nrow(data$x) - ncol(data$x))
  exp(uniroot(excess, log(mean(abs(r))) + c(-20, 5), tol = 1e-13)$root)
}

iterate <- function(data, b, k, scale_at, steps = 5000) {
  for (step in seq_len(steps)) {
    previous <- b
    b <- lm.wfit(data$x, data$y, inside(errors_at(data, b) / scale_at(b), k)^2)$coefficients
    if (anyNA(b)) return(previous)
    if (max(abs(b - previous)) < 1e-11) break
  }
  unname(b)
}

# Scores many exact fits through random rows, and follows the best of them down.
search <- function(data, loss, improve, tried, followed) {
  starts <- list()
  while (length(starts) < tried) {
    rows <- sample.int(nrow(data$x), ncol(data$x))
    if (qr(data$x[rows, , drop = FALSE])$rank == ncol(data$x)) {
      starts[[length(starts) + 1]] <- solve(data$x[rows, , drop = FALSE], data$y[rows])
    }
  }
  ends <- lapply(starts[order(sapply(starts, loss))[seq_len(followed)]], improve)
  ends[[which.min(sapply(ends, loss))]]
}

best_rows <- function(data, b) order(abs(errors_at(data, b)))[seq_len((3 * nrow(data$x) + ncol(data$x) + 1) %/% 4)]
trimmed_loss <- function(data, b) sum(errors_at(data, b)[best_rows(data, b)]^2)

trimmed_fit <- function(data) {
  improve <- function(b) {
    repeat {
      rows <- best_rows(data, b)
      better <- unname(lm.fit(data$x[rows, , drop = FALSE], data$y[rows])$coefficients)
      if (anyNA(better) || trimmed_loss(data, better) >= trimmed_loss(data, b)) return(b)
      b <- better
    }
  }
  search(data, function(b) trimmed_loss(data, b), improve, 1000, 60)
}

s_fit <- function(data, k, share) {
  scale_at <- function(b) robust_scale(data, b, k, share)
  rough <- search(data, scale_at, function(b) iterate(data, b, k, scale_at, 40), 200, 8)
  b <- iterate(data, rough, k, scale_at)
  list(b = b, scale = scale_at(b), k = k)
}

fit_with <- function(data, estimator) {
  tuning <- function(usual) if (is.na(method$tuning)) usual else method$tuning
  second_stage <- function(b, scale, k) list(b = iterate(data, b, k, function(b) scale), scale = scale, k = k)
  least_squares <- unname(lm.fit(data$x, data$y)$coefficients)
  if (estimator %in% c("ols", "fgls")) return(list(b = least_squares, scale = 1, k = Inf))
  if (estimator == "s") return(s_fit(data, 2.9366, 0.2500492578))
  if (estimator == "lad") {
    b <- suppressWarnings(quantreg::rq.fit(data$x, data$y))$coefficients
    return(list(b = b, objective = sum(abs(errors_at(data, b)))))
  }
  if (estimator == "m") {
    scale_at <- function(b) median(abs(errors_at(data, b))) / qnorm(0.75)
    b <- iterate(data, least_squares, tuning(4.685), scale_at)
    return(list(b = b, scale = scale_at(b), k = tuning(4.685)))
  }
  if (estimator == "mm-r") {
    start <- s_fit(data, 1.548, 0.5)
    return(second_stage(start$b, start$scale, tuning(4.685)))
  }
  b <- trimmed_fit(data)
  if (estimator == "lts") return(list(b = b, objective = trimmed_loss(data, b)))
  second_stage(b, robust_scale(data, b, 2.9366, 0.2500492578), tuning(3.44))
}

# A regressor in dollars or shares can be a billion times another, so they are put on one scale before inverting.
inverse <- function(m) {
  scale <- tcrossprod(1 / sqrt(abs(diag(m))))
  solve(m * scale) * scale
}

# With k infinite these are the least-squares formulas.
covariance <- function(data, estimator, fit, kind) {
  x <- data$x
  n <- nrow(x)
  free <- n - ncol(x) - data$absorbed
  if (estimator == "lad") {
    return(suppressWarnings(summary(quantreg::rq(data$y ~ x - 1), se = "nid", covariance = TRUE))$cov)
  }
  z <- inside(errors_at(data, fit$b) / fit$scale, fit$k)
  score <- errors_at(data, fit$b) * z^2
  slope <- z * (5 * z - 4)
  if (kind == "classical") {
    spread <- sum((slope - mean(slope))^2) / if (estimator == "mm-r") n - 1 else n
    w <- if (estimator %in% c("mm-sas", "s")) z^2 / mean(z^2) else 1
    return((1 + ncol(x) / n * spread / mean(slope)^2)^2 * sum(score^2) / free / mean(slope)^2 * inverse(t(x) %*% (x * w)))
  }
  bread <- inverse(t(x) %*% (x * slope))
  clustered <- function(by) {
    sums <- rowsum(x * score, by)
    nrow(sums) / (nrow(sums) - 1) * (n - 1) / (n - ncol(x)) * bread %*% t(sums) %*% sums %*% bread
  }
  switch(kind, white = clustered(seq_len(n)) * (n - ncol(x)) / free, firm = clustered(events$ticker),
         "firm-date" = clustered(events$ticker) + clustered(events$ex_date) - clustered(seq_len(n)))
}

# A fit without each firm in turn.
jackknife <- function(row, fit) {
  whole <- events
  on.exit(events <<- whole)
  gaps <- sapply(unique(whole$ticker), function(firm) {
    events <<- whole[whole$ticker != firm, ]
    fit_with(regression(row$model, row$estimator), row$estimator)$b - fit$b
  })
  gaps <- matrix(gaps, nrow = length(fit$b))
  (ncol(gaps) - 1) / ncol(gaps) * gaps %*% t(gaps)
}

# lts and lad can have tied solutions, so the reported coefficients are judged by the objective that they reach.
# mm-sas inherits a little of that.
tolerance <- c(ols = 1e-8, fgls = 1e-8, m = 1e-5, s = 1e-5, "mm-r" = 1e-5, "mm-sas" = 1e-3, lts = 1e-4, lad = 1e-9)

# The bootstrap's draws cannot be repeated in R, and sample.csv lacks the events that an outlier rule would judge afresh.
is_redrawn <- function(row) row$errors %in% c("bootstrap", if (method$outlier_rules) "jackknife")

compare <- function(row) {
  data <- regression(row$model, row$estimator)
  fit <- fit_with(data, row$estimator)
  j <- data$theta_column
  cash <- if (method$firm_cash) NA else if (method$form == "cash-at-par") 1 else fit$b[1]
  variance <- function(kind) if (kind == "jackknife") jackknife(row, fit) else covariance(data, row$estimator, fit, kind)
  se <- if (is.na(row$errors) || is_redrawn(row)) NA else sqrt(variance(row$errors)[j, j])
  claimed <- c(if (method$form == "split" && !method$firm_cash) row$cash, row$theta, if (method$intercept) row$intercept,
               unlist(row[sprintf("term%d", seq_along(terms))], use.names = FALSE))
  gaps <- c(if (method$form == "cash-at-par") row$cash - 1, if (method$form == "gross") row$cash - row$theta)
  error_gap <- if (is_redrawn(row) || (is.na(se) && is.na(row$theta_se))) 0 else se - row$theta_se
  if (is.null(fit$objective)) {
    # A further term's coefficient is in its column's own units, so a large one is compared by its ratio.
    units <- ifelse(seq_along(claimed) > length(claimed) - length(terms), pmax(1, abs(claimed)), 1)
    gaps <- c(gaps, (fit$b - claimed) / units, error_gap)
  } else {
    reached <- if (row$estimator == "lad") sum(abs(errors_at(data, claimed))) else trimmed_loss(data, claimed)
    gaps <- c(gaps, max(0, reached / fit$objective - 1), row$objective / reached - 1)
    if (!isTRUE(abs(error_gap) <= 1e-4)) gaps <- Inf
  }
  data.frame(estimator = row$estimator, model = row$model, cash = cash, theta = fit$b[j], theta_se = se,
             reported_theta = row$theta, agrees = isTRUE(max(abs(gaps)) <= tolerance[[row$estimator]]))
}

results <- do.call(rbind, lapply(split(reported, seq_len(nrow(reported))), compare))
if (any(events$simulated == 1)) cat("Simulated data.\n")
if (any(is_redrawn(reported))) {
  cat("The standard errors shown as NA come from redrawn samples, and were not checked. gamma-cli verify recomputes them.\n")
}
print(results, row.names = FALSE, digits = 7)
quit(status = if (all(results$agrees)) 0 else 1)
