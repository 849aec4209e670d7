import type { Interpreter } from '../interpreter';
import type { PyModule } from '../module';
import { createBase64 } from './base64';
import { createCollections } from './collections';
import { createCopy } from './copy';
import { createDatetime } from './datetime';
import { createDecimal } from './decimal';
import { createFunctools } from './functools';
import { createHashlib } from './hashlib';
import { createHtml } from './html';
import { createItertools } from './itertools';
import { createJson } from './json';
import { createMath } from './math';
import { createOperator } from './operator';
import { createOs } from './os';
import { createOsPath } from './os-path';
import { createPathlib } from './pathlib';
import { createRandom } from './random';
import { createRe } from './re';
import { createRobot } from './robot';
import { createStatistics } from './statistics';
import { createString } from './string';
import { createSys } from './sys';
import { createTempfile } from './tempfile';
import { createTextwrap } from './textwrap';
import { createTime } from './time';
import { createUrllib } from './urllib';
import { createUuid } from './uuid';

type CreateModule = (interpreter: Interpreter) => PyModule;

/** The native modules. Each run makes its own when it first needs one. */
export const MODULES: ReadonlyMap<string, CreateModule> = new Map(
  Object.entries<CreateModule>({
    base64: createBase64,
    collections: createCollections,
    copy: createCopy,
    datetime: createDatetime,
    decimal: createDecimal,
    functools: createFunctools,
    hashlib: createHashlib,
    html: createHtml,
    itertools: createItertools,
    json: createJson,
    math: createMath,
    operator: createOperator,
    os: createOs,
    pathlib: createPathlib,
    posixpath: ({ world }) => createOsPath(world),
    random: createRandom,
    re: createRe,
    robot: createRobot,
    statistics: createStatistics,
    string: createString,
    sys: createSys,
    tempfile: createTempfile,
    textwrap: createTextwrap,
    time: createTime,
    urllib: createUrllib,
    uuid: createUuid,
  }),
);
