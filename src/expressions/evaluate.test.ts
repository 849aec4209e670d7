import { describe, expect, it } from 'vitest';
import { DotDict } from '../values/containers/dict';
import { Declined } from '../values/declined';
import { PyObject } from '../values/value';
import { HiddenVariableError } from './errors';
import { evaluate } from './evaluate';
import { outcome, testScope, testWorld } from './fixtures/scope';
import { Interpreter } from './interpreter';

describe('$variables', () => {
  it('are the values themselves, apart from bare names and strings', () => {
    const scope = { ...testScope({ len: 'value', määrä: 2n }), names: new Map([['määrä', 10n]]) };
    expect(outcome("len($len), $määrä * määrä, '$len', f'{$len}'", scope)).toBe("(5, 20, '$len', 'value')");
  });

  it('must exist before anything is evaluated or even parsed', () => {
    const items = [1n];
    expect(() => evaluate('$items.clear() or True or $nope', testScope({ items }))).toThrow('no $nope');
    expect(() => evaluate('$nope +', testScope())).toThrow('no $nope');
    expect(items).toEqual([1n]);
  });

  it('are seen in comprehensions, and in the first iterable of a generator', () => {
    const scope = testScope({ x: 'ab' });
    expect(outcome('[$x + c for c in $x], list(c for c in $x)', scope)).toBe("(['aba', 'abb'], ['a', 'b'])");
  });

  it.each(['(lambda: $x)()', "list($x for _ in 'a')", "(lambda: [$x for _ in 'a'])()"])(
    'are hidden in %s',
    (source) => {
      expect(() => evaluate(source, testScope({ x: 1n }))).toThrow(new HiddenVariableError('x'));
    },
  );

  it.each(['$', '$$x', 'len($)', '$""', '$x $'])('%s is a syntax error', (source) => {
    expect(outcome(source, testScope({ x: 1n }))).toBe('SyntaxError: invalid syntax (<string>, line 1)');
  });

  it('make unfinished expressions fail in the tokenizer', () => {
    const scope = testScope({ x: 1n });
    expect(outcome('($x', scope)).toBe("TokenError: ('unexpected EOF in multi-line statement', (1, 0))");
    expect(outcome("$x + 'a", scope)).toBe("TokenError: ('unterminated string literal (detected at line 1)', (1, 6))");
  });

  it('give the same text new values each time', () => {
    expect([1n, 2n, 3n].map((x) => evaluate('[$x] + [0]', testScope({ x })))).toEqual([
      [1n, 0n],
      [2n, 0n],
      [3n, 0n],
    ]);
  });
});

describe('names', () => {
  it('import modules automatically, but not in lambdas and generators', () => {
    expect(outcome('[math.ceil(x) for x in [1.5]]')).toBe('[2]');
    expect(outcome('list(math.ceil(x) for x in [1.5])')).toBe("NameError: name 'math' is not defined");
    expect(outcome('OS.sep')).toBe("NameError: name 'OS' is not defined nor importable as module");
  });

  it('import explicit modules for every scope', () => {
    const scope = { ...testScope(), modules: ['math', 'os.path'] };
    expect(outcome('(lambda: (math.ceil(1.5), os.sep))()', scope)).toBe("(2, '/')");
    expect(outcome('1', { ...scope, modules: ['nonex.x'] })).toBe("ModuleNotFoundError: No module named 'nonex'");
  });

  it('are plain Python without variables', () => {
    const scope = { interpreter: new Interpreter(testWorld()), names: new Map([['base', null]]) };
    expect(outcome('base is None', scope)).toBe('True');
    expect(outcome('math', scope)).toBe("NameError: name 'math' is not defined");
    expect(outcome('$base', scope)).toBe('SyntaxError: invalid syntax (<string>, line 1)');
  });

  it('keep a walrus within its expression', () => {
    const scope = { ...testScope(), names: new Map([['a', 1n]]) };
    expect(outcome('(a := 2) + a', scope)).toBe('4');
    expect(outcome('a', scope)).toBe('1');
  });

  it('keep the state of modules within the run', () => {
    const [first, second] = [testScope(), testScope()];
    evaluate("setattr(builtins, 'foo', 'bar') or random.seed(1)", first);
    evaluate('random.seed(2)', second);
    expect(outcome('foo, random.random()', first)).toBe("('bar', 0.13436424411240122)");
    expect(outcome('foo', second)).toMatch(/^NameError/);
  });
});

