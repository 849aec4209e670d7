import { describe, expect, test } from 'vitest';
import { runWithCode } from '../../../testing/run-with-code';

const listen = (code: string, suite: string, files = {}, options = {}) =>
  runWithCode(suite, { 'ears.py': code, ...files }, { options: { listeners: ['ears.py'], ...options } });

const ONE = '*** Test Cases ***\nOne\n    Log    hi';

describe('version 3', () => {
  test('gets the most specific method for each step', async () => {
    const { printed, errors } = await listen(
      `
      from robot.api.interfaces import ListenerV3
      class ears(ListenerV3):
          def start_body_item(self, data, result): print("item", data.type, result.status, result.id)
          def startIfBranch(self, data, result): print("branch", data.condition, data.parent.type)
          def start_for_iteration(self, data, result): print("round", result.assign, len(data.body))
          def start_user_keyword(self, data, kw, result): print("user", kw.full_name, kw.args, kw.owner.name, data.id)
          def end_library_keyword(self, data, kw, result):
              print("library", kw.full_name, kw.owner.scope.name, kw.args.positional[0], result.status, list(map(str, result.messages)))
          def end_test(self, data, result): print([step.type for step in result.body], result.teardown.name, result.id)
      `,
      `
      *** Test Cases ***
      One
          FOR    \${x}    IN    a
              IF    False    Own    1
          END
          [Teardown]    Own    2
      *** Keywords ***
      Own
          [Arguments]    \${a}    \${b: int}=2
          Log    \${a}`,
    );
    expect(errors).toEqual([]);
    expect(printed).toEqual([
      'item FOR NOT SET s1-t1-k1',
      "round {'${x}': 'a'} 1",
      'item IF/ELSE ROOT NOT SET None',
      'branch False IF/ELSE ROOT',
      'user Own a, b: int = 2 None s1-t1-k1-k2-k1-k1',
      'user Own a, b: int = 2 None s1-t1-k2',
      'item KEYWORD NOT SET s1-t1-k2-k1',
      "library BuiltIn.Log GLOBAL message PASS ['2']",
      "['FOR'] Own s1-t1",
    ]);
  });

  test('changes one call, one round, and a keyword for good', async () => {
    const { tests, errors } = await listen(
      `
      def start_user_keyword(data, implementation, result):
          if data.args == ("first",):
              implementation.body.create_keyword("Log", [[1, 2]], named_args={"level": "WARN"})
              implementation.owner.keywords.create("New", ["\${n}=new"]).body.create_keyword("Log", ["\${n}"])
      def start_for_iteration(data, result):
          if result.assign["\${i}"] == "0":
              data.body[0].args = ["changed"]
      def start_invalid_keyword(data, implementation, result):
          implementation.error = None
      def end_for(data, result):
          data.parent.teardown.config(name="New")
      `,
      `
      *** Test Cases ***
      One
          Own    first
          Own    second
          Missing
          FOR    \${i}    IN RANGE    2
              Log    \${i}
          END
      *** Keywords ***
      Own
          [Arguments]    \${a}
          No Operation`,
    );
    expect(errors).toEqual(['WARN: [1, 2]']);
    expect(tests[0].log.filter((line) => /INFO|WARN|Missing/.test(line)).map((line) => line.trim())).toEqual([
      'WARN: [1, 2]',
      'Missing [PASS]',
      'INFO: changed',
      'INFO: 1',
      'INFO: new',
    ]);
  });

  test('overrules statuses, and a test that it fails counts for --exitonfailure', async () => {
    const { verdicts } = await listen(
      `
      def end_keyword(data, result):
          if result.message == "forgive": result.passed = True
          if result.message == "skip": result.config(skipped=True, message="skipped")
      def end_test(data, result):
          if result.name == "C": result.config(failed=True, message="late")
      `,
      '*** Test Cases ***\nA\n    Fail    forgive\nB\n    Fail    skip\nC\n    No Operation\nD\n    No Operation',
      {},
      { exitOnFailure: true },
    );
    expect(verdicts).toEqual([
      'A PASS',
      'B SKIP skipped',
      'C FAIL late',
      'D FAIL Failure occurred and exit-on-failure mode is in use.',
    ]);
  });

  test('shares tags, documentation and metadata with the keywords that change them', async () => {
    const { tests, suites, printed } = await listen(
      `
      from robot.libraries.BuiltIn import BuiltIn
      def start_suite(data, result): result.metadata["Tests"] = data.test_count
      def start_test(data, result):
          BuiltIn().set_tags("by keyword")
          result.tags.add("by listener")
          result.doc = "Heard"
      def end_test(data, result): print(result.tags, "by*" in result.tags)
      def end_suite(data, result): print(result.status, result.full_message, [test.message for test in result.tests])
      `,
      '*** Settings ***\nSuite Teardown    Fail    dirty\n*** Test Cases ***\nOne\n    Set Tags    own',
    );
    expect(tests[0].node).toMatchObject({ doc: 'Heard', tags: ['by keyword', 'by listener', 'own'] });
    expect(suites[0].node).toMatchObject({ metadata: [['Tests', '1']] });
    expect(printed.join('|')).toBe(
      "[by keyword, by listener, own] True|FAIL Suite teardown failed:|dirty||1 test, 0 passed, 1 failed ['Parent suite teardown failed:\\ndirty']",
    );
  });

  test('retries a test with a copy, and changes one test of those that share a setup', async () => {
    const { tests } = await listen(
      `
      import copy
      def start_test(data, result):
          if data.name == "A": data.setup.args = ["own"]
      def end_test(data, result):
          if data.name == "A":
              again = copy.deepcopy(data)
              again.name = "A again"
              data.parent.tests.insert(data.parent.tests.index(data) + 1, again)
      `,
      '*** Settings ***\nTest Setup    Log    shared\n*** Test Cases ***\nA\n    No Operation\nB\n    No Operation',
    );
    expect(tests.map(({ name, log }) => name + log[1])).toEqual([
      'A  INFO: own',
      'A again  INFO: own',
      'B  INFO: shared',
    ]);
  });

  test('hears imports and execution errors', async () => {
    const { printed } = await listen(
      `
      def library_import(library, importer): print(library.name, library.real_name, importer.lineno, len(library.keywords) > 9)
      def resource_import(resource, importer): print(resource.name, resource.find_keywords("Say hi", count=1).name)
      def variables_import(attrs, importer): print(attrs["name"], attrs["args"], importer.source.name)
      def message(message): print(message.level, message.message[-12:])
      `,
      `*** Settings ***\nLibrary    String    AS    S\nResource    r.resource\nVariables    v.py    \${1}\nResource\n${ONE}`,
      { 'r.resource': '*** Keywords ***\nSay ${x}\n    No Operation', 'v.py': 'def get_variables(n): return {}' },
    );
    expect(printed).toEqual([
      'BuiltIn BuiltIn None True',
      'S String 2 True',
      'r Say ${x}',
      'v.py [1] suite.robot',
      'ERROR uires value.',
    ]);
  });
});

