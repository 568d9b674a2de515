import { spawnSync } from 'node:child_process';
import path from 'node:path';

const target = process.env.CARGO_TARGET_DIR ?? path.join(import.meta.dirname, '../../../target');

/** The day that tests run on, unless they name another. */
export const TODAY = '2026-03-16';

export const APP = path.resolve(process.env.PRICEDESK_BIN ?? path.join(target, 'debug/pricedesk'));

/** Where one of the workspace's other programs is. */
export function program(name) {
  return path.join(path.dirname(APP), name);
}

/** Runs `pricedesk-cli` to its end. */
export function runCli(args, env = {}) {
  const { status, stdout, stderr, error } = spawnSync(program('pricedesk-cli'), args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, PRICEDESK_TODAY: TODAY, ...env },
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
