import { afterAll, describe, expect, test } from 'vitest';
import { postXml } from '../../cli/host/post-xml';
import { startRemoteServer } from '../../testing/remote-server';
import { runSuite } from '../../testing/run-suite';

const server = await startRemoteServer();
const { origin } = server;
afterAll(() => server.stop());

async function runRemote(body: string, { args = origin, ...setup } = {}) {
  const text = `*** Settings ***\nLibrary    Remote    ${args}\n*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}`;
  const { tests, errors, events } = await runSuite(text, { host: { postXml }, ...setup });
  return { ...tests[0], tests, errors, events };
}

/** The text that the call returns, or else its failure. */
async function outcomeOf(call: string, setup = {}): Promise<string> {
  const { message, errors } = await runRemote(`\${got} =    ${call}\nPass Execution    \${got}`, setup);
  expect(errors).toEqual([]);
  return message;
}

describe('arguments', () => {
  test.each([
    ['<ä> & 😀    ${EMPTY}    a\\r\\nb', "['<ä> & 😀', '', 'a\\r\\nb']"],
    ['${1}    ${-2147483648}    ${1.5}    ${1e100}    ${True}', '[1, -2147483648, 1.5, 1e+100, True]'],
    ['${None}', "['']"],
    ['${{(1, [None], range(2), {3})}}', "[[1, [''], [0, 1], [3]]]"],
    ['${{ {1: None, None: (2,)} }}', "[{'1': '', '': [2]}]"],
    ['a\\x00\\xe4    ${{b"\\xff"}}    ${{bytearray(1)}}', "[b'a\\x00\\xe4', b'\\xff', b'\\x00']"],
    [
      '${{datetime.datetime(987, 2, 3, 4, 5, 6, 7)}}    ${{datetime.date(2026, 1, 2)}}',
      '[datetime.datetime(987, 2, 3, 4, 5, 6), datetime.datetime(2026, 1, 2, 0, 0)]',
    ],
    ['${{datetime.timedelta(minutes=1.5)}}    ${{decimal.Decimal("1.10")}}', "[90.0, '1.10']"],
    ['a    size=${2}', "['a'] {'size': 2}"],
    ['${2147483648}', 'OverflowError: int exceeds XML-RPC limits'],
    ['\\x00€', "ValueError: Cannot represent '\\x00€' as binary."],
    ['${{ {chr(0): 1} }}', "ValueError: Dictionary keys cannot be binary. Got b'\\x00'."],
  ])('%s arrives as %s', async (cells, expected) => {
    expect(await outcomeOf(`Describe    ${cells}`)).toBe(expected);
  });

  test('a list that holds itself is refused', async () => {
    const { message } = await runRemote('VAR    @{list}\nEvaluate    $list.append($list)\nDescribe    ${list}');
    expect(message).toBe('RecursionError: maximum recursion depth exceeded while writing an XML-RPC call');
  });
});

test('values come back as they went, and dictionaries have dot access', async () => {
  const { status, message } = await runRemote(`
VAR    \${sent}    \${{[1, 2.5, False, '', ' <ä> ', bytes(1), datetime.datetime(2026, 1, 2, 3, 4, 5), [], {}]}}
\${got} =    Echo Value    \${sent}
Should Be True    repr($got) == repr($sent)
\${root} =    Echo Value    \${{ {'child': [{'leaf': 1}]} }}
Should Be Equal    \${root.child[0].leaf}    \${1}`);
  expect(status, message).toBe('PASS');
});

describe.each([
  ['get_library_information', origin],
  ['a call for each keyword', `${origin}/getters`],
])('keywords from %s', (_, args) => {
  test.each([
    ['Convert    1    2    no    3', "[1, '2', False, '3']"],
    ['Convert    1    text=a    ratio=b', "[1] {'text': 'a', 'ratio': 'b'}"],
    ['Convert    x    2', "ValueError: Argument 'count' got value 'x' that cannot be converted to integer."],
    ['Convert', "Keyword 'Remote.Convert' expected 2 to 4 arguments, got 0."],
    ['Typed By Name    ["1", 2]    second=y', "[[1, 2]] {'second': 'y'}"],
    ['Add 3 cups', '[3]'],
    ['Undescribed    a    b=c', "['a', 'b=c']"],
    ['Intro', "No keyword with name 'Intro' found."],
  ])('%s', async (call, expected) => {
    expect(await outcomeOf(call, { args })).toBe(expected);
  });

  test('have documentation and tags', async () => {
    const { events } = await runRemote('Tea.Describe', { args: `${args}    AS    Tea` });
    const { node } = events.find((event) => event.node?.type === 'KEYWORD');
    expect(node).toMatchObject({
      name: 'Describe',
      owner: 'Tea',
      doc: 'Returns what arrived.',
      tags: ['basic', 'echo'],
    });
  });
});

