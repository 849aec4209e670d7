- goal: The test has `Change Should Be` as its template
  has: "*Template*    Change Should Be"
- goal: It passes with the three cases that it had
  test: The Change Is Right
  status: PASS
  runs:
    - Change Should Be    10    3    7
    - Change Should Be    20    12    8
    - Change Should Be    5    2    3
- goal: It has the case with no change
  test: The Change Is Right
  runs: Change Should Be    5    0
- keyword: Change Should Be
  unchanged: true
