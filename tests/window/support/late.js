/** Random numbers from 0 to below 1 that are the same for the same seed. It is also sent to the page. */
export function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Tauri sends each command with `fetch`, so holding that up delays the command and its answer. */
function delayInPage(random, least, most) {
  const pause = () =>
    new Promise((resume) => setTimeout(resume, least + random() * (most - least)));
  const promptFetch = window.fetch.bind(window);
  window.calls = { made: 0, answered: 0, overtaken: 0, latest: 0 };
  const { calls } = window;
  window.fetch = async (...request) => {
    const place = ++calls.made;
    await pause();
    const response = await promptFetch(...request);
    await pause();
    calls.answered += 1;
    if (place < calls.latest) calls.overtaken += 1;
    calls.latest = Math.max(calls.latest, place);
    return response;
  };
}

/**
 * Until the next start, each of the window's commands reaches the back end late, and its answer comes
 * back late: each by `least` to `most` milliseconds. Gives the way to ask how many were overtaken.
 */
export async function answerLate(app, { seed = 1, least = 0, most }) {
  await app.driver.executeScript(`(${delayInPage})((${seeded})(${seed}), ${least}, ${most})`);
  return () => app.driver.executeScript(() => window.calls);
}