describe('objects', () => {
  it('show themselves as in Python', () => {
    expect(outcome("(x for x in ''), lambda: 0")).toMatch(
      /^\(<generator object <genexpr> at 0x\w+>, <function <lambda> at 0x\w+>\)$/,
    );
  });
});

describe('the outside world', () => {
  it.each([
    ["os.environ['USER'], os.getenv('USER'), dict(os.environ)", "('ada', 'ada', {'USER': 'ada'})"],
    ["os.environ.setdefault('A', 'b') + os.path.expandvars('$A${USER}$NO')", "'bbada$NO'"],
    ["os.getcwd(), os.path.abspath('a/..'), os.path.expanduser('~/a')", "('/work', '/work', '/home/ada/a')"],
    ["os.path.isfile('notes.txt'), os.path.isdir('.'), os.path.exists('')", '(True, True, False)'],
    ["os.listdir(), os.path.getsize('notes.txt'), os.path.getmtime('notes.txt')", "(['notes.txt'], 4, 1.5)"],
    ["os.listdir('notes.txt')", "NotADirectoryError: [Errno 20] Not a directory: 'notes.txt'"],
    ["pathlib.Path('notes.txt').read_text(), pathlib.Path('x').exists()", "('hi\\n', False)"],
    ["pathlib.Path('x').read_bytes()", "FileNotFoundError: [Errno 2] No such file or directory: 'x'"],
    ['time.time(), time.gmtime().tm_yday, tempfile.gettempdir()', "(1718452800.25, 167, '/tmp')"],
  ])('%s', (source, expected) => {
    expect(outcome(source)).toBe(expected);
  });

  it('sleeps through the world', () => {
    const waits: number[] = [];
    const interpreter = new Interpreter({ ...testWorld(), block: (milliseconds) => waits.push(milliseconds) });
    evaluate('time.sleep(0.25)', { ...testScope(), interpreter });
    expect(waits).toEqual([250]);
  });
});

describe('declining', () => {
  it.each([
    ['subprocess.run', "the module 'subprocess'"],
    ['pantry.jam', "the module 'pantry'"],
    ['os.path.realpath', "'posixpath.realpath'"],
    ['open', "the built-in 'open'"],
    ["type('A', (), {})", "a class made with 'type'"],
    ["'\\N{BULLET}'", "the '\\N{...}' escape"],
    ["t'{1}'", 'a template string'],
    ['$half.from_number', "'float.from_number'"],
    ["''.__doc__", "the attribute '__doc__'"],
  ])('%s comes before any effect', (source, feature) => {
    const items = [1n];
    expect(() => evaluate(`$items.clear(), ${source}`, testScope({ items, half: 0.5 }))).toThrow(new Declined(feature));
    expect(items).toEqual([1n]);
  });

  it.each([
    ["'あ'.encode('Shift_JIS')", "the encoding 'Shift_JIS'"],
    ["re.compile(r'[\\N{BULLET}]')", "the '\\N{...}' escape"],
  ])('%s is found out while it runs', (source, feature) => {
    expect(() => evaluate(source, testScope())).toThrow(new Declined(feature));
  });

  it('is an ordinary failure once something has changed', () => {
    const run = () => evaluate('$items.pop(), int | str', testScope({ items: [1n] }));
    expect(run).toThrow(/a union of types .* had already changed a value/);
    expect(run).not.toThrow(Declined);
  });

  it('covers calls that are too long for the stack', () => {
    expect(outcome('max(*range(50000))')).toBe('49999');
    expect(() => evaluate('max(*range(300000))', testScope())).toThrow(Declined);
  });

  it('is not hidden by hasattr', () => {
    expect(() => evaluate("hasattr(math, 'gamma')", testScope())).toThrow(Declined);
  });

  it('leaves what Python lacks too as an error', () => {
    expect(outcome('math.sqr')).toBe("AttributeError: module 'math' has no attribute 'sqr'");
    expect(outcome("''.toUpperCase()")).toBe("AttributeError: 'str' object has no attribute 'toUpperCase'");
  });
});

