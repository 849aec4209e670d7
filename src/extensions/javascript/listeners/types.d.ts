/** The types of listeners, which `robopad.d.ts` exports. */

/** A part of the test data. Setting a property changes what is run. To change a list, assign a new one. */
interface Data {
  source?: string;
  line?: number;
  /** Absent in the root suite. */
  readonly parent?: SuiteData | TestData | UserKeywordData | ResourceData | StepData | BranchData | IterationData;
}

/** Where data is assigned, a plain object with only some of the properties makes a new one. */
export type Draft<Item> = Item extends unknown
  ? { readonly [Key in Exclude<keyof Item, 'parent'>]?: Drafted<Item[Key]> }
  : never;
type Drafted<Value> = Value extends readonly (infer Item extends { readonly type: string })[]
  ? readonly Draft<Item>[]
  : Value extends { readonly type: string }
    ? Draft<Value>
    : Value;

interface WithBody extends Data {
  get body(): readonly StepData[];
  set body(steps: readonly Draft<StepData>[]);
}

interface WithFixtures extends Data {
  get setup(): CallData | undefined;
  set setup(call: Draft<CallData> | undefined);
  get teardown(): CallData | undefined;
  set teardown(call: Draft<CallData> | undefined);
}

export interface SuiteData extends WithFixtures {
  readonly type: 'SUITE';
  readonly parent?: SuiteData;
  name: string;
  doc: string;
  metadata: Readonly<Record<string, string | number>>;
  readonly resource: ResourceData;
  get suites(): readonly SuiteData[];
  set suites(suites: readonly Draft<SuiteData>[]);
  get tests(): readonly TestData[];
  set tests(tests: readonly Draft<TestData>[]);
}

export interface TestData extends WithBody, WithFixtures {
  readonly type: 'TEST';
  readonly parent: SuiteData;
  name: string;
  doc: string;
  tags: readonly string[];
  timeout?: string;
  template?: string;
}

export interface UserKeywordData extends WithBody, WithFixtures {
  readonly type: 'USER KEYWORD';
  readonly parent: ResourceData;
  name: string;
  /** As in `[Arguments]`. */
  args: readonly string[];
  doc: string;
  tags: readonly string[];
  timeout?: string;
}

/** A resource file, or the same parts of a suite file. */
export interface ResourceData extends Data {
  readonly type: 'RESOURCE FILE';
  doc: string;
  get imports(): readonly ImportData[];
  set imports(imports: readonly Draft<ImportData>[]);
  get variables(): readonly VariableData[];
  set variables(variables: readonly Draft<VariableData>[]);
  get keywords(): readonly UserKeywordData[];
  set keywords(keywords: readonly Draft<UserKeywordData>[]);
}

export interface ImportData extends Data {
  readonly type: 'LIBRARY' | 'RESOURCE' | 'VARIABLES';
  name: string;
  args: readonly unknown[];
  alias?: string;
}

export interface VariableData extends Data {
  readonly type: 'VARIABLE';
  name: string;
  values: readonly string[];
}

export interface CallData extends Data {
  readonly type: 'KEYWORD';
  name: string;
  /** A text is a cell, in which variables are replaced. Any other value is passed on as it is. */
  args: readonly unknown[];
  assign: readonly string[];
}

export interface ForData extends WithBody {
  readonly type: 'FOR';
  assign: readonly string[];
  flavor: 'IN' | 'IN RANGE' | 'IN ENUMERATE' | 'IN ZIP';
  values: readonly string[];
  start?: string;
  mode?: string;
  fill?: string;
}

export interface WhileData extends WithBody {
  readonly type: 'WHILE';
  condition?: string;
  limit?: string;
  onLimit?: string;
  onLimitMessage?: string;
}

export interface IterationData extends WithBody {
  readonly type: 'ITERATION';
  readonly assign: Readonly<Record<string, string>>;
}

export interface BlockData extends Data {
  readonly type: 'IF/ELSE ROOT' | 'TRY/EXCEPT ROOT';
  get branches(): readonly BranchData[];
  set branches(branches: readonly Draft<BranchData>[]);
}

export interface BranchData extends WithBody {
  readonly type: 'IF' | 'ELSE IF' | 'ELSE' | 'TRY' | 'EXCEPT' | 'FINALLY';
  condition?: string;
  patterns?: readonly string[];
  patternType?: string;
  assign?: string;
}

export interface GroupData extends WithBody {
  readonly type: 'GROUP';
  name: string;
}

export interface VarData extends Data {
  readonly type: 'VAR';
  name: string;
  values: readonly string[];
  scope?: string;
  separator?: string;
}

export interface StatementData extends Data {
  readonly type: 'RETURN' | 'BREAK' | 'CONTINUE' | 'ERROR';
  values?: readonly string[];
}

export type StepData = CallData | ForData | WhileData | BlockData | GroupData | VarData | StatementData;

interface Result {
  /** `NOT SET` until it has ended. Set in an `end` method, it counts as if it had ended so. */
  status: 'PASS' | 'FAIL' | 'SKIP' | 'NOT RUN' | 'NOT SET';
  message: string;
  /** With its suites, or with its library or resource file. */
  readonly fullName: string;
  readonly source?: string;
  readonly line?: number;
  readonly startTime: Date;
  /** In milliseconds, once it has ended. */
  readonly elapsed?: number;
  readonly setup?: KeywordResult;
  readonly teardown?: KeywordResult;
}

