type Drink = 'tea' | 'espresso' | 'latte';

const PRICES: Record<Drink, number> = { tea: 2, espresso: 3, latte: 5 };

export default class Basket {
  private readonly drinks: Drink[] = [];

  /** Puts drinks in the basket. */
  add(drink: Drink, count = 1): void {
    if (count < 1) throw new Error('Order at least one.');
    this.drinks.push(...Array(count).fill(drink));
  }

  summary(): { drinks: Drink[]; total: number } {
    const total = this.drinks.reduce((sum, drink) => sum + PRICES[drink], 0);
    return { drinks: this.drinks, total };
  }
}
