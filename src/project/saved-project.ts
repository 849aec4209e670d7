import * as v from 'valibot';
import type { FileContent, Project } from './project';

const SavedFile = v.union([
  v.object({ path: v.string(), text: v.string() }),
  v.object({ path: v.string(), base64: v.pipe(v.string(), v.base64()) }),
]);

const SavedProject = v.object({
  version: v.literal(1),
  name: v.string(),
  files: v.array(SavedFile),
  openFile: v.optional(v.string()),
  runSettings: v.object({
    commandLine: v.array(v.string()),
    environment: v.array(v.tuple([v.string(), v.string()])),
  }),
});

const SavedText = v.pipe(v.string(), v.parseJson(), SavedProject);

export function writeSavedProject({ name, files, openFile, runSettings }: Project): string {
  return JSON.stringify({ version: 1, name, files: [...files].map(writeFile), openFile, runSettings });
}

/** `undefined` when the text is damaged or from a later version. */
export function readSavedProject(text: string): Project | undefined {
  const parsed = v.safeParse(SavedText, text);
  if (!parsed.success) return undefined;
  const { name, files, openFile, runSettings } = parsed.output;
  return { name, files: new Map(files.map(readFile)), openFile, runSettings };
}

function writeFile([path, content]: [string, FileContent]): v.InferOutput<typeof SavedFile> {
  if (typeof content === 'string') return { path, text: content };
  return { path, base64: btoa(Array.from(content, (byte) => String.fromCharCode(byte)).join('')) };
}

function readFile(file: v.InferOutput<typeof SavedFile>): [string, FileContent] {
  return [file.path, 'text' in file ? file.text : Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0))];
}
