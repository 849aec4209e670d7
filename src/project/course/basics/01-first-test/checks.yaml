- goal: A test named `The Cafe Is Open` passes
  test: The Cafe Is Open
  status: PASS
- goal: It logs `Checking the sign`
  test: The Cafe Is Open
  runs: Log    Checking the sign*
- goal: It checks the sign with `Should Contain`
  test: The Cafe Is Open
  runs: Should Contain    Open every day    Open
- test: The Robot Wakes Up
  unchanged: true
  status: PASS
