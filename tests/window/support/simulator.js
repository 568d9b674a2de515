import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { program, TODAY } from './programs.js';

/** Runs `pricedesk-simulator` on a free port. Gives its addresses and credentials, and `stop`. */
export async function startSimulator(...flags) {
  const args = ['--json', '--port', '0', '--today', TODAY, ...flags];
  const child = spawn(program('pricedesk-simulator'), args, {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  for await (const line of createInterface(child.stdout)) {
    return { ...JSON.parse(line), stop: () => (child.kill(), ended) };
  }
  throw new Error('pricedesk-simulator ended without printing its address');
}