describe('JavaScript', () => {
  const NAMES = 'constructor __proto__ prototype toString valueOf hasOwnProperty length typeName call apply'.split(' ');

  class Bare extends PyObject {
    readonly typeName = 'Bare';
  }

  it.each([
    "''",
    '[]',
    '{}',
    '1',
    '1.5',
    'None',
    '()',
    'len',
    'int',
    'math',
    '(lambda: 0)',
    'os.environ',
    'uuid.uuid4()',
    '$bare',
    '$dots',
  ])('cannot be reached through %s', (owner) => {
    const scope = testScope({ bare: new Bare(), dots: new DotDict() });
    for (const name of NAMES) {
      for (const source of [`(${owner}).${name}`, `getattr(${owner}, '${name}')`, `'{0.${name}}'.format(${owner})`]) {
        expect(outcome(source, scope), source).toMatch(/^(AttributeError|NotImplementedError): /);
      }
      expect(outcome(`(${owner})['${name}']`, scope)).toMatch(/^(TypeError|KeyError|NotImplementedError): /);
    }
  });

  it.each([...NAMES, 'globalThis', 'process', 'Function'])('has no name or module %s', (name) => {
    expect(outcome(name)).toMatch(/^NameError/);
    expect(outcome(`__import__('${name}')`)).toMatch(/^ModuleNotFoundError/);
    expect(outcome(`json.loads('{"${name}": 1}')`)).toBe(`{'${name}': 1}`);
  });
});

describe('limits', () => {
  it.each([
    ['a long chain', `${'1 + '.repeat(100_000)}1`],
    ['many signs', `${'-'.repeat(100_000)}1`],
    ['endless recursion', '(lambda f: f(f))(lambda f: f(f))'],
    ['recursion through built-ins', '(lambda f: f(f))(lambda f: max(map(f, [f])))'],
    ['recursion through eval', "eval(text := 'eval(text)')"],
    ['deep JSON', "json.loads('[' * 100000)"],
  ])('%s is a RecursionError', (_, source) => {
    expect(outcome(source)).toMatch(/^RecursionError: maximum recursion depth exceeded/);
  });

  it('allows deep recursion after a failure', () => {
    const scope = testScope();
    outcome('(lambda f: f(f))(lambda f: f(f))', scope);
    expect(outcome('(lambda f: f(f, 900))(lambda f, n: n and 1 + f(f, n - 1))', scope)).toBe('900');
  });

  it('refuses to skip more items than Python can count', () => {
    expect(outcome('itertools.islice(itertools.count(), 10 ** 30, None)')).toBe(
      'ValueError: Indices for islice() must be None or an integer: 0 <= x <= sys.maxsize.',
    );
  });

  it('refuses deep brackets as Python does', () => {
    expect(outcome(`${'('.repeat(200)}1${')'.repeat(200)}`)).toBe('1');
    expect(outcome('['.repeat(201))).toBe('SyntaxError: too many nested parentheses (<string>, line 1)');
  });

  it.each(['math.factorial(10 ** 9)', 'random.getrandbits(10 ** 12)', "int(decimal.Decimal('1e999999999'))"])(
    '%s is refused',
    (source) => {
      expect(outcome(source)).toMatch(/^MemoryError: .* exceed the limit/);
    },
  );
});
