/** Hands out `s1-s2-t3` ids as suites and tests start. */
export class IdCounter {
  private readonly open = [{ prefix: '', suites: 0, tests: 0 }];

  startSuite(): string {
    const parent = this.open.at(-1);
    const id = parent ? `${parent.prefix}s${++parent.suites}` : '';
    this.open.push({ prefix: `${id}-`, suites: 0, tests: 0 });
    return id;
  }

  endSuite(): void {
    this.open.pop();
  }

  startTest(): string {
    const parent = this.open.at(-1);
    return parent ? `${parent.prefix}t${++parent.tests}` : '';
  }
}
