import { DECIMAL_TYPE } from '../../values/numbers/decimal';
import { ROUNDINGS } from '../../values/numbers/decimal/rounding';
import { PyModule } from '../module';

export function createDecimal(): PyModule {
  return new PyModule('decimal', {
    inC: { Decimal: DECIMAL_TYPE, ...Object.fromEntries(ROUNDINGS.map((name) => [name, name])) },
  });
}