describe('results', () => {
  test('output becomes messages', async () => {
    const output = 'Plain\\n*WARN* Two\\nlines\\n*HTML:1308435758660* <b>Old</b>\\n*DEBUG* Hidden\\n*ODD* too';
    const { log, errors, events } = await runRemote(`\${got} =    Answer With    status=PASS    output=${output}`);
    expect(log.slice(1)).toEqual([
      '  INFO: Plain',
      '  WARN: Two\nlines',
      '  INFO html: <b>Old</b>',
      '  INFO: ${got} = ',
    ]);
    expect(errors).toEqual(['WARN: Two\nlines']);
    expect(new Date(events.find((event) => event.html).time / 1000).getUTCFullYear()).toBe(2011);
  });

  test('a failure logs its traceback at DEBUG', async () => {
    const call = 'Answer With    status=FAIL    error=Cold.    traceback=In kettle    output=Boiling';
    const { log } = await runRemote(call, { options: { logLevel: 'DEBUG' } });
    expect(log).toEqual(['Answer With [FAIL]', '  INFO: Boiling', '  FAIL: Cold.', '  DEBUG: In kettle']);
  });

  test('a failure can be continuable or fatal', async () => {
    const text = `*** Settings ***\nLibrary    Remote    ${origin}\n*** Test Cases ***
First
    Answer With    status=FAIL    error=One    continuable=yes
    Answer With    status=FAIL    error=Two    fatal=\${True}
Second
    No Operation`;
    const { tests } = await runSuite(text, { host: { postXml } });
    expect(tests.map(({ message }) => message)).toEqual([
      'Several failures occurred:\n\n1) One\n\n2) Two',
      'Test execution stopped due to a fatal error.',
    ]);
  });

  test.each([
    ['Answer With    status=FAIL', 'RemoteError'],
    ['Answer With    return=1', "Invalid remote result dictionary: {'return': '1'}"],
    ['Answer Raw    ${42}', 'Invalid remote result dictionary: 42'],
    ['Crash', "<class 'RuntimeError'>:Out of cups."],
    ['Hang Up', 'Connection to remote server broken: Remote end closed connection without response'],
  ])('%s fails with %s', async (call, expected) => {
    expect(await outcomeOf(call)).toBe(expected);
  });

  test('an answer that is not XML is explained', async () => {
    expect(await outcomeOf('Control Character')).toMatch(
      /^Processing XML-RPC return value failed\. .* ExpatError: not well-formed \(invalid token\): line \d+/,
    );
  });
});

describe('waiting', () => {
  test("ends at the library's timeout", async () => {
    const onlyHanging = (request, signal) =>
      postXml(request.body.includes('run_keyword') ? request : { ...request, timeout: undefined }, signal);
    const message = await outcomeOf('Hang', { args: `${origin}    20 ms`, host: { postXml: onlyHanging } });
    expect(message).toBe('Connection to remote server broken: timed out');
  });

  test("ends at the test's timeout", async () => {
    expect((await runRemote('[Timeout]    1 s\nHang')).message).toBe('Test timeout 1 second exceeded.');
  });
});

describe('importing', () => {
  const PREFIX =
    "Getting keyword names from library 'Remote' failed: Calling dynamic method 'get_keyword_names' failed: ";
  const errorOf = async (args: string) =>
    (await runRemote('No Operation', { args })).errors.join('\n').replace(/^ERROR: Error in file .*? on line 2: /, '');

  test('needs no scheme, and keeps a path of one slash', async () => {
    expect(await outcomeOf('At The Root    a', { args: `${origin.replace('http://', '')}/` })).toBe("['a']");
  });

  test('needs only the names', async () => {
    expect(await outcomeOf('Convert    1    a=2', { args: `${origin}/names` })).toBe("['1', 'a=2']");
  });

  test.each([
    [`${origin}/missing`, `<ProtocolError for ${origin.slice(7)}/missing: 404 Not Found>`],
    [`${origin}/open/moved`, `<ProtocolError for ${origin.slice(7)}/open/moved: 307 Temporary Redirect>`],
    [`${origin}/nothing`, `<Fault 1: '<class \\'Exception\\'>:method "get_keyword_names" is not supported'>`],
    ['file:///keywords', 'The address is not a valid http or https URL.'],
    ['http://', 'The address is not a valid http or https URL.'],
  ])('names the cause (%#)', async (uri, cause) => {
    expect(await errorOf(uri)).toBe(`${PREFIX}Connecting remote server at ${uri} failed: ${cause}`);
  });

  test('tells of a server that has stopped', async () => {
    const stopped = await startRemoteServer();
    await stopped.stop();
    expect(await errorOf(stopped.origin)).toMatch(/ failed: \[Errno \d+\] Connection refused$/);
  });

  test('checks the timeout', async () => {
    expect(await errorOf(`${origin}    soon`)).toBe(
      `Initializing library 'Remote' with arguments [ ${origin} | soon ] failed: ValueError: Invalid time string 'soon'.`,
    );
  });

  test('leaves out the keywords that are described wrongly', async () => {
    const { status, errors } = await runRemote('Good', { args: `${origin}/invalid` });
    expect(status).toBe('PASS');
    expect(errors.map((error) => error.replace("ERROR: Error in library 'Remote': Adding keyword ", ''))).toEqual([
      "'bad_order' failed: Invalid argument specification: Non-default argument after default arguments.",
      "'bad_args' failed: Calling dynamic method 'get_keyword_arguments' failed: Return value must be a list of strings or non-empty tuples.",
      `'bad_item' failed: Invalid argument specification: Invalid argument "('a', 1, 2)".`,
      "'many_types' failed: Type information given to 2 arguments but keyword has only 1 argument.",
      "'stray_type' failed: Type information given to non-existing argument 'b'.",
      "'bad_tags' failed: Calling dynamic method 'get_keyword_tags' failed: Return value must be a list of strings.",
    ]);
  });
});
