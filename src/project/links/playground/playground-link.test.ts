import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import LZString from 'lz-string';
import { describe, expect, test } from 'vitest';
import { DataError } from '../../../engine/errors';
import { createDownload } from '../download';
import { readPlaygroundLink } from './playground-link';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const LINK = fixture('playground-link.txt');
const pack = (content: unknown) => LZString.compressToEncodedURIComponent(JSON.stringify(content));
const named = (...names: string[]) => pack({ files: names.map((fileName) => ({ fileName, content: '' })) });

/** Reads a link in a web that has only these files. */
function read(form, value, web = {}) {
  const request = async (url) => new Response(web[url.href], { status: url.href in web ? 200 : 404 });
  return readPlaygroundLink(form, value, { page: 'https://pad.test/app/', download: createDownload(request) });
}

const CONFIG = {
  name: 'Shop',
  description: 'about.md',
  files: [{ fileName: 'hidden.robot', hidden: true }, { fileName: 'tests/a b.robot' }, { fileName: 'logo.png' }],
  robotArgs: { include: ['smoke'] },
};
const SHOP = {
  name: 'Shop',
  files: new Map<string, unknown>([
    ['hidden.robot', 'hidden'],
    ['tests/a b.robot', 'päivää'],
    ['logo.png', Uint8Array.of(137, 0, 255)],
    ['README.md', '# Shop'],
  ]),
  openFile: 'tests/a b.robot',
  runSettings: { commandLine: ['--include', 'smoke'], environment: [] },
};

const shopAt = (folder: string, config: unknown = CONFIG) => ({
  [`${folder}/config.json`]: typeof config === 'string' ? config : JSON.stringify(config),
  [`${folder}/about.md`]: '# Shop',
  [`${folder}/hidden.robot`]: 'hidden',
  [`${folder}/tests/a%20b.robot`]: 'päivää',
  [`${folder}/logo.png`]: Uint8Array.of(137, 0, 255),
});

const EXAMPLES = {
  'https://robotframework.org/live/Examples/index.json': JSON.stringify([{ name: 'Shop', dir: 'The Shop' }]),
  ...shopAt('https://robotframework.org/live/Examples/The%20Shop'),
};

describe('codeProject', () => {
  test('has the files, hidden ones too, the description and the options', async () => {
    expect(await read('codeProject', LINK)).toEqual({
      project: {
        name: 'Hello',
        files: new Map([
          ['words.resource', '*** Variables ***\n${WORD}    päivää\n'],
          ['hello.robot', '*** Test Cases ***\n'],
          ['README.md', 'Says *hello*.'],
        ]),
        openFile: 'hello.robot',
        runSettings: { commandLine: ['--loglevel', 'DEBUG', '--include', 'smoke'], environment: [] },
      },
      remarks: [],
    });
  });

  test('a plus may arrive as a space', async () => {
    expect(LINK).toContain('+');
    expect(await read('codeProject', LINK.replaceAll('+', ' '))).toEqual(await read('codeProject', LINK));
  });

  test("without options it gets the official playground's", async () => {
    const { name, runSettings } = (await read('codeProject', named('a.robot'))).project;
    expect(name).toBe('Shared project');
    expect(runSettings.commandLine.join(' ')).toBe(
      '--loglevel TRACE:INFO --exclude EXCL --skip SKIP --removekeywords tag:REMOVE --flattenkeywords tag:FLAT',
    );
  });

  test('says what it asks for and does not get', async () => {
    const wishes = { robotVersion: '6.1', requirements: ['a', 'b'], robotArgs: { nonsense: 1 } };
    expect((await read('codeProject', pack({ files: [], ...wishes }))).remarks).toEqual([
      'It asks for Robot Framework 6.1; Robopad behaves as 7.4.',
      "It asks for packages that Robopad does not install: 'a' and 'b'.",
      'Its run options were left out (option --nonsense not recognized).',
    ]);
  });

  test.each([
    ['7.4.2', 0],
    ['v7.4', 0],
    ['latest', 0],
    ['7.40', 1],
    ['v5.0', 1],
    [6.1, 1],
  ])('version %j gets %i remarks', async (robotVersion, count) => {
    expect((await read('codeProject', pack({ files: [], robotVersion }))).remarks).toHaveLength(count);
  });

  const changes = [
    { fileName: 'tests/a b.robot', content: 'changed' },
    { fileName: 'new.resource', content: 'new' },
  ];
  const derived = pack({ name: 'Shop', derivedProject: true, files: changes });

  test('a derived project gets the rest from its example', async () => {
    const files = new Map(SHOP.files).set('tests/a b.robot', 'changed').set('new.resource', 'new');
    expect(await read('codeProject', derived, EXAMPLES)).toEqual({ project: { ...SHOP, files }, remarks: [] });
  });

  test('a derived project opens without its example, and says so', async () => {
    const { project, remarks } = await read('codeProject', derived);
    expect([...project.files.values()]).toEqual(['changed', 'new']);
    expect(remarks).toEqual([
      "Only the files that were changed in the official example 'Shop' are here. There is no file at https://robotframework.org/live/Examples/index.json.",
    ]);
  });

  test('cut anywhere inside its content, it is explained', async () => {
    for (let length = 0; length < LINK.length - 6; length++) {
      await expect(read('codeProject', LINK.slice(0, length))).rejects.toThrow('It is cut off or damaged.');
    }
  });

  test('any text is either read or refused with a reason', async () => {
    const isHandled = fc.asyncProperty(fc.nat(LINK.length), fc.string(), (at, noise) =>
      read('codeProject', LINK.slice(0, at) + noise + LINK.slice(at + 1)).then(
        ({ project }) => project.files.size > 0,
        (error) => error instanceof DataError,
      ),
    );
    await fc.assert(isHandled, { seed: 1, numRuns: 300 });
  });

  test.each([
    [pack(1), 'It does not hold a project.'],
    [pack({ files: [{ content: '' }] }), "It does not hold a project: 'files.0.fileName' is missing or invalid."],
    [named('a/../../b.robot'), "One of its files cannot be used. '../b.robot' is outside the project."],
    [named('a.robot', './a.robot'), "There is already a file named 'a.robot'."],
    ['A'.repeat(1_000_001), 'It is longer than the limit of 1,000,000 characters.'],
    [fixture('oversized-link.txt'), 'It holds more than the limit of 20,000,000 bytes.'],
  ])('refuses link %#', async (link, reason) => {
    await expect(read('codeProject', link)).rejects.toThrow(reason);
  });
});

