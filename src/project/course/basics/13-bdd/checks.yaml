- goal: The guest can pay
  runs: the guest pays * euros
- goal: Both stories pass
  status: PASS
- goal: The last step fails when the balance is wrong
  variant: wrong-story
  test: A Story That Is Not True
  status: FAIL
  fails: the card has * euros left
  feedback: A *Then* step that cannot fail tests nothing. Compare `${BALANCE}` with `${expected}`.
- file: card.robot
  unchanged: true
