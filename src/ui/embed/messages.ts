/** What an embed and the page around it say to each other. docs/sharing.md promises all of it. */
import * as v from 'valibot';
import { DataError } from '../../engine/errors';
import { tidyPath } from '../../project/file-paths';
import { LIMITS } from '../../project/links/limits';
import { firstToOpen, toProjectFiles } from '../../project/links/linked-files';
import type { Project } from '../../project/project';
import type { RunReport } from './run-report';

export const API_VERSION = 1;

const Id = v.optional(v.union([v.string(), v.number()]));
export type RequestId = v.InferOutput<typeof Id>;

/** Has Robopad's mark. Other messages to the frame, such as those of slide tools, are none of its business. */
const Marked = v.object({ robopad: v.unknown(), id: v.fallback(Id, undefined) });

const Content = v.union([v.string(), v.instance(Uint8Array)]);
/** Not `v.record`, which drops files with names such as `constructor`. */
const Files = v.pipe(
  v.custom<object>((files) => Object.prototype.toString.call(files) === '[object Object]'),
  v.transform((files) => Object.entries(files)),
  v.array(v.tuple([v.string(), Content])),
);

const Request = v.variant('type', [
  v.object({
    type: v.literal('load'),
    id: Id,
    files: Files,
    name: v.optional(v.string(), ''),
    open: v.optional(v.string()),
    options: v.optional(v.pipe(v.array(v.string()), v.maxLength(LIMITS.optionWords)), []),
  }),
  v.object({ type: v.literal('run'), id: Id }),
  v.object({ type: v.literal('stop') }),
]);

export type Request = { readonly type: 'load'; readonly project: Project } | { readonly type: 'run' | 'stop' };

export type Reply =
  | { readonly type: 'ready' | 'loaded' }
  | ({ readonly type: 'result' } & RunReport)
  | { readonly type: 'error'; readonly message: string };

/** `undefined` for a message that is not meant for Robopad. */
export function readMark(data: unknown): v.InferOutput<typeof Marked> | undefined {
  const marked = v.safeParse(Marked, data);
  return marked.success ? marked.output : undefined;
}

/** Throws a DataError that says what is wrong with the message. */
export function readRequest(data: unknown): Request {
  if (readMark(data)?.robopad !== API_VERSION) throw new DataError(`'robopad' must be the version, ${API_VERSION}.`);
  const parsed = v.safeParse(Request, data, { abortEarly: true });
  if (!parsed.success) throw new DataError(`'${parsed.issues[0].path?.[0].key}' is missing or invalid.`);
  const request = parsed.output;
  if (request.type !== 'load') return { type: request.type };
  const files = toProjectFiles(request.files);
  const openFile = request.open === undefined ? firstToOpen([...files.keys()]) : tidyPath(request.open);
  if (openFile !== undefined && !files.has(openFile)) throw new DataError(`'open' names none of the files.`);
  const runSettings = { commandLine: request.options, environment: [] };
  return { type: 'load', project: { name: request.name, files, openFile, runSettings } };
}
