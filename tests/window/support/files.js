import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

/** A PDF's text, with each run of spaces as one space. */
export function pdfText(file) {
  return execFileSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8' }).replace(
    /\s+/g,
    ' ',
  );
}

/** The lines of a workbook's first sheet, as LibreOffice shows it. */
export function sheetLines(file) {
  const folder = `${file}.shown`;
  const format = 'csv:Text - txt - csv (StarCalc):44,34,76';
  execFileSync('soffice', ['--headless', '--convert-to', format, '--outdir', folder, file], {
    stdio: 'ignore',
  });
  return readFileSync(path.join(folder, `${path.parse(file).name}.csv`), 'utf8')
    .trim()
    .split('\n');
}
