import { expect, test } from 'vitest';
import { ResultStore } from '../../../results/store/result-store';
import { runSuite } from '../../../testing/run-suite';
import { lineResults } from './line-results';

/** Each line says after `#` what the gutter should show for it. */
async function expectMarks(text: string) {
  const store = new ResultStore();
  await runSuite(text, { onEvent: store.add });
  const [lines] = lineResults(store).values();
  const marked = text.split('\n').map((line, index) => {
    const { outcome, failure } = lines.get(index + 1) ?? {};
    return line.replace(/ {4}#.*/, '') + (outcome ? `    # ${outcome}${failure ? `: ${failure}` : ''}` : '');
  });
  expect(marked.join('\n')).toBe(text);
}

test('a failure is told where it began and on the calls that lead there', () =>
  expectMarks(`*** Test Cases ***
Fails    # failed
    Check    1    # passed
    Check    2    # failed: 2 != 1
    Check    3    # not-run
Skips    # skipped
    Skip    # skipped
*** Keywords ***
Check
    [Arguments]    \${value}
    Should Be Equal    \${value}    1    # failed: 2 != 1`));

test('a line that ran several times shows its gravest outcome, and a branch has its own', () =>
  expectMarks(`*** Test Cases ***
Loops    # failed
    FOR    \${n}    IN RANGE    3    # failed
        IF    $n == 9    # not-run
            Log    never    # not-run
        ELSE IF    $n == 0    # passed
            Log    first    # passed
        ELSE    # failed
            Fail    *HTML* <b>Round</b> \${n}    # failed: Round 1
        END
    END`));

test('failures that were caught or expected are no alarm', () =>
  expectMarks(`*** Test Cases ***
Catches    # passed
    TRY    # handled
        Fail    caught    # handled
    EXCEPT    # passed
        Log    fine    # passed
    END
    Run Keyword And Expect Error    x    Fail    x    # passed`));

test('a failure with no keyword sits on its own line, and a teardown adds its own', () =>
  expectMarks(`*** Test Cases ***
Empty    # failed: Test cannot be empty.
Two    # failed
    VAR    \${a}    \${missing}    # failed: Setting variable '\${a}' failed: Variable '\${missing}' not found.
    [Teardown]    Fail    late    # failed: late`));
