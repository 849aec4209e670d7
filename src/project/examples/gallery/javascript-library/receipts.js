/**
 * Writes an amount as it is printed on a receipt.
 * @param {number} amount
 * @returns {string}
 */
export function formatEuros(amount) {
  return amount.toLocaleString('en', { style: 'currency', currency: 'EUR' });
}

/**
 * @param {string} drink
 * @param {number} milliseconds
 * @returns {Promise<string>}
 */
export async function brew(drink, milliseconds = 100) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  return `a cup of ${drink}`;
}