describe('a folder with a config.json', () => {
  const FOLDER = 'https://host.test/shop';

  test.each([
    ['code-url', FOLDER, shopAt(FOLDER)],
    ['code-url', `${FOLDER}/`, shopAt(FOLDER)],
    ['code-url', `${FOLDER}/config.json`, shopAt(FOLDER)],
    ['code-url', FOLDER, shopAt(FOLDER, `\ufeff${JSON.stringify(CONFIG)}`)],
    ['code-url', '../shop', shopAt('https://pad.test/shop')],
    ['code-gh-url', 'https://github.com/u/r', shopAt('https://raw.githubusercontent.com/u/r/main')],
    ['code-gh-url', 'https://github.com/u/r/tree/dev/a/b', shopAt('https://raw.githubusercontent.com/u/r/dev/a/b')],
    ['example', 'Shop', EXAMPLES],
  ])('opens from ?%s=%s', async (form, value, web) => {
    expect(await read(form, value, web)).toEqual({ project: SHOP, remarks: [] });
  });

  test('a missing description and unmet wishes are remarks', async () => {
    const web = shopAt(FOLDER, { ...CONFIG, description: 'gone.md', robotVersion: '5.0', requirements: ['requests'] });
    expect((await read('code-url', FOLDER, web)).remarks).toEqual([
      `Its description was left out. There is no file at ${FOLDER}/gone.md.`,
      'It asks for Robot Framework 5.0; Robopad behaves as 7.4.',
      "It asks for packages that Robopad does not install: 'requests'.",
    ]);
  });

  test('a file that is not in UTF-8 is converted, and named', async () => {
    const web = {
      ...shopAt(FOLDER),
      [`${FOLDER}/config.json`]: Buffer.from(`\uFEFF${JSON.stringify(CONFIG)}`, 'utf16le'),
      [`${FOLDER}/about.md`]: Buffer.from('\ufeff# Shop', 'utf16le'),
      [`${FOLDER}/tests/a%20b.robot`]: Buffer.from('päivää', 'latin1'),
    };
    expect(await read('code-url', FOLDER, web)).toEqual({
      project: SHOP,
      remarks: [
        "Converted from UTF-16 to UTF-8: 'config.json' and 'about.md'.",
        "Not UTF-8, so read as Windows-1252 (check the accented letters): 'tests/a b.robot'.",
      ],
    });
  });

  const listing = (...names: string[]) => shopAt(FOLDER, { files: names.map((fileName) => ({ fileName })) });

  test.each([
    [`There is no file at ${FOLDER}/config.json.`, 'code-url', FOLDER, {}],
    [`There is no file at ${FOLDER}/gone.robot.`, 'code-url', FOLDER, listing('gone.robot')],
    [`${FOLDER}/config.json is not valid JSON.`, 'code-url', FOLDER, shopAt(FOLDER, '<html>')],
    ["format: 'files' is missing or invalid.", 'code-url', FOLDER, shopAt(FOLDER, {})],
    ["'../up.robot' is outside the project.", 'code-url', FOLDER, listing('../up.robot')],
    ['the limit of 2,000 files.', 'code-url', FOLDER, listing(...Array(2001).fill('a'))],
    ['it names no folder.', 'code-url', '', {}],
    ['is not an http or https address.', 'code-url', 'file:///shop', {}],
    ['is not of the form https://github.com/', 'code-gh-url', FOLDER, {}],
    ["The official playground has no example named 'Zoo'.", 'example', 'Zoo', EXAMPLES],
  ])('is refused: %s', async (reason, form, value, web) => {
    await expect(read(form, value, web)).rejects.toThrow(reason);
  });
});
