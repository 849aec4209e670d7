/** What `robot.running` and `robot.model` ask of the engine. */
import { parseUserArguments } from '../../../engine/arguments/user-arguments';
import { buildResource } from '../../../engine/building/build-resource';
import { buildSuite } from '../../../engine/building/build-suite';
import { suiteFromTree } from '../../../engine/building/from-tree';
import { languagesFromOptions } from '../../../engine/building/languages';
import { suiteNameFromPath } from '../../../engine/building/suite-name';
import { DataError } from '../../../engine/errors';
import { keywordsMatching, suiteFileOwner } from '../../../engine/keywords/owner';
import { setField, setItems, setResultField } from '../../../engine/listeners/edits';
import { type ModelObject, partNamed } from '../../../engine/listeners/model-shapes';
import type { Problem } from '../../../engine/model';
import { DEFAULT_RUN_OPTIONS, type RunOptions } from '../../../engine/options/run-options';
import { ENGLISH, findLanguage } from '../../../syntax/languages';
import { parse } from '../../../syntax/parse';
import { matchesAnyTagPattern } from '../../../text/tags';
import { joinErrors } from '../../../text/wording';
import { str } from '../../../values/repr';
import type { Services } from '../bridge/bridge';
import { contentOf, Data } from '../bridge/wire';
import type { Surroundings } from '../python';
import { defaultsFrom, type WrittenDefaults } from './defaults';
import type { Draft, Mirrors } from './mirrors';
import { describeArguments, partsOf } from './subjects';

export function modelServices(mirrors: Mirrors, surroundings: Surroundings): Services {
  const { host } = surroundings;
  const report = (problem: Problem): void => surroundings.log?.report(problem);
  const lend = (target: ModelObject): string => mirrors.message(() => mirrors.refer({ family: 'data', target }));
  return {
    describe_mirrored: (id) => mirrors.message(() => mirrors.referAnew(Number(id))),
    refresh_mirrored: (id) => mirrors.message(() => mirrors.refer(mirrors.subject(Number(id)))),
    get_part(id, name, start) {
      const owner = mirrors.subject(Number(id));
      const items = partsOf(owner, str(name)).slice(Number(start));
      for (const { target } of items) mirrors.setParent(target, owner);
      return mirrors.message(() => items.map((item) => mirrors.refer(item)));
    },
    set_field(id, name, data): void {
      const [{ family, target }, field, value] = [mirrors.subject(Number(id)), str(name), contentOf<unknown>(data)];
      if (family === 'data') setField(surroundings.run, target, field, value);
      else if (family === 'result') setResultField(target, field, value);
      else if (family === 'invalid keyword' && field === 'error')
        target.error = value === null ? undefined : `${value}`;
      mirrors.noteSeen(Number(id), field);
    },
    set_part(id, name, data): void {
      const owner = mirrors.subject(Number(id));
      const { items, ...range } = contentOf<{ items: (Draft | number)[]; start?: number; count?: number }>(data);
      const part = owner.family === 'data' ? partNamed(owner.target, str(name)) : undefined;
      if (owner.family !== 'data' || !part) return;
      setItems(surroundings.run, owner.target, part, mirrors.adoptInto(owner, items), range);
    },
    library_instance(id) {
      const subject = mirrors.subject(Number(id));
      return subject.family === 'library' ? subject.target.library.instance() : null;
    },
    match_keywords(data, name) {
      const names = contentOf<string[]>(data);
      const resource = { source: undefined, doc: '', imports: [], variables: [], languages: [] };
      const blank = { source: undefined, line: undefined, args: { parameters: [] }, doc: '', tags: [], body: [] };
      const owner = suiteFileOwner({ ...resource, keywords: names.map((own) => ({ ...blank, name: own })) });
      return new Data(keywordsMatching(owner, str(name)).map((keyword) => owner.keywords.indexOf(keyword)));
    },
    describe_language(name) {
      const language = findLanguage(str(name));
      return language && new Data({ ...language, headers: [...language.headers], settings: [...language.settings] });
    },
    match_tags: (tags, patterns) => matchesAnyTagPattern(contentOf(tags), contentOf(patterns)),
    suite_name: (path, extension) =>
      suiteNameFromPath(str(path), 'file', extension === null ? undefined : str(extension)),
    parse_arguments(cells) {
      const { spec, errors } = parseUserArguments(contentOf(cells));
      if (errors.length > 0) throw new DataError(`Invalid argument specification: ${joinErrors(errors)}`);
      return new Data(describeArguments(spec));
    },
    suite_from_text(text, defaults, names) {
      const languages = languagesFromOptions(contentOf(names));
      const tree = parse(str(text), { kind: 'suite', languages });
      return lend(
        suiteFromTree(tree, { source: undefined }, defaultsFrom(contentOf<WrittenDefaults>(defaults)), report).suite,
      );
    },
    suite_from_files(paths, settings) {
      const options = { ...DEFAULT_RUN_OPTIONS, ...contentOf<Partial<RunOptions>>(settings) };
      return lend(buildSuite(contentOf(paths), options, host, report));
    },
    resource_from_file: (path) => lend(buildResource(str(path), [ENGLISH], host, report)),
  };
}
