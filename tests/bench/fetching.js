import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { program } from '../window/support/programs.js';
import { cli, emptyData, faster, race, run } from './measure.js';

/** Fetching and storing a list from a simulator that takes 100 ms a call. */
export async function* fetching() {
  const simulator = spawn(
    program('pricedesk-simulator'),
    '--json --offers 5000 --delay-ms 100'.split(' '),
  );
  try {
    const [announced] = await once(createInterface(simulator.stdout), 'line');
    const { url, token_url, client_id, client_secret } = JSON.parse(announced);
    const secrets = { PRICEDESK_CLIENT_ID: client_id, PRICEDESK_CLIENT_SECRET: client_secret };
    const words =
      `fetch prices --adobe-url ${url} --token-url ${token_url} --region NA --segment COM --currency USD --month 202601`.split(
        ' ',
      );
    const times = await race(3, {
      ours: () => run(cli(emptyData('data'), ...words), secrets),
      serial: () => run(cli(emptyData('data'), ...words, '--parallel', 1), secrets),
    });
    yield faster('Fetch 5,000 offers', times.ours, ['one page at a time', times.serial], 5);
  } finally {
    simulator.kill();
  }
}