export interface SuiteResult extends Result {
  readonly type: 'SUITE';
  readonly parent?: SuiteResult;
  readonly name: string;
  doc: string;
  metadata: Readonly<Record<string, string | number>>;
  /** Those that have started so far. */
  readonly suites: readonly SuiteResult[];
  readonly tests: readonly TestResult[];
  readonly statistics: { readonly passed: number; readonly failed: number; readonly skipped: number };
}

export interface TestResult extends Result {
  readonly type: 'TEST';
  readonly parent: SuiteResult;
  readonly name: string;
  doc: string;
  tags: readonly string[];
  /** Emptied after `endTest`. */
  readonly body: readonly (KeywordResult | StepResult | LoggedMessage)[];
}

export interface KeywordResult extends Omit<StepResult, 'type'> {
  readonly type: 'KEYWORD' | 'SETUP' | 'TEARDOWN';
  readonly name: string;
  readonly owner?: string;
  args: readonly string[];
  readonly assign: readonly string[];
  doc: string;
  tags: readonly string[];
}

/** A control structure. It also has the properties of its data, as they were when it started. */
export interface StepResult extends Result {
  readonly type: Exclude<(StepData | BranchData | IterationData)['type'], 'KEYWORD'>;
  readonly parent: SuiteResult | TestResult | KeywordResult | StepResult;
  readonly body: readonly (KeywordResult | StepResult | LoggedMessage)[];
}

export interface LoggedMessage {
  readonly type: 'MESSAGE';
  readonly parent?: TestResult | KeywordResult | StepResult;
  /** `undefined` removes the message. */
  text: string | undefined;
  level: 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'FAIL' | 'SKIP';
  html: boolean;
  readonly time: Date;
}

export interface ImportedLibrary {
  /** Its alias, if it has one. */
  readonly name: string;
  readonly originalName: string;
  readonly keywords: readonly string[];
  /** The one that belongs to the running test or suite. */
  readonly instance: unknown;
}

export interface LibraryKeyword {
  readonly name: string;
  readonly doc: string;
  readonly tags: readonly string[];
  readonly source?: string;
  readonly line?: number;
  readonly library?: ImportedLibrary;
}

export interface InvalidKeyword {
  readonly name: string;
  /** `undefined` lets the call pass. */
  error: string | undefined;
}

/** The arguments of each pair of `start` and `end` methods that are called for steps. */
interface StepArguments {
  /** For any step that the listener has no more specific method for. */
  BodyItem: [data: StepData | BranchData | IterationData, result: KeywordResult | StepResult];
  Keyword: [data: CallData, result: KeywordResult];
  UserKeyword: [data: CallData, implementation: UserKeywordData, result: KeywordResult];
  LibraryKeyword: [data: CallData, implementation: LibraryKeyword, result: KeywordResult];
  InvalidKeyword: [data: CallData, implementation: InvalidKeyword, result: KeywordResult];
  For: [data: ForData, result: StepResult];
  ForIteration: [data: IterationData, result: StepResult];
  While: [data: WhileData, result: StepResult];
  WhileIteration: [data: IterationData, result: StepResult];
  If: [data: BlockData, result: StepResult];
  IfBranch: [data: BranchData, result: StepResult];
  Try: [data: BlockData, result: StepResult];
  TryBranch: [data: BranchData, result: StepResult];
  Group: [data: GroupData, result: StepResult];
  Var: [data: VarData, result: StepResult];
  Return: [data: StatementData, result: StepResult];
  Break: [data: StatementData, result: StepResult];
  Continue: [data: StatementData, result: StepResult];
  Error: [data: StatementData, result: StepResult];
}

type StepMethods = {
  [Name in keyof StepArguments as `${'start' | 'end'}${Name}`]?: (...args: StepArguments[Name]) => void;
};

/** The methods for steps and messages cannot be async. The others can. */
export interface Listener extends StepMethods {
  /** The higher, the earlier it is called. By default 0. */
  readonly priority?: number;
  startSuite?(data: SuiteData, result: SuiteResult): unknown;
  endSuite?(data: SuiteData, result: SuiteResult): unknown;
  startTest?(data: TestData, result: TestResult): unknown;
  endTest?(data: TestData, result: TestResult): unknown;
  logMessage?(message: LoggedMessage): void;
  /** For execution errors, and for what is logged outside tests and keywords. */
  message?(message: LoggedMessage): void;
  libraryImport?(library: ImportedLibrary, importer: ImportData): unknown;
  resourceImport?(resource: ResourceData, importer: ImportData): unknown;
  variablesImport?(file: { readonly source: string; readonly args: readonly unknown[] }, importer: ImportData): unknown;
  /** `undefined` when no output file is written. */
  outputFile?(path: string | undefined): unknown;
  logFile?(path: string): unknown;
  reportFile?(path: string): unknown;
  xunitFile?(path: string): unknown;
  debugFile?(path: string): unknown;
  /** When the run ends, or when the library that brought it goes out of scope. */
  close?(): unknown;
}
