import { expect, test, vi } from 'vitest';
import { callKeyword } from '../../testing/call-keyword';

test.each([
  ['Convert Date    20240229T0905', "'2024-02-29 09:05:00.000'"],
  ['Convert Date    2024-12-31 23:59:59.9996', "'2025-01-01 00:00:00.000'"],
  ['Convert Date    2024-01-01 00:00:00.0025', "'2024-01-01 00:00:00.002'"],
  ['Convert Date    2024-01-01 00:00:02.5    exclude_millis=True', "'2024-01-01 00:00:03'"],
  ['Convert Date    ${{datetime.date(2024, 2, 3)}}    DateTime', 'datetime.datetime(2024, 2, 3, 0, 0)'],
  ['Convert Date    ${1000000.25}    epoch', '1000000.25'],
  ['Convert Date    1970-01-01 02:00 +0200    epoch    date_format=%Y-%m-%d %H:%M %z', '0.0'],
  ['Convert Date    2024-1-2', "FAIL: ValueError: Invalid timestamp '2024-1-2'."],
  ['Convert Date    2024-01-02    Week', "FAIL: ValueError: Unknown format 'week'."],
  ['Add Time To Date    28.2.2024    1d    %d.%m.    date_format=%d.%m.%Y', "'29.02.'"],
  ['Subtract Time From Date    2024-03-01    -1.5', "'2024-03-01 00:00:01.500'"],
  ['Subtract Date From Date    2024-03-30    2024-04-01    compact', "'- 2d'"],
  ['Convert Time    1 ns', '1e-09'],
  ['Convert Time    2.5    exclude_millis=True', '2.0'],
  ['Convert Time    -0.4    exclude_millis=True', '0.0'],
  ['Convert Time    0.0625    verbose', "'62 milliseconds'"],
  ['Convert Time    -3723.5    timer', "'-01:02:03.500'"],
  ['Convert Time    1 day 1 us    timedelta', 'datetime.timedelta(days=1, microseconds=1)'],
  ['Convert Time    soon', "FAIL: ValueError: Invalid time string 'soon'."],
  ['Convert Time    ${{math.inf}}    verbose', 'FAIL: OverflowError: cannot convert float infinity to integer'],
  ['Add Time To Time    ${0.1}    ${0.2}', '0.30000000000000004'],
  ['Subtract Time From Time    1 min    01:30', '-30.0'],
])('%s gives %s', async (call, outcome) => {
  expect((await callKeyword('DateTime', call)).outcome).toBe(outcome);
});

test('Get Current Date adds the increment to the time in UTC', async ({ onTestFinished }) => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2026, 0, 31, 23, 30));
  onTestFinished(() => clock.mockRestore());
  expect((await callKeyword('DateTime', 'Get Current Date    utc    1h')).outcome).toBe("'2026-02-01 00:30:00.000'");
});
