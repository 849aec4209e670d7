# Conditions on the run: status, message, tags, selects, runs, fails, logs, never-logs.
# Conditions on the source: has, lacks, unchanged.
- goal: The test compares the price, and passes
  test: Tea Costs Two
  status: PASS
  runs: Should*    ${price}

- goal: It fails when the price is wrong
  variant: wrong-price
  test: Tea Costs Two
  status: FAIL