test('version 2 gets the attributes of each structure', async () => {
  const { printed, errors } = await listen(
    `
    ROBOT_LISTENER_API_VERSION = "2"
    SHARED = "type kwname libname args assign tags lineno status doc source starttime".split()
    def start_keyword(name, attrs):
        print(attrs["type"], repr(name), {key: value for key, value in attrs.items() if key not in SHARED})
    def end_suite(name, attrs): print(name, attrs["id"], attrs["statistics"], attrs["tests"], len(attrs["endtime"]))
    `,
    `
    *** Test Cases ***
    One
        WHILE    True    limit=2
            TRY
                BREAK
            EXCEPT    a*    type=GLOB    AS    \${e}
                VAR    @{v}    1    scope=TEST
            END
        END`,
  );
  expect(errors).toEqual([]);
  expect(printed).toEqual([
    "WHILE 'True    limit=2' {'condition': 'True', 'limit': '2', 'on_limit': None, 'on_limit_message': None}",
    "ITERATION '' {}",
    "TRY '' {}",
    "BREAK '' {}",
    "EXCEPT 'a*    type=GLOB    AS    ${e}' {'patterns': ['a*'], 'pattern_type': 'GLOB', 'variable': '${e}'}",
    "VAR '@{v}    1    scope=TEST' {'name': '@{v}', 'value': ['1'], 'scope': 'TEST'}",
    "Suite s1 1 test, 1 passed, 0 failed ['One'] 21",
  ]);
});

