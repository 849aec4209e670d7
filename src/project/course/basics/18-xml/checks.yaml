- goal: The test checks the delivery, and passes
  test: The Delivery Is Complete
  status: PASS
  runs: "*Should*"
- goal: It fails when an item is missing
  variant: item-missing
  test: The Delivery Is Complete
  status: FAIL
  feedback: This delivery has only two items. Count them, and compare the count with 3.
- goal: It fails when there are too few beans
  variant: few-beans
  test: The Delivery Is Complete
  status: FAIL
  feedback: This delivery has 2 kilos of beans. Check the text of their `<kilos>`.
- file: delivery.xml
  unchanged: true
