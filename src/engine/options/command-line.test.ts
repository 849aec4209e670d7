import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MemoryFileSystem } from '../memory-files';
import { optionsToWords, parseCommandLine } from './command-line';
import { expandPathPattern, readMetadataOption, resolvePythonPath, splitNameAndArguments } from './option-paths';
import { formatRobotCommand, parseRobotCommand, robotArgsToWords } from './robot-command';
import { DEFAULT_RUN_OPTIONS, RUN_COMMAND } from './run-options';
import { joinShellWords, splitShellWords } from './shell-words';

const sources = (files = {}, environment = {}) => ({
  files: new MemoryFileSystem(files),
  environment: new Map<string, string>(Object.entries(environment)),
  workingDirectory: '/work',
});

/** What differs from the defaults, and the operands if there are any. */
function changes(line: string, from = sources()) {
  const { options, operands } = parseCommandLine(RUN_COMMAND, splitShellWords(line), from);
  const changed = Object.entries(options).filter(([key, value]) => value !== DEFAULT_RUN_OPTIONS[key]);
  return { ...Object.fromEntries(changed), ...(operands.length > 0 && { operands }) };
}

describe('spelling', () => {
  it.each([
    ['--Suite-Stat-LEVEL 2', { suiteStatLevel: 2 }],
    ['--logle debug', { logLevel: 'DEBUG' }],
    ['--log x.html', { log: 'x.html' }],
    ['--include=a=b -ic -i d', { include: ['a=b', 'c', 'd'] }],
    ['-X.W 40', { exitOnFailure: true, console: 'dotted', consoleWidth: 40 }],
    ['--name a --name b', { name: 'b' }],
    ['--name= --doc --dryrun', { name: '', doc: '--dryrun' }],
    ['--dryrun --nodryrun --nostatusrc', { statusRc: false }],
    ['--norpa', { rpa: false }],
    ['--task a --test b', { tests: ['b', 'a'] }],
    ['--quiet --dotted --console verbose', { console: 'quiet' }],
    ['--dotted --nodotted', {}],
    ['-L bad -L trace:info', { logLevel: 'TRACE', visibleLogLevel: 'INFO' }],
    ['--randomize Test:-12', { randomize: 'tests', randomSeed: '-12' }],
    ['-l none --maxerrorlines NONE', { log: undefined, maxErrorLines: undefined }],
    ['-W 0 --maxassignlength -5', { maxAssignLength: 0 }],
    ['a.robot --dryrun', { operands: ['a.robot', '--dryrun'] }],
    ['-- -a.robot', { operands: ['-a.robot'] }],
  ])('%s', (line, expected) => expect(changes(line)).toStrictEqual(expected));

  it.each([
    ['--Nothing', 'option --nothing not recognized'],
    ['--lo x', 'option --lo not a unique prefix'],
    ['--nam', 'option --name requires argument'],
    ['--dry=1', 'option --dryrun must not have an argument'],
    ['-Xz', 'option -z not recognized'],
    ['-N', 'option -N requires argument'],
    ['-L loud', "Invalid value for option '--loglevel': Invalid log level 'LOUD'."],
    ['-L info:debug', "Level in log 'DEBUG' is lower than execution level 'INFO'."],
    ['-W wide', "Invalid value for option '--consolewidth': Expected integer, got 'wide'."],
    ['--maxerrorlines 9', 'Expected integer bigger than 10, got 9.'],
    ['--randomize all:x', "Seed should be integer, got 'x'."],
    ['--tagstatlink a:b', "Expected format 'tag:link:title', got 'a:b'."],
    ['--console loud', "Invalid console output type 'loud'. Available 'VERBOSE', 'DOTTED', 'QUIET' and 'NONE'."],
  ])('refuses %s', (line, message) => expect(() => changes(line)).toThrow(message));

  it('puts ROBOT_OPTIONS first', () => {
    const from = sources({}, { ROBOT_OPTIONS: "-N default -G 'a b' --dryrun" });
    expect(changes('-N given -G c --nodryrun', from)).toEqual({ name: 'given', setTags: ['a b', 'c'] });
  });
});

