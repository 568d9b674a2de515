// The four jobs that Pricedesk is for, each from an empty data folder and with no help from outside the window.
import { expect, onTestFinished, test } from 'vitest';
import { pdfText, sheetLines, startApp, startSimulator } from './support/index.js';

const DISTRIBUTOR = `Example Distribution: Adobe prices for March 2026

Part Number,Product Description,Reseller Price,Currency
65304578CA01A12,Acrobat Pro,420.00,EUR
65304578CA02A12,Acrobat Pro,365.00,EUR
65304479CA01A12,Photoshop,400.00,EUR
`;
const EMAIL = 'Use code SPRING_10 for 10% off Acrobat Pro until 30 April 2026.';

async function start(options) {
  const app = await startApp(options);
  onTestFinished(() => app.stop());
  return app;
}

const totals = async (app) => app.text(await app.find('region', 'Totals'));

// 365.00 plus 20% less 10% is 394.20, and 90 of 365 days of that are 97.20. The cost is 0.90 a day.
test('a reseller with a workbook and a code from an e-mail quotes 12 seats in mid-term', async () => {
  const app = await start();
  await app.click('button', 'Open a price list');
  await app.chooseFile(app.workbook('march.xlsx', DISTRIBUTOR));
  await app.fill('Rule percentage', '20\n');
  await app.fill('Promo code', 'SPRING_10');
  await app.click('button', 'Type it in');
  await app.fill('Paste the e-mail', EMAIL);
  await app.see('Found the code, the discount, the last day, and the products.');
  await app.click('button', 'Save');
  await app.find('columnheader', 'With SPRING_10');
  await app.click('button', 'Add to quote');

  await app.fill('Customer', 'Paper Lantern Studio');
  await app.fill('Anniversary', '06/14/2026');
  await app.fill('Quantity, line 1', '12');
  await expect.poll(() => totals(app)).toMatch(/Cost €972.00 .* Customer pays €1,166.40/);
  await app.click('button', 'Export PDF');
  await app.fill('Company name', 'Example Licensing\n');
  await app.chooseFile(app.path('quote'));
  await app.see('Saved quote.pdf');

  const text = pdfText(app.path('quote.pdf'));
  expect(text).toMatch(/Paper Lantern Studio.*Acrobat Pro .* 12 97\.20 1,166\.40/);
  expect(text).not.toMatch(/972\.00|328\.50|365\.00/);
});

test('a distributor fetches, sees what changed, and quotes a renewal with a thin margin', async () => {
  const adobe = await startSimulator();
  onTestFinished(adobe.stop);
  const app = await start();
  await app.click('button', 'Connect an account');
  await app.choose('Service', 'Adobe at another address');
  await app.fill('API address', adobe.url);
  await app.fill('Token address', adobe.token_url);
  await app.fill('Client ID', adobe.client_id);
  await app.fill('Client secret', adobe.client_secret);
  await app.click('button', 'Save');
  await app.click('button', 'Fetch');
  await app.choose('Default rule', 'Off street');
  await app.fill('Rule percentage', '8\n');

  await app.go('Changes');
  await app.click('button', 'Fetch February 2026');
  await expect.poll(() => app.rows('Offers repriced')).not.toEqual([]);

  await app.go('Customers');
  await app.click('button', 'Sync, export and hand over');
  await app.click('menuitem', 'Sync from Adobe');
  await app.click('radio', 'Renewals');
  const margins = async () => (await app.rows('Renewals')).map((row) => parseFloat(row[5]));
  await expect.poll(margins).toHaveLength(9);
  const due = await margins();
  await app.fill('Margin below', '8');
  // A margin that is not known may be thin too.
  const thin = due.filter((margin) => !(margin >= 8));
  expect(thin.length).toBeLessThan(due.length);
  await expect.poll(margins).toEqual(thin);

  const [customer, , , cost, price] = (await app.rows('Renewals'))[0];
  await app.click('button', 'Quote the renewal');
  await app.click('button', 'Check with Adobe');
  await app.see('Adobe agrees with every line.');
  expect(customer).toContain(await app.value('Customer'));
  expect(await totals(app)).toContain(`Cost by Adobe ${cost}`);
  expect(await totals(app)).toContain(`Customer pays ${price}`);
  await app.go('Customers');
  await expect.poll(margins).toEqual(thin);
});

