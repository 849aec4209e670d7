import { describe, expect, test } from 'vitest';
import { runWithCode } from '../../../testing/run-with-code';

const SUITE = `
  *** Test Cases ***
  One
      [Tags]    a
      TRY
          Fail    x
      EXCEPT    x
          Log    caught
      ELSE
          No Operation
      END
  Two
      No Operation`;

describe('pre-run modifiers', () => {
  const modify = (body: string, options = {}) =>
    runWithCode(
      SUITE,
      {
        'Edit.py': `from robot.api import SuiteVisitor, logger\nclass Edit(SuiteVisitor):\n${body.replace(/^/gm, '    ')}`,
      },
      { options: { preRunModifiers: ['Edit.py'], ...options } },
    );

  test('visit every kind of step, and can leave some out', async () => {
    const { printed } = await modify(
      'def start_body_item(self, item):\n    print(item.id, type(item).__name__)\n    return item.type != "EXCEPT"',
    );
    expect(printed).toEqual([
      'None Try',
      's1-t1-k1 TryBranch',
      's1-t1-k1-k1 Keyword',
      's1-t1-k2 TryBranch',
      's1-t1-k3 TryBranch',
      's1-t1-k3-k1 Keyword',
      's1-t2-k1 Keyword',
    ]);
  });

  test('build structures, which --include then selects', async () => {
    const { tests, errors } = await modify(
      [
        'def end_suite(self, suite):',
        '    test = suite.tests.create("New", tags=["new"])',
        '    loop = test.body.create_for(["${n}"], "IN RANGE", [2])',
        '    branch = loop.body.create_if().body.create_branch("IF", "$n")',
        '    branch.body.create_var("${x}", ["${n}"])',
        '    suite.tests.append(type(test).from_json(test.to_json()).config(name="Copy"))',
        '    logger.warn(test.body[0])',
      ].join('\n'),
      { include: ['new'] },
    );
    expect(errors).toEqual(['WARN: FOR    ${n}    IN RANGE    2']);
    expect(tests.map(({ name, log }) => name + log.at(-1).trim())).toEqual(['NewINFO: ${x} = 1', 'CopyINFO: ${x} = 1']);
  });

  test('filter tests', async () => {
    const { verdicts } = await modify('def start_suite(self, suite): suite.filter(excluded_tags="a OR b")');
    expect(verdicts).toEqual(['Two PASS']);
  });

  test('that fail are reported with the line', async () => {
    const { errors, verdicts } = await modify('def visit_test(self, test): test.config(colour="red")');
    expect(errors).toEqual([
      expect.stringMatching(
        /^ERROR: Executing model modifier 'Edit' failed: AttributeError: 'robot.running.TestCase' object does not have attribute 'colour'\nTraceback.*\n.*Edit.py", line 3/,
      ),
    ]);
    expect(verdicts).toHaveLength(2);
  });

  test('must leave a test', async () => {
    await expect(modify('def start_suite(self, suite): suite.tests.clear()')).rejects.toThrow(
      "Suite 'Suite' contains no tests after model modifiers.",
    );
  });
});

