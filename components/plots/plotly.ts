// Plotly, with the code that speaks its language. Neither is needed for a page's first script.
export { default as plotly } from 'plotly.js/lib/core';
export * from './plotly-figure';
