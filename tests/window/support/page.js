// Functions that run inside the page. Each is sent as source, so it can use nothing outside itself.

/** The visible elements with this role and name, within an open dialog if there is one. */
export function findInPage(role, name, within) {
  const fields = 'input, select, textarea, [role=combobox]';
  const native = {
    button: 'button',
    cell: 'td',
    checkbox: '[type=checkbox]',
    columnheader: 'th',
    combobox: 'select',
    heading: 'h1, h2, h3',
    listitem: 'li',
    main: 'main',
    navigation: 'nav',
    radio: '[type=radio]',
    region: 'section',
    complementary: 'aside',
    row: 'tr',
    table: 'table',
    textbox: 'input, textarea',
  }[role];
  const selector =
    role === 'field' ? fields : `[role=${role}]${native ? `, :is(${native}):not([role])` : ''}`;
  const tidy = (text) => text.replace(/\s+/g, ' ').trim();
  const nameOf = (element) =>
    tidy(
      element.getAttribute('aria-label') ??
        (
          document.getElementById(element.getAttribute('aria-labelledby')) ??
          element.labels?.[0] ??
          element
        ).innerText,
    );
  const visible = [...(within ?? document).querySelectorAll(selector)].filter(
    (element) => element.getClientRects().length > 0 && !element.closest('[aria-hidden=true]'),
  );
  if (name === null) return visible;
  if (name.source)
    return visible.filter((it) => new RegExp(name.source, name.flags).test(nameOf(it)));
  const exact = visible.filter((element) => nameOf(element) === name);
  return exact.length > 0 ? exact : visible.filter((element) => nameOf(element).startsWith(name));
}

/** The text of each cell in the drawn rows of a table or grid, without its headers. */
export function rowsInPage(table) {
  return [...table.querySelectorAll('tr, [role=row]')]
    .map((row) => [...row.querySelectorAll('td, [role=gridcell]')])
    .filter((cells) => cells.length > 0)
    .map((cells) => cells.map((cell) => cell.innerText.replace(/\s+/g, ' ').trim()));
}

/** Chooses from a `<select>`, whose own list is drawn by the system and not by the page. */
export function chooseInPage(select, label) {
  const options = [...select.options];
  const option =
    options.find((it) => it.text === label) ?? options.find((it) => it.text.startsWith(label));
  if (!option) return false;
  select.value = option.value;
  select.dispatchEvent(new Event('change', { bubbles: true }));
  return true;
}

export function invokeInPage(name, args, done) {
  window.__TAURI_INTERNALS__.invoke(name, args).then(
    (result) => done({ result }),
    (failure) => done({ failure }),
  );
}

export function dropInPage(file) {
  const event = 'tauri://drag-drop';
  const listeners = window.__internal_unstable_listeners_object_id__[event];
  const payload = { paths: [file], position: { x: 0, y: 0 } };
  for (const id of Object.getOwnPropertyNames(listeners)) {
    window.__TAURI_INTERNALS__.runCallback(listeners[id].handlerId, { event, id, payload });
  }
}

export function auditInPage(done) {
  window.axe
    .run({ resultTypes: ['violations'], preload: false })
    .then(({ violations }) =>
      done(
        violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) =>
            nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
          ),
      ),
    );
}

export function focusedInPage() {
  const it = document.activeElement;
  const name =
    it.ariaLabel ?? it.labels?.[0]?.innerText ?? (it === document.body ? '' : it.innerText);
  return name.replace(/\s+/g, ' ').trim();
}