describe('parsers', () => {
  const parse = (code: string, files = {}) =>
    runWithCode(
      '',
      { 'lines.py': code, 'all/a_b.x.txt': 'First', ...files },
      { paths: ['all'], options: { parsers: ['lines.py'] } },
    );

  test('hand defaults down from an initialization file, also to ordinary suites', async () => {
    const { tests, suites } = await parse(
      `
      from robot.api import TestSuite
      EXTENSION = "X.TXT"
      def parse(source, defaults):
          text = f"*** Test Cases ***\\n{source.read_text()}\\n    No Operation"
          return TestSuite.from_string(text, defaults=defaults).config(name=TestSuite.name_from_source(source, EXTENSION), source=source)
      def parse_init(source, defaults):
          defaults.tags = ["inherited"]
          defaults.setup = {"name": "Log", "args": ["set up"]}
          return TestSuite("Top")`,
      {
        'all/__init__.x.txt': '',
        'all/c.robot': '*** Test Cases ***\nSecond\n    No Operation',
      },
    );
    expect(suites.map(({ name }) => name)).toEqual(['A B', 'C', 'Top']);
    expect(tests.map(({ node, log }) => [node.source, node.tags, log[1]])).toEqual([
      ['/project/all/a_b.x.txt', ['inherited'], '  INFO: set up'],
      ['/project/all/c.robot', ['inherited'], '  INFO: set up'],
    ]);
  });

  test.each([
    [
      'EXTENSION = "txt"',
      "Importing parser '/project/lines.py' failed: 'lines' does not have mandatory 'parse' method.",
    ],
    ['def parse(source): pass', "'lines' does not have mandatory 'EXTENSION' or 'extension' attribute."],
    [
      'extension = "txt"\ndef parse(source): return 1',
      "Parsing '/project/all/a_b.x.txt' failed: Calling 'lines.parse()' failed: TypeError: Return value should be 'robot.running.TestSuite', got 'integer'.",
    ],
  ])('%s is refused', (code, error) => expect(parse(code)).rejects.toThrow(error));
});

describe('language files', () => {
  const own = `
    from robot.api import Language
    class Own(Language):
        test_cases_header = "checks"
        tags_setting = "labels"
        given_prefixes = ["assuming"]
        false_strings = ["nope"]
    assert Language.from_name("Finnish").code == "fi" and Language.from_name("fi").headers["Testit"] == "Test Cases"`;

  test.each(['own.py', 'own'])('%s', async (name) => {
    const suite = '*** Checks ***\nOne\n    [Labels]    a\n    Assuming Should Be Equal    a    A    ignore_case=Nope';
    const { verdicts, tests } = await runWithCode(
      suite,
      { 'own.py': own },
      { options: { languages: [name, 'de'], pythonPath: ['.'] } },
    );
    expect([verdicts, tests[0].node.tags]).toEqual([['One FAIL a != A'], ['a']]);
  });

  test.each([
    ['own', []],
    ['own.py', []],
    ['OW-n', ['own.py']],
  ])('Language: %s', async (name, languages) => {
    const files = {
      'own.py': own,
      'a.robot': '*** Settings ***\nWrong    x\n*** Test Cases ***\nFirst    No Operation',
    };
    const suite = `Language: ${name}\n*** Checks ***\nOne\n    Assuming No Operation`;
    const setup = { paths: ['a.robot', 'suite.robot'], options: { languages, pythonPath: ['.'] } };
    const { tests, errors } = await runWithCode(suite, files, setup);
    expect(tests.map(({ name, status }) => `${name} ${status}`)).toEqual(['First PASS', 'One PASS']);
    expect(errors).toEqual([expect.stringContaining("Non-existing setting 'Wrong'.")]);
  });

  test('can be joined, and used in conversion', async () => {
    const library = `
      from robot.api import Languages, TypeInfo
      def describe():
          both = Languages("fi")
          flags = TypeInfo.from_variable("&{flags: int=bool}").convert("{'1': 'kyllä'}", languages=both)
          raise Exception(f"{[each.code for each in both]} {both.headers['Testit']} {flags}")`;
    const suite = '*** Settings ***\nLibrary    lib.py\n*** Test Cases ***\nOne    Describe';
    const { tests } = await runWithCode(suite, { 'lib.py': library });
    expect(tests[0].message).toBe("['fi', 'en'] Test Cases {1: True}");
  });

  test('can be named by a resource file', async () => {
    const files = {
      'own.py': own,
      'r.resource': 'Language: own.py\n*** Keywords ***\nK\n    [Labels]    a\n    Log    x',
    };
    const suite = '*** Settings ***\nResource    r.resource\n*** Test Cases ***\nOne    K';
    const { tests, errors } = await runWithCode(suite, files);
    expect([tests[0].status, errors]).toEqual(['PASS', []]);
  });

  test('that are missing are named', () =>
    expect(runWithCode(SUITE, {}, { options: { languages: ['gone.py'] } })).rejects.toThrow(
      "Invalid value for option '--language': No language with name 'gone.py' found. Importing language file 'gone.py' failed",
    ));
});
