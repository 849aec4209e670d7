// The few parts of Monaco that late-features.ts needs and that its package has no types for.
declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: {
    initialize(overrides: object): {
      readonly _services: { get(id: unknown): unknown; set(id: unknown, to: unknown): void };
      createInstance(feature: unknown): unknown;
    };
  };
}

declare module 'monaco-editor/platform/instantiation/common/extensions' {
  export function getSingletonServiceDescriptors(): (readonly [id: unknown, descriptor: unknown])[];
}

declare module 'monaco-editor/editor/browser/editorExtensions' {
  export const EditorExtensionsRegistry: { getEditorContributions(): { readonly id: string }[] };
}

declare module 'monaco-editor/editor/contrib/semanticTokens/browser/documentSemanticTokens' {
  export const DocumentSemanticTokensFeature: unknown;
}

declare module 'monaco-editor/editor/contrib/suggest/browser/suggestController';
declare module 'monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands';
