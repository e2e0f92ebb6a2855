// All that the plots need for a comparison. It is fetched beside Plotly, after the first script.
export { frequencyCurvesOf, timeCurvesOf } from './curves';
export { ErrorMarks } from './ErrorMarks';