describe('argument files', () => {
  it('are read in place, recursively', () => {
    const from = sources({
      '/work/a.txt': '\uFEFF# comment\r\n--name   An = example \r\n\r\n--doc=a b\r\n-A b.txt\r\nmy tests',
      '/work/b.txt': '-v X:1\n--dryrun',
    });
    expect(changes('-N early -v X:0 --Argument-File=a.txt more', from)).toEqual({
      name: 'An = example',
      doc: 'a b',
      variables: ['X:0', 'X:1'],
      dryRun: true,
      operands: ['my tests', 'more'],
    });
  });

  it('expand environment variables only when they ask for it', () => {
    const body = '--name $A-${A}-${B=none}-$$A\n${OFF=#} --dryrun';
    const from = sources({ '/work/on': `# expandvars: true\n${body}`, '/work/off': '--name $A' }, { A: 'x' });
    expect(changes('-Aon', from)).toEqual({ name: 'x-x-none-$A' });
    expect(changes('-Aoff', from)).toEqual({ name: '$A' });
  });

  it('may be UTF-16, as PowerShell writes them', () => {
    expect(changes('-A a', sources({ '/work/a': Buffer.from('\uFEFF-N Café', 'utf16le') }))).toEqual({ name: 'Café' });
  });

  it('come from standard input', () => {
    const from = { ...sources(), readStandardInput: () => new TextEncoder().encode('-N piped') };
    expect(changes('-A stdin', from)).toEqual({ name: 'piped' });
  });

  it.each([
    ['missing', "Opening argument file 'missing' failed: [Errno 2] No such file or directory: 'missing'"],
    ['loop', "Processing argument file 'loop' failed: It includes itself."],
    ['unset', "Processing argument file 'unset' failed: Variable 'X' does not exist."],
    ['latin', "Opening argument file 'latin' failed: The file must be saved as UTF-8."],
  ])('report %s', (name, message) => {
    const from = sources({
      '/work/loop': '-A loop',
      '/work/unset': '# expandvars: true\n-N $X',
      '/work/latin': new Uint8Array([0xe4]),
    });
    expect(() => changes(`-A ${name}`, from)).toThrow(message);
  });
});

describe('pasted commands', () => {
  it.each(['robot', '$ python3 -m robot', 'uv run robot', 'robopad run', ''])('may start with %j', (program) => {
    const { options, operands } = parseRobotCommand(`${program} -v "A:b c" \\\n  robot_tests\\x.robot`);
    expect([options.variables, operands]).toEqual([['A:b c'], ['robot_tests\\x.robot']]);
  });

  it('name an unclosed quote', () => {
    expect(() => splitShellWords("-N it's")).toThrow("Parsing '-N it's' failed: No closing quotation");
  });

  it('are written back without the defaults', () => {
    const line = parseRobotCommand("robot --task 'a b' -. -L trace:info -l none --norpa --randomize all:1 -W 78 x");
    expect(formatRobotCommand(line)).toBe(
      "robot --norpa --test 'a b' --randomize all:1 --log NONE --loglevel TRACE:INFO --console dotted x",
    );
    expect(optionsToWords(RUN_COMMAND, DEFAULT_RUN_OPTIONS)).toEqual([]);
  });

  it('keep any words through quoting', () => {
    const words = fc.array(fc.string({ unit: fc.constantFrom(...'a \'"\\\n$^`é') }));
    fc.assert(
      fc.property(words, (given) => void expect(splitShellWords(joinShellWords(given))).toEqual(given)),
      { seed: 1 },
    );
  });

  it("read the official playground's map", () => {
    expect(
      robotArgsToWords({ loglevel: 'DEBUG', include: ['a', 1], dryrun: true, nostatusrc: true, log: null }),
    ).toEqual(splitShellWords('--loglevel DEBUG --include a --include 1 --dryrun --nostatusrc --log NONE'));
    expect(robotArgsToWords({}).slice(0, 4)).toEqual(['--loglevel', 'TRACE:INFO', '--exclude', 'EXCL']);
    expect(() => robotArgsToWords({ name: {} })).toThrow("Option 'name' must be text, a number or a list of them.");
  });
});

describe('paths in values', () => {
  const disk = sources({
    '/work/lib/b.zip': '',
    '/work/lib/a.zip': '',
    '/work/lib/.c.zip': '',
    '/work/v:1.py': 'text',
  });

  it('expands patterns', () => {
    expect(expandPathPattern('l?b/*.zip', disk)).toEqual(['lib/a.zip', 'lib/b.zip']);
    expect(expandPathPattern('lib/*.jar', disk)).toEqual(['lib/*.jar']);
  });

  it('splits the module search path', () => {
    expect(resolvePythonPath(['lib/a*:/opt:C:/x', 'a:b;c'], disk)).toEqual([
      '/work/lib/a.zip',
      '/opt',
      'C:/x',
      '/work/a:b',
      '/work/c',
    ]);
  });

  it('splits arguments from a name at the first kind of separator', () => {
    expect(splitNameAndArguments('lib/a.zip;x:y;z', disk)).toEqual({ name: '/work/lib/a.zip', args: ['x:y', 'z'] });
    expect(splitNameAndArguments('C:\\v.py:x', disk)).toEqual({ name: 'C:\\v.py', args: ['x'] });
    expect(splitNameAndArguments('v:1.py', disk)).toEqual({ name: '/work/v:1.py', args: [] });
  });

  it('reads metadata from a file unless a space comes first', () => {
    expect(readMetadataOption('Key:v:1.py', disk)).toEqual(['Key', 'text']);
    expect(readMetadataOption('Key: v:1.py', disk)).toEqual(['Key', ' v:1.py']);
  });
});
