import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import axe from 'axe-core';
import { Key } from 'selenium-webdriver';
import { answerFileDialog, closeWindow, mainWindow, photograph, xdotool } from './desktop.js';
import {
  auditInPage,
  chooseInPage,
  dropInPage,
  findInPage,
  focusedInPage,
  invokeInPage,
  rowsInPage,
} from './page.js';
import { runCli, TODAY } from './programs.js';
import { openSession } from './session.js';
import { until } from './wait.js';

const MOST_TABS = 60;

/** WebKit's driver does not take a line break for the Enter key. */
const keys = (text) => text.replaceAll('\n', Key.RETURN);

/** The real window on a scratch data folder, driven as a user would drive it. */
class App {
  #options;
  #close;

  constructor(options) {
    this.#options = { today: TODAY, locale: 'en_US', size: [1280, 720], ...options };
    this.scratch = mkdtempSync(path.join(tmpdir(), 'pricedesk-'));
    this.dataDir = options.dataDir ?? this.path('data');
  }

  /** Starts the app, closing it first if it runs. The data stays; options may change. */
  async restart(options = {}) {
    await this.#close?.();
    Object.assign(this.#options, options);
    await this.launch();
    await this.#toPrices();
    await this.resize(...this.#options.size);
  }

  /** Closes the window as its user would, and waits for the program to end. */
  async quit() {
    await closeWindow();
    await this.#close();
    this.#close = undefined;
  }

  /** Starts the app, whatever it then shows. */
  async launch() {
    const { today, locale, env } = this.#options;
    ({ driver: this.driver, close: this.#close } = await openSession(['--data-dir', this.dataDir], {
      PRICEDESK_TODAY: today,
      LANGUAGE: locale,
      LC_ALL: `${locale}.UTF-8`,
      ...env,
    }));
  }

  async stop() {
    await this.#close?.();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }

  /** A path in the scratch folder. */
  path(name) {
    return path.join(this.scratch, name);
  }

  /** Writes a file into the scratch folder and returns its path. */
  write(name, content) {
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  /** Has LibreOffice save comma-separated text as a workbook, and returns its path. */
  workbook(name, csv) {
    const source = this.write(name.replace(/xlsx$/, 'csv'), csv);
    const flags = ['--headless', '--infilter=CSV:44,34,76', '--convert-to', 'xlsx', '--outdir'];
    execFileSync('soffice', [...flags, this.scratch, source], { stdio: 'ignore' });
    return this.path(name);
  }

  /** Runs `pricedesk-cli` on the same data folder and day. */
  cli(...args) {
    return runCli(['--data-dir', this.dataDir, ...args], { PRICEDESK_TODAY: this.#options.today });
  }

  /** Calls a command of the back end directly, to set a test up. `reload` shows the outcome. */
  async call(name, args = {}) {
    const { result, failure } = await this.driver.executeAsyncScript(invokeInPage, name, args);
    if (failure) throw new Error(`${name}: ${JSON.stringify(failure)}`);
    return result;
  }

  async reload() {
    await this.driver.navigate().refresh();
    await this.#toPrices();
  }

  /** Most tests begin on Prices, whichever screen the window opens on. Only `launch` leaves it on that. */
  async #toPrices() {
    const prices = await this.find('button', 'Prices', await this.find('navigation', 'Screens'));
    // Not the driver's click, which would take the focus along.
    await this.driver.executeScript((it) => it.getAttribute('aria-current') || it.click(), prices);
  }

  /** What has this role and name now. A string is the whole name or its start. */
  all(role, name = null, within = null) {
    const wanted = name instanceof RegExp ? { source: name.source, flags: name.flags } : name;
    return this.driver.executeScript(findInPage, role, wanted, within);
  }

  /** Waits for the first element with this role and name. The role `field` is any form control. */
  find(role, name, within) {
    return this.#with(role, name, within, (element) => element);
  }

  gone(role, name) {
    return until(`${role} "${name}" to go`, async () => (await this.all(role, name)).length === 0);
  }

  click(role, name, within) {
    return this.#with(role, name, within, async (element) => {
      if (!(await element.isEnabled())) return false;
      await element.click();
      return true;
    });
  }

  /** With the real pointer: on a busy machine, the driver's two clicks are too far apart to count as one. */
  async doubleClick(role, name) {
    const middle = (element) => {
      element.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2].map(Math.round);
    };
    const point = await this.driver.executeScript(middle, await this.find(role, name));
    await xdotool(
      'mousemove',
      '--window',
      await mainWindow(),
      ...point,
      'click',
      '--repeat',
      2,
      '--delay',
      40,
      1,
    );
  }

  /** Opens a screen from the sidebar. */
  async go(screen) {
    await this.click('button', screen, await this.find('navigation', 'Screens'));
    await this.find('heading', screen);
  }

  /** Replaces a field's text. */
  fill(label, text, within) {
    return this.#with('field', label, within, async (field) => {
      await this.driver.executeScript((it) => (it.focus(), it.select()), field);
      await field.sendKeys(text === '' ? Key.BACK_SPACE : keys(text));
      return true;
    });
  }

  /** Pastes text into a field, as if from the clipboard. */
  async paste(label, text) {
    const send = (field, text) => {
      const paste = new Event('paste', { bubbles: true, cancelable: true });
      field.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }));
    };
    await this.driver.executeScript(send, await this.find('field', label), text);
  }

  async value(label, within) {
    return (await this.find('field', label, within)).getProperty('value');
  }

  /** Chooses an option of a Select or a Combobox. */
  async choose(label, option, within) {
    const field = await this.find('combobox', label, within);
    if ((await field.getTagName()) === 'select') {
      await until(`option "${option}"`, () =>
        this.driver.executeScript(chooseInPage, field, option),
      );
    } else {
      await field.click();
      await until('the search box', () =>
        this.driver.executeScript(() => document.activeElement.matches('[cmdk-input]')),
      );
      await this.type(option);
      await this.click('option', option);
    }
  }

  /** Types into whatever has the focus. */
  async type(text) {
    await this.driver.actions().sendKeys(keys(text)).perform();
  }

  /** Presses keys one after another, named as X names them: `ctrl+k`, `Down`, `Return`. */
  async press(...keys) {
    await xdotool('key', '--delay', 40, ...keys);
  }

  /** The name of what has the focus. */
  focused() {
    return this.driver.executeScript(focusedInPage);
  }

  /** Presses Tab until the focus is on something whose name starts so. */
  async tabTo(name) {
    for (let tabs = 0; !(await this.focused()).startsWith(name); tabs++) {
      if (tabs === MOST_TABS) throw new Error(`Tab does not reach "${name}"`);
      await this.driver.actions().sendKeys(Key.TAB).perform();
    }
  }

  /** Waits for the focus to arrive at a field by itself, and types. */
  async typeInto(name, text) {
    await this.#until(`the focus on "${name}"`, async () => (await this.focused()) === name);
    await this.type(text);
  }

  /** The text of an element or of the window, with each run of spaces as one space. */
  async text(element = null) {
    const text = await this.driver.executeScript((it) => (it ?? document.body).innerText, element);
    return text.replace(/\s+/g, ' ').trim();
  }

  /** Waits for this text to be anywhere in the window. */
  see(text) {
    return this.#until(`the text "${text}"`, async () => {
      const shown = await this.text();
      return text instanceof RegExp ? text.test(shown) : shown.includes(text);
    });
  }

  /** The drawn rows of the table or grid with this label, each a list of its cells' texts. */
  rows(label) {
    return this.#until(`the table "${label}"`, async () => {
      const [table] = [...(await this.all('table', label)), ...(await this.all('grid', label))];
      return table && this.driver.executeScript(rowsInPage, table);
    });
  }

  /** Answers the system's open or save dialog. */
  chooseFile(file) {
    return answerFileDialog(file);
  }

  /** Tells the page that a file was dropped on it, as Tauri does. */
  dropFile(file) {
    return this.driver.executeScript(dropInPage, file);
  }

  async resize(width, height) {
    await until(`a window of ${width} by ${height}`, async () => {
      await xdotool('windowsize', await mainWindow(), width, height);
      return this.driver.executeScript(
        (w, h) => innerWidth === w && innerHeight === h,
        width,
        height,
      );
    });
  }

  async move(x, y) {
    await xdotool('windowmove', '--sync', await mainWindow(), x, y);
  }

  /** The window's place and size, as text. */
  async geometry() {
    return (await xdotool('getwindowgeometry', await mainWindow())).replace(/^.*\n/, '');
  }

  /** Shows `light` or `dark` without changing the setting. */
  async theme(name) {
    await this.driver.executeScript((it) => (document.documentElement.dataset.theme = it), name);
  }

  async screenshot(file) {
    mkdirSync(path.dirname(file), { recursive: true });
    await this.driver.executeAsyncScript((done) =>
      requestAnimationFrame(() => setTimeout(done, 250)),
    );
    await photograph(file);
  }

  /** The serious and critical findings of axe-core in the window as it is. */
  async audit() {
    await this.driver.executeScript(`if (!window.axe) { ${axe.source} }`);
    return this.driver.executeAsyncScript(auditInPage);
  }

  /** The same in both themes, ending in the light one. */
  async auditBothThemes() {
    const findings = [];
    for (const theme of ['dark', 'light']) {
      await this.theme(theme);
      findings.push(...(await this.audit()));
    }
    return findings;
  }

  #with(role, name, within, use) {
    return this.#until(`${role} "${name ?? ''}"`, async () => {
      const [element] = await this.all(role, name, within);
      return element && use(element);
    });
  }

  async #until(what, attempt) {
    try {
      return await until(what, attempt);
    } catch (error) {
      error.message += `. The window shows: ${(await this.text().catch(String)).slice(0, 1500)}`;
      throw error;
    }
  }
}

/** Options: `today`, `locale` (as `de_DE`), `size`, `dataDir` and `env`. */
export async function startApp(options = {}) {
  const app = new App(options);
  try {
    await app.restart();
    return app;
  } catch (error) {
    await app.stop();
    throw error;
  }
}
