- goal: The `String` library is imported
  has: Library    String
- goal: The test converts `${GUEST}` to upper case
  test: The Cup Has A Label
  runs: Convert To Upper Case    ${GUEST}
- goal: The result is in `${label}`, and the test passes
  test: The Cup Has A Label
  has: ${label}    *Convert To Upper Case
  status: PASS
- test: The Cup Has A Label
  runs: Should Be Equal    ${label}    GRACE
  feedback: Keep the step that compares `${label}` with `GRACE`.
