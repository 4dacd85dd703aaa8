# Answers from R that the shared reference's own command line does not give. Usage: reference.R SHARED CASH THETA
shared <- commandArgs(TRUE)[1]
source(file.path(shared, "reference/dropoff.R"))
all <- read.csv(file.path(shared, "data/asx/events.csv"), na.strings = "", colClasses = c(ticker = "character"))
e <- build_sample(all)$events
divisor <- e$cum_price * e$volatility
with_errors <- function(fit, j) c(coef(fit)[[j]], sqrt(vcovCL(fit, e$ticker, type = "HC1")[j, j]))

plain <- lm(drop ~ 0 + dividend + credit, e)
variance <- lm(log(resid(plain)^2) ~ I(market_cap / index_market_cap) + I(dividend + credit) + cum_price, e)
model4 <- lm(drop ~ 0 + dividend + credit, e, weights = 1 / divisor^2)
wald <- function(r, target) {
  gap <- r %*% coef(model4) - target
  f <- drop(t(gap) %*% solve(r %*% vcovCL(model4, e$ticker, type = "HC1") %*% t(r), gap)) / nrow(r)
  c(f, pf(f, nrow(r), length(unique(e$ticker)) - 1, lower.tail = FALSE))
}
ratio <- lm(I(drop / dividend) ~ I(credit / dividend), e)
late <- e$ex_date >= "2013-01-01"
kept <- build_sample(all, list(announcements = "any-move", max_abs_dropoff = 3))$events

# The M-scale at the given coefficients, with small and untraded firms in the sample.
b <- as.numeric(commandArgs(TRUE)[2:3])
r <- with(build_sample(all, list(min_size_pct = 0, require_trades = FALSE))$events,
          (drop - b[1] * dividend - b[2] * credit) / (cum_price * volatility))
excess <- function(s) sum(1 - pmax(0, 1 - (r / s / 2.9366)^2)^3) / (length(r) - 2) - 0.2500492578

cat(jsonlite::toJSON(digits = NA, list(
  fgls = with_errors(lm(drop ~ 0 + dividend + credit, e, weights = exp(-fitted(variance))), 2),
  gross = with_errors(lm(drop ~ 0 + I(dividend + credit), e, weights = 1 / divisor^2), 1),
  par = with_errors(lm(I(drop - dividend) ~ 0 + credit, e, weights = 1 / divisor^2), 1),
  intercept = with_errors(lm(I(drop / divisor) ~ I(dividend / divisor) + I(credit / divisor), e), 3),
  cum = with_errors(lm(I(cum_price * (1 + market_return) - ex_price) ~ 0 + dividend + credit, e, weights = 1 / divisor^2), 2),
  late = with_errors(lm(drop ~ 0 + dividend + I(credit * !late) + I(credit * late), e, weights = 1 / divisor^2), 3),
  wald = list(wald(rbind(c(1, 0)), 1), wald(rbind(c(0, 1)), 0.35), wald(diag(2), c(1, 0))),
  breusch_pagan = nrow(e) * summary(lm(resid(ratio)^2 ~ I(e$dividend / e$cum_price)))$r.squared,
  dropoff = with(e, c(mean(drop / dividend), median(drop / dividend), sd(drop / dividend))),
  s_scale = uniroot(excess, c(0.1, 10), tol = 1e-12)$root,
  kept = paste(kept$ticker, kept$ex_date))))
