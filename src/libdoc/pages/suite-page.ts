import type { SuiteOverview, TestOverview } from '../suites/overview';
import { countOf, type StepLine, wordsOf } from '../suites/wording';
import { navigationItem, type PageOptions, page, tagButtons } from './page';
import { type Html, html } from './template';

/** By default the title is the name of the top suite. */
export function suitePage(
  suites: readonly SuiteOverview[],
  options: PageOptions & { readonly title?: string },
): string {
  const [top] = suites;
  const navigation = suites.map(({ name, tests }, suite) => [
    navigationItem(suiteId(suite), name),
    tests.map((test, index) => navigationItem(testId(suite, index), test.name, testId(suite, index))),
  ]);
  const content = { navigation: html`${navigation}`, main: html`${suites.map(suiteSection)}` };
  return page({ title: options.title || (top?.name ?? ''), facts: top ? [countOf(top)] : [], ...content }, options);
}

function suiteId(suite: number): string {
  return `s${suite + 1}`;
}

function testId(suite: number, test: number): string {
  return `${suiteId(suite)}-t${test + 1}`;
}

function suiteSection(suite: SuiteOverview, index: number): Html {
  const { fullName, metadata, fixtures, tests } = suite;
  const rows = metadata.map(([name, value]) => html`<dt>${name}</dt><dd class="text">${{ html: value }}</dd>`);
  return html`<section id="${suiteId(index)}"><h2>${fullName} <small>${countOf(suite)}</small></h2>
<div class="text">${suite}</div>
${rows.length > 0 && html`<dl class="rows">${rows}</dl>`}${stepBlock(fixtures)}
${tests.map((test, position) => testEntry(test, testId(index, position), fullName))}</section>\n`;
}

function testEntry(test: TestOverview, id: string, suiteName: string): Html {
  const { name, tags, timeout, steps } = test;
  return html`<article id="${id}" data-entry="${id}" data-within="${suiteName}">
<h3><a href="#${id}">${name}</a>${timeout && html` <small>Timeout ${timeout}</small>`}${tagButtons(tags)}</h3>
<div class="text">${test}</div>
${stepBlock(steps)}</article>\n`;
}

function stepBlock(steps: readonly StepLine[]): Html | false {
  const words = wordsOf(steps).map(({ type, text }) => (type ? html`<span class="${type}">${text}</span>` : text));
  return steps.length > 0 && html`<pre>${words}</pre>`;
}
