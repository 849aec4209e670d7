import { describe, expect, test } from 'vitest';
import { runTest } from '../../testing/run-suite';

const files = { 'd/a.txt': 'tea\r\ncake\n', 'd/b.txt': '', 'd/.hidden': '', 'd/sub/[c].txt': 'c' };
const run = (body, host = {}) => runTest(body, { imports: ['OperatingSystem'], files, host });

/** What the last line returns. */
async function returned(body, host) {
  const { message, log } = await run(
    `${body.replace(/.*$/, '$${result} =    $&')}\nLog    \${result}    formatter=repr`,
    host,
  );
  return message || log.at(-1).replace('  INFO: ', '');
}

test.each([
  ['Get File    d/a.txt', "'tea\\ncake\\n'"],
  ['Grep File    d/a.txt    c?k', "'cake'"],
  ['Grep File    d/a.txt    a$    regexp=True', "'tea'"],
  ['List Directory    d', "['.hidden', 'a.txt', 'b.txt', 'sub']"],
  ['List Files In Directory    d    a*    absolute=True', "['/project/d/a.txt']"],
  ['Count Directories In Directory    d', '1'],
  ['Remove File    d/*.*\nList Directory    d', "['.hidden', 'sub']"],
  ['Copy File    d/sub/[c].txt    new/', "'/project/new/[c].txt'"],
  ['Move Files    */?.txt    missing    e\nList Directory    e', "['a.txt', 'b.txt']"],
  ['Copy Directory    d    e/f\nGet File    e/f/sub/[c].txt', "'c'"],
  ['Copy Directory    d    d/sub\nList Directory    d/sub/d/sub', "['[c].txt']"],
  ['Create Directory    e\nMove Directory    d    e\nList Directory    e', "['d']"],
  [
    'Append To File    u    a    UTF-16\nAppend To File    u    b    UTF-16\nGet Binary File    u',
    "b'\\xff\\xfea\\x00b\\x00'",
  ],
  ['Set Modified Time    d/a.txt    2020-02-03 04:05:06\nGet Modified Time    d/a.txt    day year', "['2020', '03']"],
  ['Normalize Path    ~/a/../b/', "'/home/b'"],
  ['Join Paths    a    b    /c', "['a/b', '/c']"],
  ['Split Path    a/b/', "('a', 'b')"],
  ['Split Extension    a/..b..c..', "('a/..b.', 'c..')"],
  ['Split Extension    .profile', "('.profile', '')"],
  [
    'Append To Environment Variable    V    a\nAppend To Environment Variable    V    b\nGet Environment Variables',
    "{'V': 'a:b'}",
  ],
])('%s', async (body, expected) => expect(await returned(body)).toBe(expected));

test.each([
  ['File Should Exist    d', "File '/project/d' does not exist."],
  ['Should Not Exist    d/?.txt', "Path '/project/d/?.txt' matches '/project/d/a.txt' and '/project/d/b.txt'."],
  ['File Should Be Empty    d/sub/[c].txt', "File '/project/d/sub/[c].txt' is not empty. Size: 1 byte."],
  ['Remove Directory    d', "Directory '/project/d' is not empty."],
  ['Create Directory    d/a.txt', "Path '/project/d/a.txt' is not a directory."],
  ['Copy File    d/*.txt    e', "Multiple matches with source pattern '/project/d/*.txt'."],
  ['Copy File    d    e', "Source file '/project/d' is not a regular file."],
  ['Copy Directory    d/a.txt    e', "Source '/project/d/a.txt' is not a directory."],
  ['Copy Directory    d    .', "FileExistsError: [Errno 17] File exists: '/project/d'"],
  ['Move Directory    d    d/a.txt', "Destination '/project/d/a.txt' is not a directory."],
  ['Move Directory    d    d/e', "Cannot move a directory '/project/d' into itself '/project/d/e'."],
  ['Touch    e/f', "Cannot touch '/project/e/f' because its parent directory does not exist."],
  ['Set Modified Time    d/a.txt    NOW + soon', "ValueError: Invalid time string 'soon'."],
  ['Wait Until Removed    d/*.txt    0.25', "'/project/d/*.txt' was not removed in 250 milliseconds."],
  ['Set Environment Variable    a\\=b    c', 'ValueError: illegal environment variable name'],
])('%s fails', async (body, message) => expect(await run(body)).toMatchObject({ status: 'FAIL', message }));

test('a name stays text in the link to it', async () => {
  expect((await run('Touch    "<b>')).log.at(-1)).toBe(
    `  INFO html: Touched new file '<a href="file:///project/&quot;&lt;b&gt;">/project/"&lt;b&gt;</a>'.`,
  );
});

test('a secret is used but never shown', async () => {
  const environment = new Map([['KEY', 'sésame']]);
  const { log, message } = await run(
    'Set Log Level    TRACE\nVAR    ${key: Secret}    %{KEY}\nAppend To Environment Variable    COPY    ${key}    x\n' +
      'Create File    key    ${key}\nCreate File    key    ${key}    ASCII',
    { environment },
  );
  expect(environment.get('COPY')).toBe('sésame:x');
  expect(message).toBe("UnicodeEncodeError: 'ASCII' codec can't encode the secret content");
  expect(log.join('\n')).not.toContain('sésame');
});

test('a secret in the environment is shown by no keyword that describes the environment', async () => {
  const environment = new Map([['KEY', 'sésame']]);
  const { log, message } = await run(
    `Set Log Level    TRACE
VAR    \${key: Secret}    %{KEY=none}
Set Environment Variable    COPY    \${key}
Append To Environment Variable    COPY    x
Environment Variable Should Be Set    KEY
Log Environment Variables
&{all} =    Get Environment Variables
Set Environment Variable    KEY    plain
Environment Variable Should Not Be Set    COPY`,
    { environment },
  );
  expect(message).toBe("Environment variable 'COPY' is set to a secret value.");
  expect(log).toEqual(
    expect.arrayContaining(['  INFO: COPY = <secret>', "  INFO: Environment variable 'KEY' set to value 'plain'."]),
  );
  expect(log.join('\n')).not.toContain('sésame');
});

describe('commands', () => {
  test('give the code and the output without its last newline', async () => {
    const runCommand = async (command) => ({ exitCode: 3, output: `${command}\r\n\n` });
    expect(await returned('Run And Return Rc And Output    brew &', { runCommand })).toBe("(3, 'brew  2>&1 &\\n')");
  });

  test('say where they work when the host has none', async () => {
    expect((await run('Run    brew')).message).toMatch(/^Running commands works only in Robopad's command line/);
  });
});
