import type { Host } from '../../../engine/host';
import { KeywordFailure } from '../../../engine/running/failure';
import { NotReady } from '../../../engine/task';
import { typeError } from '../../../values/errors';
import { repr } from '../../../values/repr';
import type { Value } from '../../../values/value';
import { toElement } from '../source';
import { XmlElement } from '../tree/element';
import { findByPath } from './element-path';
import { evaluateXpath, type XPathPackage } from './full-xpath';
import { makeNodeSetsLinear } from './linear-node-sets';

export interface Target {
  readonly source: Value;
  readonly xpath: string;
}

/** Paths that mean the same to ElementTree and to XPath, so that they need not wait for the package. */
const PLAIN_PATH = /^(?:\.\/\/(?:\*|\p{L}[\p{L}\d_-]*)|(?:\.\/)?(?:(?:\*|\p{L}[\p{L}\d_-]*)(?:\/(?!$)|$))+)$/u;

/** Finds what keywords' `source` and `xpath` arguments name. It may throw `NotReady`, so search before any change. */
export class Finder {
  #package: XPathPackage | undefined;

  constructor(readonly lxml: boolean) {}

  root(source: Value, host: Host): XmlElement {
    return toElement(source, this.lxml, host);
  }

  /** Elements, and in lxml mode also texts and the values of attributes. */
  matches({ source, xpath }: Target, host: Host): Value[] {
    const root = this.root(source, host);
    if (!xpath) throw new KeywordFailure('No xpath given.');
    if (xpath === '.') return [root];
    if (!this.lxml || PLAIN_PATH.test(xpath)) return findByPath(root, xpath);
    const result = evaluateXpath(this.#loaded(host), root, xpath, 'XPathSyntaxError');
    if (!Array.isArray(result)) throw notAnElement(xpath, result);
    return result;
  }

  match(target: Target, host: Host): Value {
    const found = this.matches(target, host);
    if (found[0] === undefined || found.length > 1)
      throw new KeywordFailure(describeMatches(found.length, target.xpath));
    return found[0];
  }

  elements(target: Target, host: Host): XmlElement[] {
    return this.matches(target, host).map((match) => requireElement(target.xpath, match));
  }

  element(target: Target, host: Host): XmlElement {
    return requireElement(target.xpath, this.match(target, host));
  }

  evaluate(element: XmlElement, expression: string, host: Host): Value {
    return evaluateXpath(this.#loaded(host), element, expression, 'XPathEvalError');
  }

  #loaded(host: Host): XPathPackage {
    if (this.#package) return this.#package;
    throw new NotReady(async () => {
      this.#package = await host.loadPackage('xpath');
      makeNodeSetsLinear(this.#package);
    });
  }
}

export function describeMatches(count: number, xpath: string): string {
  const amount = ['No element', 'One element'][count] ?? `Multiple elements (${count})`;
  return `${amount} matching '${xpath}' found.`;
}

function requireElement(xpath: string, match: Value): XmlElement {
  if (match instanceof XmlElement) return match;
  throw notAnElement(xpath, match);
}

function notAnElement(xpath: string, result: Value): Error {
  return typeError(`Xpath '${xpath}' gave ${repr(result)}, which is not an element. Use 'Evaluate Xpath' to get it.`);
}
