- goal: The suite switches the machine on and off
  has: ["Suite Setup    Switch On", "Suite Teardown    Switch Off"]
- goal: The tests only brew and check
  test: [A Mocha Is Brewed, A Tea Tastes Of Tea]
  lacks: [Switch On, Switch Off]
  has: Should Be Equal    ${taste}
- goal: Both tests pass, and the machine is rinsed after each
  test: [A Mocha Is Brewed, A Tea Tastes Of Tea]
  status: PASS
  runs: [Brew, Should Be Equal, Rinse]
  in-order: true
- goal: It is rinsed even when a test fails
  variant: no-beans
  test: [A Mocha Is Brewed, A Tea Tastes Of Tea]
  status: FAIL
  runs: Rinse
  feedback: Steps after a failure are not run. Make `Rinse` a teardown.
- file: machine.resource
  unchanged: true
