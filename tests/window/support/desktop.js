// What lies outside the page, where WebDriver does not reach.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { until } from './wait.js';

export async function xdotool(...args) {
  const { stdout } = await promisify(execFile)('xdotool', args.map(String));
  return stdout.trim();
}

/** The ids of the visible windows whose titles match. */
async function windows(title) {
  const found = await xdotool('search', '--onlyvisible', '--name', title).catch(() => '');
  return found.split('\n').filter(Boolean);
}

export function mainWindow() {
  return until('the window', async () => (await windows('^Pricedesk$')).at(-1));
}

/** Saves a picture of the window, with ImageMagick: WebDriver's own needs a compositor. */
export async function photograph(file) {
  await promisify(execFile)('import', ['-silent', '-window', await mainWindow(), file]);
}

async function fileDialog() {
  const main = await mainWindow();
  const owner = await xdotool('getwindowpid', main);
  const own = await xdotool('search', '--onlyvisible', '--pid', owner);
  return own.split('\n').find((id) => id !== main);
}

/** Types a path into the system's open or save dialog, and confirms it. */
export async function answerFileDialog(file) {
  const dialog = await until('a file dialog', fileDialog);
  await until('the file dialog to close', async () => {
    if (!(await fileDialog())) return true;
    await xdotool('windowactivate', '--sync', dialog, 'key', 'ctrl+l', 'ctrl+a');
    await xdotool('type', '--delay', 5, file);
    // GTK ignores Return while it is still completing the path.
    for (let tries = 0; tries < 8; tries++) {
      await sleep(500);
      if (!(await fileDialog())) return true;
      if (tries % 2 === 0) await xdotool('key', 'Return');
    }
  });
}

/** Asks the window manager to close the window, and waits for its program to end. */
export async function closeWindow() {
  const main = await mainWindow();
  const owner = await xdotool('getwindowpid', main);
  await xdotool('windowactivate', '--sync', main, 'key', 'alt+F4');
  const state = () => readFile(`/proc/${owner}/stat`, 'utf8').catch(() => ') Z');
  await until('the program to end', async () => (await state()).includes(') Z'));
}