describe('a library', () => {
  const library = (name: string, scope: string, priority = 0) => `
    from robot.api import logger
    class ${name}:
        ROBOT_LIBRARY_SCOPE = "${scope}"
        ROBOT_LIBRARY_LISTENER = "self"
        ROBOT_LISTENER_PRIORITY = ${priority}
        heard = ""
        def _start_suite(self, data, result): self.heard += "S"
        def _end_test(self, data, result): self.heard += data.name
        def _close(self): logger.console("${name} " + self.heard)`;

  test('listens in the suites that import it, and is closed when its scope ends', async () => {
    const imports = '*** Settings ***\nLibrary    ../G.py\nLibrary    ../S.py\nLibrary    ../T.py\n';
    const tests = (...names) => `*** Test Cases ***\n${names.map((name) => `${name}\n    No Operation\n`).join('')}`;
    const { printed, errors } = await runWithCode(
      '',
      {
        'G.py': library('G', 'GLOBAL'),
        'S.py': library('S', 'SUITE'),
        'T.py': library('T', 'TEST'),
        'all/1.robot': imports + tests('a', 'b'),
        'all/2.robot': tests('c'),
        'all/3.robot': imports + tests('d'),
      },
      { paths: ['all'] },
    );
    expect(errors).toEqual([]);
    expect(printed).toEqual(['T a', 'T b', 'S Sab', 'T S', 'T d', 'S Sd', 'T S', 'G SabSd']);
  });

  test('can come in the middle of a test, and goes by its priority', async () => {
    const speaking = (name, priority) =>
      `${library(name, 'GLOBAL', priority)}\n        def _end_keyword(self, data, result): print("${name}", result.name)`;
    const { printed } = await runWithCode(
      '*** Test Cases ***\nOne\n    Import Library    ${CURDIR}/Low.py\n    Import Library    ${CURDIR}/High.py',
      { 'Low.py': speaking('Low', -1), 'High.py': speaking('High', 0.5) },
    );
    expect(printed).toEqual(['Low Import Library', 'High Import Library', 'Low Import Library', 'Low One', 'High One']);
  });

  test('adds tests from a keyword', async () => {
    const { verdicts } = await runWithCode(
      '*** Settings ***\nLibrary    Maker.py\n*** Test Cases ***\nMake\n    Add    Made',
      {
        'Maker.py': `
        class Maker:
            ROBOT_LIBRARY_SCOPE = "SUITE"
            def __init__(self): self.ROBOT_LIBRARY_LISTENER = self
            def _start_suite(self, data, result): self._suite = data
            def add(self, name): self._suite.tests.create(name).body.create_keyword("Fail", [name])`,
      },
    );
    expect(verdicts).toEqual(['Make PASS', 'Made FAIL Made']);
  });
});

describe('what goes wrong is an execution error', () => {
  test.each([
    [
      'def start_test(data, result): 1 / 0',
      "Calling method 'start_test' of listener '/project/ears.py' failed: ZeroDivisionError: division by zero",
    ],
    ['def end_test(data, result): result.status = "OK"', "failed: TypeError: Invalid value for 'status'"],
    [
      'def start_test(data, result): data.body.append("Log")',
      "Only 'robot.running.BodyItem' objects accepted, got 'string'.",
    ],
    ['ROBOT_LISTENER_API_VERSION = 1', "Taking listener 'ears.py' into use failed: Unsupported API version '1'."],
    ['ROBOT_LISTENER_PRIORITY = "top"', "Taking listener 'ears.py' into use failed: Invalid listener priority 'top'."],
    [
      'import nothing',
      "into use failed: Importing listener '/project/ears.py' failed: ModuleNotFoundError: No module named 'nothing'",
    ],
    [
      'from robot.api import logger\ndef log_message(message): logger.info("a"); logger.info("b")',
      'failed: Recursive execution stopped.',
    ],
  ])('%s', async (code, error) => {
    const { errors, verdicts } = await listen(code, ONE);
    expect(errors).toEqual([expect.stringContaining(error)]);
    expect(verdicts).toEqual(['One PASS']);
  });

  test('and a failing `message` does not hear of itself', async () => {
    const { errors } = await listen(
      'def message(message): raise ValueError("no")',
      '*** Test Cases ***\nOne\n    Log    w    WARN',
    );
    expect(errors).toEqual([expect.stringContaining('ValueError: no'), 'WARN: w']);
  });
});

test('keywords that a listener runs are logged in a test, and not after the run', async () => {
  const { tests, events, errors } = await listen(
    `
    from robot.libraries.BuiltIn import BuiltIn
    def end_test(data, result):
        BuiltIn().set_test_variable("\${QUIET}", 1)
        BuiltIn().run_keyword("Log", "bye")
    def close(): BuiltIn().run_keyword("Log", "closed")`,
    ONE,
  );
  expect(errors).toEqual([]);
  expect(tests[0].log).toEqual(['Log [PASS]', '  INFO: hi', 'Log [PASS]', '  INFO: bye']);
  expect(events.at(-1)).toMatchObject({ kind: 'end', node: { type: 'SUITE' } });
});
