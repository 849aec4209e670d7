/** Python listeners as the engine sees them. `robopad.listeners` imports and calls them. */
import type { Activity } from '../../../engine/listeners/activity';
import type { Listener, Notice } from '../../../engine/listeners/listener';
import { METHOD_NAMES } from '../../../engine/listeners/methods';
import type { Task } from '../../../engine/task';
import { PyTuple } from '../../../values/containers/tuple';
import type { Value } from '../../../values/value';
import { contentOf, Data } from '../bridge/wire';
import type { Python } from '../python';
import type { Mirrors } from './mirrors';

interface ListenerFacts extends Pick<Listener, 'name' | 'version' | 'priority'> {
  /** A `robopad.listeners.Listener`. */
  readonly code: Value;
  readonly methods: Readonly<Record<string, string>>;
}

export function importListener(python: Python, mirrors: Mirrors, name: string, args: readonly string[]): Listener {
  const facts = python.enter('listeners.import_listener', name, new PyTuple(args), new Data(METHOD_NAMES));
  return createListener(python, mirrors, contentOf(facts));
}

/** Those that a library's instance names in `ROBOT_LIBRARY_LISTENER`. */
export function libraryListeners(python: Python, mirrors: Mirrors, instance: Value): Listener[] {
  const described = python.enter('listeners.library_listeners', instance, new Data(METHOD_NAMES));
  return contentOf<ListenerFacts[]>(described).map((facts) => createListener(python, mirrors, facts));
}

function createListener(python: Python, mirrors: Mirrors, { code, methods, ...facts }: ListenerFacts): Listener {
  return {
    ...facts,
    methods: new Map(Object.entries(methods)),
    *call(method, notice, mayWait): Task<void> {
      const values = notice.kind === 'variables' ? new PyTuple(notice.args) : null;
      const args = [code, method, mirrors.message(() => describeNotice(mirrors, notice)), values];
      const released = mayWait
        ? yield* python.perform('listeners.notify', ...args)
        : python.enter('listeners.notify', ...args);
      if (released !== null) mirrors.release(contentOf(released));
    },
  };
}

/** Numbers stand for mirrors. */
function describeNotice(mirrors: Mirrors, notice: Notice): object {
  switch (notice.kind) {
    case 'start':
    case 'end':
      return describeActivity(mirrors, notice.activity);
    case 'logged':
    case 'reported':
      return { message: mirrors.refer({ family: 'result', target: notice.message }) };
    case 'library':
    case 'resource':
    case 'variables': {
      const importer = mirrors.refer({ family: 'data', target: notice.importer });
      if (notice.kind === 'variables') return { importer, path: notice.path };
      if (notice.kind === 'library')
        return { importer, library: mirrors.refer({ family: 'library', target: notice.library }) };
      return { importer, resource: mirrors.refer({ family: 'data', target: notice.resource }) };
    }
    case 'file':
      return { path: notice.path ?? null };
    case 'close':
      return {};
  }
}

function describeActivity(mirrors: Mirrors, activity: Activity): object {
  mirrors.placeData(activity);
  const { implementation } = activity;
  const both = {
    data: mirrors.refer({ family: 'data', target: activity.data }),
    result: mirrors.refer({ family: 'result', target: activity }),
  };
  switch (implementation?.kind) {
    case undefined:
      return both;
    case 'invalid':
      return { ...both, implementation: mirrors.refer({ family: 'invalid keyword', target: implementation }) };
    case 'library': {
      const owner = implementation.owner && mirrors.refer({ family: 'library', target: implementation.owner });
      return {
        ...both,
        owner,
        implementation: mirrors.refer({ family: 'library keyword', target: implementation.keyword }),
      };
    }
    case 'user': {
      const { data: suite } = suiteOf(activity);
      if ('resource' in suite) mirrors.setParent(suite.resource, { family: 'data', target: suite });
      const owner = mirrors.refer({ family: 'data', target: implementation.owner });
      return { ...both, owner, implementation: mirrors.refer({ family: 'data', target: implementation.keyword }) };
    }
  }
}

function suiteOf(activity: Activity): Activity {
  return 'resource' in activity.data || !activity.parent ? activity : suiteOf(activity.parent);
}
