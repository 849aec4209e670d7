export { parse } from 'xpath';
