export { startApp } from './app.js';
export { program, runCli, TODAY } from './programs.js';
export { answerLate, seeded } from './late.js';
export { until } from './wait.js';
export { startSimulator } from './simulator.js';
export { pdfText, sheetLines } from './files.js';
