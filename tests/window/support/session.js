import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Builder } from 'selenium-webdriver';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { APP } from './programs.js';
import { until } from './wait.js';

/** Starts the app under WebKit's WebDriver. `close` ends both. */
export async function openSession(args, env, binary = APP) {
  if (!process.env.PRICEDESK_DESKTOP) throw new Error('Run this under scripts/with-desktop.');
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}`;
  const server = spawn('WebKitWebDriver', [`--port=${port}`], {
    env: { ...process.env, ...env, TAURI_WEBVIEW_AUTOMATION: 'true' },
    stdio: ['ignore', 'ignore', process.env.PRICEDESK_STDERR ? 'inherit' : 'ignore'],
    // A process group of its own, so that the app ends with it whatever state it is in.
    detached: true,
  });
  await once(server, 'spawn');
  const exited = once(server, 'exit');
  const end = () => server.exitCode ?? server.signalCode ?? process.kill(-server.pid, 'SIGKILL');
  process.once('exit', end);

  let driver;
  async function close() {
    await driver?.quit().catch(() => undefined);
    process.off('exit', end);
    end();
    await exited;
  }

  try {
    await until('WebKitWebDriver', async () => (await fetch(`${url}/status`)).ok);
    const launched = Date.now();
    driver = await new Builder()
      .usingServer(url)
      .withCapabilities({ browserName: 'wry', 'webkitgtk:browserOptions': { binary, args } })
      .build();
    await driver.manage().setTimeouts({ script: 170_000 });
    return { driver, close, launched };
  } catch (error) {
    await close();
    throw error;
  }
}
