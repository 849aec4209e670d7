export { joinPlainly, modifyPlainly, readResultBytes, writePlain } from '../../src/results/plain-result';