test('a billing administrator fills last month’s price file and checks the invoice', async () => {
  const app = await start();
  const theirs = app.workbook(
    'cloudblue.xlsx',
    `Billing period,Subscription period,MPN,Vendor ID,Fee type,Lower limit,Rating attribute,Price level hint,Price effective date,Price currency,Wholesale price,Retail price,Recommended wholesale price,Recommended retail price,Wholesale SKU,Retail SKU
1 year(s),1 year(s),65304578CA,VA-1,Recurring,1,,,2026-02-01,EUR,410.5,480.5,,,W-1,R-1
1 year(s),1 year(s),65304578CA,VA-1,Recurring,10,,,2026-02-01,EUR,360.5,420.5,,,W-2,R-2
1 year(s),1 year(s),65309999CA,VA-1,Recurring,1,,,2026-02-01,EUR,10.5,12.5,,,W-3,R-3
`,
  );
  const invoice = app.workbook(
    'invoice.xlsx',
    `Order Number,Line Item,Charge Type,SKU,Quantity,Product Price,Ext Price,Charge Start Date,Charge End Date,Currency,Reseller Name,Ship To Name
9001,10,INVOICE,65304578CA02A12,10,365,900,16-Mar-2026,13-Jun-2026,EUR,Example Supply,Paper Lantern Studio
9002,10,INVOICE,65304479CA01A12,2,405,810,02-Mar-2026,01-Mar-2027,EUR,Example Supply,Moon Cheese Dairy
`,
  );
  await app.click('button', 'Open a price list');
  await app.chooseFile(app.workbook('march.xlsx', DISTRIBUTOR));
  await app.fill('Rule percentage', '20\n');

  await app.go('Price files');
  await app.click('button', 'Choose a price file');
  await app.chooseFile(theirs);
  await app.see('Wholesale price has no rule, so 2 of 2 filled rows keep the old one.');
  await app.choose('Wholesale price', 'Markup on cost');
  await app.see('462.00 was 410.50 (+12.55%)');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Save a copy');
  await app.chooseFile(app.path('april.xlsx'));
  await app.see('Saved april.xlsx with new prices on 2 rows.');
  // Cost plus 10%, and plus 20%.
  expect(sheetLines(app.path('april.xlsx')).slice(1)).toEqual([
    '1 year(s),1 year(s),65304578CA,VA-1,Recurring,1,,,2026-04-01,EUR,462,504,,,W-1,R-1',
    '1 year(s),1 year(s),65304578CA,VA-1,Recurring,10,,,2026-04-01,EUR,401.5,438,,,W-2,R-2',
    '1 year(s),1 year(s),65309999CA,VA-1,Recurring,1,,,2026-02-01,EUR,10.5,12.5,,,W-3,R-3',
  ]);

  await app.go('Invoices');
  await app.click('button', 'Open an invoice');
  await app.chooseFile(invoice);
  await app.see('Every line and total adds up');
  await app.click('button', 'Compare with march');
  await app.see('Overcharged €10.00');
  const [problem] = await app.rows('Problems');
  expect([problem[0], ...problem.slice(-3)]).toEqual(['3', '810.00', '800.00', '+10.00']);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Export');
  await app.chooseFile(app.path('checked.xlsx'));
  await app.see('Saved checked.xlsx');
  expect(sheetLines(app.path('checked.xlsx')).join('\n')).toContain('Billed 10.00 too much.');
});

test('the reseller’s job by keyboard alone, in German, dark, at 1280 by 720', async () => {
  const app = await start({ locale: 'de_DE', size: [1280, 720] });
  async function run(action) {
    await app.press('ctrl+k');
    await app.typeInto('Search everything', action);
    await app.find('option', new RegExp(action));
    await app.press('Return');
  }
  await run('dark theme');
  await app.gone('dialog');
  await app.press('ctrl+o');
  await app.chooseFile(app.workbook('march.xlsx', DISTRIBUTOR));
  await app.see('365,00');
  await expect.poll(() => app.focused()).toBe('Prices');

  await run('New quote');
  await app.typeInto('Customer', 'Beispiel GmbH');
  await app.press('Tab');
  await app.typeInto('Anniversary', '14.06.2026');
  await app.tabTo('Add a product');
  await app.type('acro\n');
  await app.typeInto('Quantity, line 1', '12');
  await app.press('Tab');
  await app.typeInto('Promo code, line 1', 'SPRING_10\n');
  await app.typeInto('Percent off', '10\n');
  await app.gone('dialog');

  await app.press('ctrl+e');
  await app.see('is sold at cost');
  await app.tabTo('Rule percentage');
  await app.type('20\n');
  await expect
    .poll(() => totals(app))
    .toMatch(
      /Cost 972,00 € Profit 194,40 € Markup 20,00 % Margin 16,67 % .* Customer pays 1.166,40 €/,
    );
  await expect.poll(() => app.focused()).toBe('Add a product');
  expect(await app.driver.executeScript(() => document.documentElement.dataset.theme)).toBe('dark');
  expect(await app.audit()).toEqual([]);

  await app.press('ctrl+e');
  await app.typeInto('Company name', 'Muster Lizenzen\n');
  await app.chooseFile(app.path('angebot.pdf'));
  await app.see('Saved angebot.pdf');
  const text = pdfText(app.path('angebot.pdf'));
  expect(text).toContain('Acrobat Pro 16.03.2026 – 13.06.2026 12 97,20 1.166,40');
  expect(text).toContain('You save 129,60 EUR');
});
