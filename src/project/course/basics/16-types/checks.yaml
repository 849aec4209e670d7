- goal: "`${SEATS}` is an integer"
  has: "${SEATS: int*}"
- goal: "`Price Of Cups` takes an integer"
  keyword: Price Of Cups
  has: "${cups: int*}"
- goal: The three tests pass
  status: PASS
- test: [There Are Twelve Seats, Three Cups Cost Six, Nonsense Is Refused]
  unchanged: true
  feedback: The tests are right as they are. Only add the types.
