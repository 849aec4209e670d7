- goal: The bill for an oat latte is right
  test: An Oat Latte In My Own Cup
  status: PASS
- goal: The other bills are still right
  test: [A Plain Tea, An Espresso In My Own Cup]
  status: PASS
- goal: The mistake itself is mended, so other orders are right too
  variant: more-orders
  status: PASS
  feedback: This is an order that your tests do not have. Look for the first wrong value in the log, and mend it there.
- file: bills.robot
  unchanged: true
  feedback: The tests are right. The mistake is in `till.resource`.
