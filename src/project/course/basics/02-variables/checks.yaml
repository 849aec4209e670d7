- goal: The variable `${SPECIAL}` is `mocha`
  has: ${SPECIAL}    mocha
  feedback: Define it in the `*** Variables ***` section.
- goal: Both tests use it in place of `latte`
  test: [The Special Is On The Menu, The Poster Names The Special]
  lacks: ["*latte*", "*mocha*"]
  has: "*${SPECIAL}*"
- goal: Both tests pass
  status: PASS
- test: The Special Is On The Menu
  runs: Should Contain    ${MENU}    ${SPECIAL}
- test: The Poster Names The Special
  runs: Should Be Equal    ${POSTER}    Try our mocha!
