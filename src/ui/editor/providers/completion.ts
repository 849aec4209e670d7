import type { Completion } from '../../../language/protocol';
import { useActiveEditor } from '../active-editor';
import { language } from '../analysis/worker';
import { languages } from '../monaco';
import { fromPosition, toEdit, toRange } from '../positions';
import { codeMarkdown, documentationMarkdown } from './markdown';

const { CompletionItemKind: Kind } = languages;

const KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  section: Kind.Module,
  setting: Kind.Property,
  control: Kind.Keyword,
  keyword: Kind.Function,
  argument: Kind.Field,
  value: Kind.EnumMember,
  variable: Kind.Variable,
  library: Kind.Class,
  file: Kind.File,
};

interface Item extends languages.CompletionItem {
  readonly path: string;
  readonly completion: Completion;
}

export const completionProvider: languages.CompletionItemProvider = {
  triggerCharacters: ['{', '[', '*', '.', '/', '=', '$'],

  async provideCompletionItems({ uri: { path } }, position) {
    const completions = (await language.ask('completions', path, fromPosition(position))) ?? [];
    // An argument is mostly free text, so Enter and Tab take a suggestion for it only once the user has picked one.
    const isFreeText = completions.every(({ kind }) => kind === 'argument' || kind === 'value');
    useActiveEditor
      .getState()
      .active?.view.updateOptions({ suggest: { selectionMode: isFreeText ? 'never' : 'always' } });
    return { suggestions: completions.map((completion) => toItem(completion, path)) };
  },

  async resolveCompletionItem(item: Item) {
    const { label, detail } = item.completion;
    const description = await language.ask('describeCompletion', item.path, label, detail);
    if (description === undefined) return item;
    const documentation = documentationMarkdown(description);
    const value = `${codeMarkdown(description.signature).value}\n\n${documentation.value}`;
    return { ...item, documentation: { ...documentation, value } };
  },
};

function toItem(completion: Completion, path: string): Item {
  const { label, kind, range, text, snippet, detail, rank, extraEdits } = completion;
  return {
    path,
    completion,
    label: { label, description: detail },
    kind: KINDS[kind],
    range: toRange(range),
    insertText: text,
    // Monaco lets Enter accept any snippet, even a plain END that is typed in full.
    insertTextRules:
      snippet && /[$\n\\]/.test(text) ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    sortText: `${String(rank).padStart(6, '0')}${label}`,
    additionalTextEdits: extraEdits?.map(toEdit),
  };
}
