import { describe, expect, it } from 'vitest';
import { repr } from '../../values/repr';
import { setCommandLineVariables } from './builtin';
import { failureOf, startScopes } from './fixtures/scopes';
import type { VariableScopes } from './scopes';

const seen = (scopes: VariableScopes) => (scopes.current.has('${x}') ? scopes.current.get('${x}') : undefined);

describe('scopes', () => {
  it('hide local variables from called keywords', () => {
    const { scopes } = startScopes();
    scopes.startTest();
    scopes.setTest('${x}', 'test');
    scopes.current.set('${x}', 'local');
    scopes.startKeyword();
    expect(seen(scopes)).toBe('test');
    scopes.endKeyword();
    expect(seen(scopes)).toBe('local');
    scopes.endTest();
    expect(seen(scopes)).toBeUndefined();
  });

  it.each(['setTest', 'setSuite', 'setGlobal'] as const)('let %s replace the callers’ local variables', (set) => {
    const { scopes } = startScopes({ '${x}': "'suite'" });
    scopes.startTest();
    scopes.setTest('${x}', 'test');
    scopes.current.set('${x}', 'local');
    scopes.startKeyword();
    scopes[set]('${x}', 'new');
    scopes.endKeyword();
    expect(seen(scopes)).toBe('new');
    scopes.endTest();
    expect(seen(scopes)).toBe(set === 'setTest' ? 'suite' : 'new');
  });

  it('give child suites only what is set for them', () => {
    const { scopes } = startScopes();
    const inChild = () => {
      scopes.startSuite();
      const value = seen(scopes);
      scopes.endSuite();
      return value;
    };
    scopes.setSuite('${x}', 'all', { children: true });
    expect(inChild()).toBe('all');
    scopes.setSuite('${x}', 'own');
    expect(inChild()).toBeUndefined();
    scopes.startSuite();
    scopes.setSuite('${x}', 'top', { top: true });
    expect(seen(scopes)).toBeUndefined();
    scopes.endSuite();
    expect(seen(scopes)).toBe('top');
  });

  it('keep a suite setup’s test variables for the teardown', () => {
    const { scopes } = startScopes({ '${x}': "'suite'" });
    scopes.setTest('${x}', 'setup');
    scopes.startTest();
    expect(seen(scopes)).toBe('suite');
    scopes.endTest();
    expect(seen(scopes)).toBe('setup');
  });

  it('show a keyword variable to called keywords but not to the caller', () => {
    const { scopes } = startScopes();
    scopes.startKeyword();
    scopes.setKeyword('${x}', 'PASS');
    scopes.startKeyword();
    expect(seen(scopes)).toBe('PASS');
    scopes.endKeyword();
    scopes.endKeyword();
    expect(seen(scopes)).toBeUndefined();
  });

  it('import over built-in variables, and over others only when told to', () => {
    const { scopes } = startScopes({ '${x}': "'first'" });
    scopes.startTest();
    scopes.importVariables([
      ['X', 'second'],
      ['tempdir', '/mine'],
    ]);
    expect([seen(scopes), scopes.current.get('${TEMPDIR}')]).toEqual(['first', '/mine']);
    scopes.current.set('${x}', 'local');
    scopes.importDefinitions([{ name: '${x}', values: ['third'], source: undefined, line: 1 }]);
    expect(seen(scopes)).toBe('third');
  });
});

describe('global variables', () => {
  it.each([
    ['x', "''"],
    ['x:a:b', "'a:b'"],
    ['x: int:7', '7'],
    ['x: int', "' int'"],
    ['x: Secret:hush', 'Secret(value=<secret>)'],
  ])('read --variable %s', (option, expected) => {
    const { scopes } = startScopes();
    setCommandLineVariables(scopes, [option]);
    expect(repr(scopes.current.get('${x}'))).toBe(expected);
  });

  it.each([
    ['x: bad:1', "Invalid command line variable '${x: bad}': Unrecognized type 'bad'."],
    ['x: int:a', "Command line variable '${x: int}' got value 'a' that cannot be converted to integer."],
  ])('refuse --variable %s', (option, message) => {
    expect(failureOf(() => setCommandLineVariables(startScopes().scopes, [option]))).toBe(message);
  });

  it('tell of the run', () => {
    const { variables } = startScopes();
    expect(variables.replaceString('${LOG FILE} ${DEBUG FILE} ${OPTIONS.console_width} ${OPTIONS.include}${\\n}')).toBe(
      '/project/log.html NONE 78 []\n',
    );
  });
});
